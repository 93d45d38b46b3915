#include "desktop.hpp"
#include "fixture.hpp"

#include <support/native/calls.hpp>
#include <support/native/spawned.hpp>
#include <support/native/weston_screenshot.hpp>

#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>
#include <X11/keysym.h>

namespace desktop {
namespace {

constexpr glport::Size weston_size{800, 600};

Display* display() {
    static Display* const connection =
        test::checked(XOpenDisplay(std::getenv("GLPORT_WESTON_DISPLAY")), "XOpenDisplay");
    return connection;
}

} // namespace

test::Image screenshot() {
#if HAS_WAYLAND
    if (!std::getenv("DISPLAY")) {
        return *test::checked(test::weston_screenshot(0, 0, test::in_pixels(weston_size)),
                              "weston-screenshooter");
    }
#endif
    const glport::Size size{DisplayWidth(display(), 0), DisplayHeight(display(), 0)};
    XImage* shot = test::checked(XGetImage(display(), DefaultRootWindow(display()), 0, 0,
                                           size.width, size.height, AllPlanes, ZPixmap),
                                 "XGetImage");
    auto image =
        test::Image::of(size, [&](int x, int y) { return XGetPixel(shot, x, y) & 0xffffff; });
    XDestroyImage(shot);
    return image;
}

int depth() {
    return DefaultDepth(display(), 0);
}

// With no window manager, the keyboard follows the pointer.
void click(int x, int y) {
    XTestFakeMotionEvent(display(), 0, x, y, 0);
    for (const bool down : {true, false})
        XTestFakeButtonEvent(display(), Button1, down, 0);
    XSync(display(), False);
}

// Weston takes the pointer's place only when it enters its X window, and adds up moves from there.
void park_pointer() {
    XTestFakeMotionEvent(display(), 0, weston_size.width + 1, weston_size.height + 1, 0);
    XTestFakeMotionEvent(display(), 0, weston_size.width - 1, weston_size.height - 1, 0);
    XSync(display(), False);
}

void type_letter_a() {
    for (const bool down : {true, false})
        XTestFakeKeyEvent(display(), XKeysymToKeycode(display(), XK_a), down, 0);
    XSync(display(), False);
}

void enlarge(SDL_Window* window) {
    if (const Window id = test::native_handle(window)) {
        XMoveResizeWindow(display(), id, 10, 10, 333, 222);
        XSync(display(), False);
    } else {
        SDL_MaximizeWindow(window);
    }
}

std::shared_ptr<void> start_compositor() {
    if (!std::getenv("DISPLAY"))
        return nullptr;
    auto compositor = std::make_shared<test::Spawned>(std::vector<std::string>{"xcompmgr", "-n"});
    const Atom selection = XInternAtom(display(), "_NET_WM_CM_S0", False);
    test::must(test::eventually([&] {
        return test::Finding{XGetSelectionOwner(display(), selection) != None, "no compositor"};
    }));
    return compositor;
}

bool shows_child_windows() {
    return true;
}

} // namespace desktop
