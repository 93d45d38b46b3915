#include "../common.hpp"
#include "../process.hpp"

#include <support/native/calls.hpp>

#ifdef _WIN32
#include <windows.h>
#endif

using namespace test;

namespace {

#ifdef _WIN32
void* load() {
    return checked(LoadLibraryA(GLPORT_PLUGIN), "LoadLibrary");
}
void* find(void* module, const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(module), name));
}
void unload(void* module) {
    FreeLibrary(static_cast<HMODULE>(module));
}
bool is_loaded() {
    return GetModuleHandleA(GLPORT_PLUGIN) != nullptr;
}
#else
void* load() {
    void* module = dlopen(GLPORT_PLUGIN, RTLD_NOW);
    must(Finding{module != nullptr, module ? "" : dlerror()});
    return module;
}
void* find(void* module, const char* name) {
    return dlsym(module, name);
}
void unload(void* module) {
    dlclose(module);
}
bool is_loaded() {
    void* module = dlopen(GLPORT_PLUGIN, RTLD_NOW | RTLD_NOLOAD);
    return module && dlclose(module) == 0;
}
#endif

template <class... Arguments>
void call(void* module, const char* name, Arguments... arguments) {
    const auto function = reinterpret_cast<bool (*)(Arguments...)>(find(module, name));
    must(Finding{function && function(arguments...), std::string(name) + " failed"});
}

} // namespace

CHILD_PROGRAM("threads outlive the plug-in") {
    for (const bool closed : {true, false}) {
        Worker released, still_bound;
        void* module = load();
        call(module, "plugin_open");
        call(module, "plugin_bind", 0);
        released.run([&] {
            call(module, "plugin_bind", 1);
            call(module, "plugin_release");
        });
        still_bound.run([&] { call(module, "plugin_bind", 2); });
        call(module, closed ? "plugin_close" : "plugin_release");
        unload(module);
        released.exit();
        still_bound.exit();
        // glibc keeps a module while threads have its exit handlers, and until the next dlclose.
        unload(load());
        CHECK(!is_loaded());
    }
    CHECK(works(open_device()));
}

TEST_CASE("plug-in: threads that used it exit after it is closed") {
    CHECK(run_child("threads outlive the plug-in"));
}

// Windows unloads under its loader lock, where a driver must not be called.
#ifndef _WIN32
CHILD_PROGRAM("unloading drops the objects") {
    long long descriptors = 0;
    for (int round = 0; round < 3; ++round) {
        void* module = load();
        call(module, "plugin_open");
        call(module, "plugin_bind", 0);
        unload(module);
        CHECK(!is_loaded());
        CHECK(!native_api().current().context);
        const long long now = resources_in_use()["file descriptors"];
        CHECK((round == 0 || now == descriptors));
        descriptors = now;
    }
}

TEST_CASE("plug-in: unloading it releases and frees what its statics hold") {
    CHECK(run_child("unloading drops the objects"));
}
#endif
