#include <support/native/calls.hpp>
#include <support/native/spawned.hpp>
#include <support/window.hpp>

#include <atomic>
#include <bit>
#include <optional>

#include <X11/Xlib.h>
#include <X11/Xutil.h>

namespace test {
namespace {

class X11Window final : public Window {
public:
    X11Window(Display* display, glport::Size size) : display_(display), size_(size) {
        // No window manager moves, frames or delays such a window.
        XSetWindowAttributes attributes{};
        attributes.override_redirect = True;
        window_ = XCreateWindow(display, DefaultRootWindow(display), left(), top(), size.width,
                                size.height, 0, CopyFromParent, InputOutput, nullptr,
                                CWOverrideRedirect | CWBackPixel, &attributes);
        set_visible(true);
    }
    X11Window(Display* display, glport::Size size, const Window& behind, VisualID visual)
        : display_(display), size_(size), behind_(&behind),
          compositor_(std::vector<std::string>{"xcompmgr", "-n"}) {
        XVisualInfo wanted{};
        wanted.visualid = visual;
        int count = 0;
        XVisualInfo* found =
            checked(XGetVisualInfo(display, VisualIDMask, &wanted, &count), "XGetVisualInfo");
        XSetWindowAttributes attributes{};
        attributes.override_redirect = True;
        attributes.colormap =
            XCreateColormap(display, DefaultRootWindow(display), found->visual, AllocNone);
        window_ =
            XCreateWindow(display, DefaultRootWindow(display), behind.left(), behind.top(),
                          size.width, size.height, 0, found->depth, InputOutput, found->visual,
                          CWOverrideRedirect | CWBorderPixel | CWColormap, &attributes);
        XFree(found);
        set_visible(true);
        const Atom selection = XInternAtom(display, "_NET_WM_CM_S0", False);
        must(eventually([&] {
            return Finding{XGetSelectionOwner(display, selection) != None, "no compositor"};
        }));
    }
    ~X11Window() override {
        XDestroyWindow(display_, window_);
        XSync(display_, False);
    }

    [[nodiscard]] glport::NativeWindow native() const override {
        return glport::NativeWindow::x11(window_);
    }

    void resize(glport::Size size) override {
        size_ = size;
        XResizeWindow(display_, window_, size.width, size.height);
        XSync(display_, False);
    }

    void set_visible(bool visible) override {
        (visible ? XMapRaised : XUnmapWindow)(display_, window_);
        XSync(display_, False);
    }

    [[nodiscard]] Image capture() const override {
        XImage* shot =
            checked(XGetImage(display_, behind_ ? DefaultRootWindow(display_) : window_,
                              behind_ ? behind_->left() : 0, behind_ ? behind_->top() : 0,
                              size_.width, size_.height, AllPlanes, ZPixmap),
                    "XGetImage");
        Image image = Image::of(size_, [&](int x, int y) {
            const auto channel = [pixel = XGetPixel(shot, x, y)](unsigned long mask) {
                const int shift = std::countr_zero(mask);
                return static_cast<unsigned>(((pixel & mask) >> shift) * 255 / (mask >> shift));
            };
            return rgb(channel(shot->red_mask), channel(shot->green_mask),
                       channel(shot->blue_mask));
        });
        XDestroyImage(shot);
        return image;
    }

private:
    Display* display_;
    glport::Size size_;
    const Window* behind_ = nullptr;
    std::optional<Spawned> compositor_;
    ::Window window_;
};

std::atomic<int> errors_seen;

int count_error(Display*, XErrorEvent*) {
    ++errors_seen;
    return 0;
}

/// Outside undisturbed_by, Xlib's default handler stays, so any error that escapes ends the tests.
class X11 final : public WindowSystem {
public:
    [[nodiscard]] void* native_display() const override { return display_; }

    std::unique_ptr<Window> create_window(glport::Size size) override {
        return std::make_unique<X11Window>(display_, size);
    }

    std::unique_ptr<Window> create_window_over(const Window& behind, glport::Size size,
                                               const glport::PixelFormat& format) override {
        return std::make_unique<X11Window>(display_, size, behind, format.native_visual);
    }

    Finding undisturbed_by(const std::function<void()>& work) override {
        errors_seen = 0;
        const XErrorHandler former = XSetErrorHandler(count_error);
        work();
        XSync(display_, False);
        const int strays = errors_seen;
        XMapWindow(display_, None);
        XSync(display_, False);
        if (XSetErrorHandler(former) != count_error)
            return {false, "the application's X error handler was replaced"};
        if (strays != 0)
            return {false, std::to_string(strays) + " of glport's X errors reached the handler"};
        return {errors_seen == 1, "the application's own X error, for its handler"};
    }

private:
    Display* display_ = checked(XOpenDisplay(nullptr), "XOpenDisplay");
};

} // namespace

WindowSystem* connect_x11() {
    XInitThreads();
    return new X11;
}

} // namespace test
