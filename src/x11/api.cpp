#include "x11/api.hpp"

#include <X11/Xlibint.h>

namespace glport::detail::x11 {

Api::Api() {
    GLPORT_XLIB_FUNCTIONS(GLPORT_REQUIRE)
    GLPORT_REQUIRE(XESetWireToError)
    library.find(XSetIOErrorExitHandler, "XSetIOErrorExitHandler");
    if (XInitThreads)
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
