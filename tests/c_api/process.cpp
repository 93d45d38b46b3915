// The C API while the process exits or forks, and in a plug-in that is unloaded.

#include "rig.hpp"

#include <atomic>
#include <cstdio>
#include <cstdlib>

#ifndef _WIN32
#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

using namespace test;

CHILD_PROGRAM("C handles at exit") {
    static const Rig* rig = nullptr;
    // Before glport's own handlers, and so run after them.
    std::atexit([] {
        std::printf("%s, ", glport_status_name(glport_surface_swap(rig->surface)));
        std::printf("%s, ", glport_status_name(glport_context_destroy(rig->context)));
        std::printf("%s: ", glport_status_name(glport_context_destroy(rig->context)));
        std::puts(glport_last_error_message());
    });
    rig = new Rig;
    rig->bind();
    CHECK(glport_surface_swap(nullptr) != GLPORT_OK);
}

TEST_CASE("C process: handles and messages still work during exit") {
    const Finding child = run_child("C handles at exit");
    CHECK(child);
    CHECK(
        mentions(child.seen, "device_lost, ok, invalid_handle: the context handle was destroyed"));
}

CHILD_PROGRAM("C log") {
    set_variable("GLPORT_DEBUG", "1");
    std::string reports;
    glport_set_log_callback(
        [](const char* message, void* text) { *static_cast<std::string*>(text) += message; },
        &reports);
    const Rig rig;
    CHECK(gives(glport_surface_flush(rig.surface), GLPORT_ERROR_NOT_CURRENT));
    CHECK(mentions(reports, "not_current"));
    glport_set_log_callback(nullptr, nullptr);
}

TEST_CASE("C process: debug reports reach the callback") {
    CHECK(run_child("C log"));
}

#ifndef _WIN32
TEST_CASE("C process: a child that is forked amid another thread's calls gets device_lost") {
    const Rig rig;
    const auto use_a_handle = [&] {
        glport_window_link* link = nullptr;
        return glport_surface_create_window_link(rig.surface, &link) == GLPORT_OK &&
               glport_window_link_drop(link) == GLPORT_OK &&
               gives(glport_window_link_drop(link), GLPORT_ERROR_INVALID_HANDLE, "destroyed");
    };
    std::atomic<bool> done = false;
    int failures = 0;
    together(2, [&](int index, const Rendezvous& meet) {
        meet();
        while (index == 0 && !done)
            must(Finding{use_a_handle(), "the parent's calls"});
        for (int round = 0; index == 1 && round < 10; ++round) {
            const pid_t child = fork();
            if (child == 0) {
                alarm(120); // A child that hangs must not outlive the test.
                const bool refused =
                    gives(glport_surface_swap(rig.surface), GLPORT_ERROR_DEVICE_LOST, "fork") &&
                    gives(glport_window_link_drop(nullptr), GLPORT_ERROR_DEVICE_LOST) &&
                    glport_surface_drop(rig.surface) == GLPORT_OK;
                _exit(refused ? 0 : 1);
            }
            int status = -1;
            failures += waitpid(child, &status, 0) != child || status != 0;
        }
        done = true;
    });
    CHECK(failures == 0);
}
#endif

#ifdef GLPORT_MODULE
TEST_CASE("C process: a plug-in whose calls failed is unloaded, and gives back its key") {
    Worker outliving;
    // More rounds than a process has keys.
    for (long round = 0; round < sysconf(_SC_THREAD_KEYS_MAX) + 1; ++round) {
        void* module = dlopen(GLPORT_MODULE, RTLD_NOW);
        REQUIRE(module);
        const auto swap =
            reinterpret_cast<decltype(&glport_surface_swap)>(dlsym(module, "glport_surface_swap"));
        const auto message = reinterpret_cast<decltype(&glport_last_error_message)>(
            dlsym(module, "glport_last_error_message"));
        const auto fail_once = [&] {
            REQUIRE(swap(nullptr) == GLPORT_ERROR_INVALID_HANDLE);
            REQUIRE(mentions(message(), "NULL"));
        };
        fail_once();
        if (round == 0)
            outliving.run(fail_once);
        dlclose(module);
        REQUIRE(!dlopen(GLPORT_MODULE, RTLD_NOW | RTLD_NOLOAD));
    }
    outliving.exit();
}
#endif
