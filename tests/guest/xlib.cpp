// G14: what copies of glport do to Xlib's handlers. Each runs in a process of its own.

#include "plugin.hpp"

#include <support/native/calls.hpp>

#include <algorithm>

#include <X11/Xlib.h>
#include <X11/Xlibint.h>
#include <X11/Xresource.h>
#include <X11/Xutil.h>

using namespace test;

namespace {

int broken_connections = 0;

int count_broken(Display*) {
    return ++broken_connections;
}

XIOErrorHandler io_handler() {
    const XIOErrorHandler latest = XSetIOErrorHandler(nullptr);
    XSetIOErrorHandler(latest);
    return latest;
}

Finding host_hears_of_broken_connection() {
    Display* const display = checked(XOpenDisplay(nullptr), "XOpenDisplay");
    XSetIOErrorExitHandler(
        display, [](Display*, void*) {}, nullptr);
    const int before = broken_connections;
    XKillClient(display, XCreatePixmap(display, DefaultRootWindow(display), 1, 1, 1));
    XSync(display, False);
    const bool heard = broken_connections > before;
    XCloseDisplay(display);
    return {heard, "whether the host's handler ran"};
}

} // namespace

// In a shared build there is one copy, which stays.
#ifndef GLPORT_SHARED

CHILD_PROGRAM("the chain in every order") {
    XSetIOErrorHandler(count_broken);
    int order[] = {0, 1, 2};
    do {
        INFO("order ", order[0], order[1], order[2]);
        Plugin plugins[3];
        for (const Plugin& plugin : plugins)
            plugin.open();
        for (const int index : order) {
            // One leaves its objects to its static destructors.
            if (index != 1)
                plugins[index]->close();
            plugins[index].unload();
            CHECK(!plugins[index].is_in_memory());
            CHECK(host_hears_of_broken_connection());
        }
        CHECK((io_handler() == count_broken));
    } while (std::next_permutation(std::begin(order), std::end(order)));
}

SCENARIO_ON(on_offscreen, "G14: the host's I/O error handler runs while copies go in any order") {
    CHECK(run_child("the chain in every order"));
}

CHILD_PROGRAM("a handler over ours") {
    XSetIOErrorHandler(count_broken);
    Plugin plugin;
    plugin.open();
    static const XIOErrorHandler former =
        XSetIOErrorHandler([](Display* display) { return former(display); });
    const XIOErrorHandler later = io_handler();
    plugin->close();
    plugin.unload();
    CHECK((io_handler() == later));
    CHECK(host_hears_of_broken_connection());
}

SCENARIO_ON(on_offscreen, "G14: a handler that the host sets later may go on calling a copy's") {
    CHECK(run_child("a handler over ours"));
}

// The leak is the point.
#ifndef __SANITIZE_ADDRESS__
CHILD_PROGRAM("a leaked device") {
    XSetIOErrorHandler(count_broken);
    Plugin plugin;
    plugin.open();
    plugin->leak();
    plugin.unload();
    CHECK(!plugin.is_in_memory());
    CHECK((io_handler() == count_broken));
}

SCENARIO_ON(on_offscreen, "G14: a copy that never closed its device leaves no handler") {
    CHECK(run_child("a leaked device"));
}
#endif

#ifdef GLPORT_TEST_GLX
SCENARIO_ON(on_offscreen, "G14: copies that adopt one context give its display's hooks back") {
    const Foreign foreign(native_api(glport::Backend::glx));
    auto* const display = static_cast<Display*>(foreign.binding().display);
    const auto error_hook = [&] {
        const auto hook = XESetWireToError(display, BadWindow, nullptr);
        XESetWireToError(display, BadWindow, hook);
        return reinterpret_cast<void*>(hook);
    };
    const void* const before = error_hook();
    for (const int first : {0, 1}) {
        Plugin plugins[2];
        for (const Plugin& plugin : plugins)
            CHECK(plugin->adopt());
        plugins[first].unload();
        CHECK(error_hook() != before);
        plugins[1 - first].unload();
        CHECK(error_hook() == before);
    }
}
#endif

#endif

CHILD_PROGRAM("Xlib without threads") {
    // As libX11 before 1.8 is in a host that never called XInitThreads.
    if (void* const free_threads = dlsym(RTLD_DEFAULT, "XFreeThreads"))
        reinterpret_cast<int (*)()>(free_threads)();
    _Xglobal_lock = nullptr;
    _XLockMutex_fn = _XUnlockMutex_fn = _XCreateMutex_fn = _XFreeMutex_fn = nullptr;
    Display* const display = checked(XOpenDisplay(nullptr), "XOpenDisplay");
    XSaveContext(display, DefaultRootWindow(display), XUniqueContext(), "the host's");
    const glport::Device device = must(glport::Device::open({target().backend, target().platform}));
    CHECK(static_cast<Display*>(must(device.info()).native_display)->lock_fns);
    XCloseDisplay(display);
}

SCENARIO_ON(on_offscreen, "G14: a host that used Xlib without threads can close its display") {
    CHECK(run_child("Xlib without threads"));
}
