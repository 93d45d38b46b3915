// G14.

#include "plugin.hpp"

#include <algorithm>

#ifdef _WIN32
#include <windows.h>
#else
#include <pthread.h>
#endif

using namespace test;

namespace {

/// Grows by one for each slot that is taken, since the system hands out the lowest that is free.
long taken_thread_slots() {
    constexpr int probes = 32;
#ifdef _WIN32
    DWORD local[probes], fiber[probes];
    for (int index = 0; index < probes; ++index) {
        local[index] = TlsAlloc();
        fiber[index] = FlsAlloc(nullptr);
    }
    for (int index = 0; index < probes; ++index) {
        TlsFree(local[index]);
        FlsFree(fiber[index]);
    }
    return static_cast<long>(local[probes - 1] + fiber[probes - 1]);
#else
    pthread_key_t keys[probes];
    for (pthread_key_t& key : keys)
        pthread_key_create(&key, nullptr);
    for (const pthread_key_t key : keys)
        pthread_key_delete(key);
    return keys[probes - 1];
#endif
}

// The module's own copy of MinGW's thread library never frees these.
#ifdef __MINGW32__
constexpr long slots_of_the_runtime = 1;
#else
constexpr long slots_of_the_runtime = 0;
#endif

} // namespace

SCENARIO_ON(on_offscreen, "G14: many copies load at once and each has a record of its own") {
    const Context context = stage.context();
    // glibc's reserve of static TLS lasts for fewer than thirty.
    std::vector<Plugin> plugins(40);
    plugins.back().open();
    Worker().run([&] {
        CHECK(plugins.back()->bind());
        CHECK(plugins.back()->bind());
        CHECK(plugins.back().is_current());
#ifndef GLPORT_SHARED
        CHECK(std::count_if(plugins.begin(), plugins.end(),
                            [](const Plugin& plugin) { return plugin->has_current(); }) == 1);
        CHECK(!glport::current_context());
#endif
    });
}

CHILD_PROGRAM("copies in every order") {
    int order[] = {0, 1, 2};
    do {
        INFO("order ", order[0], order[1], order[2]);
        Plugin plugins[3];
        for (const Plugin& plugin : plugins)
            plugin.open();
        for (int gone = 0; gone < 3; ++gone) {
            Plugin& plugin = plugins[order[gone]];
            plugin.scoped([&] {
                paint(nth_color(gone));
                CHECK(reads({4, 4}, nth_color(gone)));
            });
            plugin->close();
            plugin.unload();
            CHECK(!plugin.is_in_memory());
        }
    } while (std::next_permutation(std::begin(order), std::end(order)));
}

// In a process of its own, so that a plug-in is the one to start the driver.
SCENARIO_ON(on_offscreen, "G14: copies go on drawing while the others go in any order") {
    CHECK(run_child("copies in every order"));
}

CHILD_PROGRAM("thread slots") {
    const glport::Device keeps_the_driver = open_device();
    long slots = 0;
    for (int round = 0; round < 4; ++round) {
        {
            const Plugin plugin;
            plugin.open();
            CHECK(plugin->bind());
        }
        const long before = std::exchange(slots, taken_thread_slots());
        if (round >= 2)
            CHECK(slots - before <= slots_of_the_runtime);
    }
}

SCENARIO_ON(on_offscreen, "G14: an unloaded copy gives its thread-local slots back") {
    CHECK(run_child("thread slots"));
}

// Windows unloads under its loader lock, where a driver must not be called.
#ifndef _WIN32
SCENARIO_ON(on_offscreen, "G14: a thread whose first bind is in a module's destructor can end") {
    Plugin plugin;
    plugin.open();
    plugin->bind_when_unloaded();
    Worker().run([&] { plugin.unload(); });
    CHECK(!plugin.is_in_memory());
}
#endif
