#include "x11/api.hpp"

#include "os/unloading.hpp"

#include <X11/Xlibint.h>
#include <dlfcn.h>

namespace glport::detail::x11 {
namespace {

// XInitThreads must be Xlib's first call. Since 1.8 libX11 makes it by itself.
[[gnu::constructor(102)]] void init_threads_before_main() {
    if (!module_is_program())
        return;
    if (const auto init_threads =
            reinterpret_cast<Status (*)()>(dlsym(RTLD_DEFAULT, "XInitThreads")))
        init_threads();
}

// A program that names one of Xlib's variables has its own instance, which Xlib then uses.
void** variable(const Api& xlib, const char* name) noexcept {
    auto** found = static_cast<void**>(dlsym(RTLD_DEFAULT, name));
    if (!found)
        xlib.library.find(found, name);
    return found;
}

// Tables that other code made before XInitThreads have no lock, and Xlib would crash on taking it.
// So only new displays get locks, and what is common to all stays as that code has it.
void init_threads_late(const Api& xlib) noexcept {
    if (void** const lock = variable(xlib, "_Xglobal_lock"); !lock || *lock)
        return;
    xlib.XInitThreads();
    for (const char* name :
         {"_XLockMutex_fn", "_XUnlockMutex_fn", "_XCreateMutex_fn", "_XFreeMutex_fn"})
        if (void** const function = variable(xlib, name))
            *function = nullptr;
}

} // namespace

Api::Api() {
    GLPORT_XLIB_FUNCTIONS(GLPORT_REQUIRE)
    GLPORT_REQUIRE(XESetWireToError)
    library.find(XSetIOErrorExitHandler, "XSetIOErrorExitHandler");
    if (XInitThreads && used_by_others)
        init_threads_late(*this);
    else if (XInitThreads)
        XInitThreads();
}

Api& api() {
    return Loaded<Api>::table();
}

void discard_requests(Display* display) noexcept {
    LockDisplay(display);
    display->bufptr = display->buffer;
    display->last_req = display->buffer;
    // It has no room at all if XCB had the socket at the time. No buffer is smaller than this.
    if (display->bufmax == display->buffer)
        display->bufmax = display->buffer + BUFSIZE;
    UnlockDisplay(display);
}

XID take_id(Display* display) noexcept {
    LockDisplay(display);
    const XID id = XAllocID(display);
    UnlockDisplay(display);
    // This fetches the following id.
    if (display->synchandler)
        display->synchandler(display);
    return id;
}

} // namespace glport::detail::x11
