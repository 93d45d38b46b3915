#include "screen.hpp"

#include <support/native/weston_screenshot.hpp>

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include <cstdlib>

namespace wgl_test {

Image screenshot() {
#ifdef GLPORT_TEST_EGL
    // Weston puts a window anywhere on the screen that scripts/run-on gives it.
    if (std::getenv("WAYLAND_DISPLAY"))
        return weston_screenshot(0, 0, {800, 600}).value();
#endif
    constexpr glport::Size size{320, 240};
    Display* const display = XOpenDisplay(nullptr);
    must({display != nullptr, "no X display"});
    XImage* const shot = XGetImage(display, DefaultRootWindow(display), 0, 0, size.width,
                                   size.height, AllPlanes, ZPixmap);
    Image image = Image::of(size, [&](int x, int y) { return XGetPixel(shot, x, y) & white; });
    XDestroyImage(shot);
    XCloseDisplay(display);
    return image;
}

} // namespace wgl_test
