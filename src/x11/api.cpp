#include "x11/api.hpp"

#include "support/immortal.hpp"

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
    return immortal<Api>();
}

void discard_requests(Display* display) noexcept {
    LockDisplay(display);
    display->bufptr = display->buffer;
    display->last_req = display->buffer;
    UnlockDisplay(display);
}

} // namespace glport::detail::x11
