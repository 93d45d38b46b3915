#include "user/native/x11.hpp"

#include "user/native/libraries.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

using Xid = unsigned long;

constexpr long exposure_mask = 1L << 15;
constexpr Xid no_pixmap = 0;

Xid atom(void* display, const std::string& name) {
    return call_xlib<Xid>("XInternAtom", display, name.c_str(), 0);
}

// The outer window clips the inner one, which GL draws to.
class X11Child final : public NativeChild {
public:
    explicit X11Child(void* display)
        : display_(display), root_(call_xlib<Xid>("XDefaultRootWindow", display)), parent_(root_),
          outer_(create(root_)), inner_(create(outer_)) {
        call_xlib("XSelectInput", display_, inner_, exposure_mask);
        call_xlib("XMapWindow", display_, inner_);
        call_xlib("XSync", display_, 0);
    }

    ~X11Child() override {
        call_xlib("XDestroyWindow", display_, outer_);
        call_xlib("XFlush", display_);
    }

    [[nodiscard]] NativeWindow window(Size /*size*/) const override {
        return NativeWindow::x11(inner_);
    }

    void place(const ChildPlacement& placement) override {
        const auto& [parent, rect, visible] = placement;
        if (const Xid next = parent ? parent : root_; next != parent_) {
            parent_ = next;
            call_xlib("XUnmapWindow", display_, outer_);
            call_xlib("XReparentWindow", display_, outer_, parent_, 0, 0);
        }
        move(outer_, visible.left, visible.top, visible);
        move(inner_, rect.left - visible.left, rect.top - visible.top, rect);
        if (parent)
            call_xlib("XMapWindow", display_, outer_);
        // The driver measures the window on another connection.
        call_xlib("XSync", display_, 0);
    }

    void stack_above(const NativeChild* /*below*/) override {
        call_xlib("XRaiseWindow", display_, outer_);
        call_xlib("XSync", display_, 0);
    }

private:
    [[nodiscard]] Xid create(Xid parent) const {
        const Xid made =
            call_xlib<Xid>("XCreateSimpleWindow", display_, parent, 0, 0, 1U, 1U, 0U, 0UL, 0UL);
        call_xlib("XSetWindowBackgroundPixmap", display_, made, no_pixmap);
        return made;
    }

    void move(Xid which, int x, int y, const RECT& size) const {
        const auto side = [](int length) { return static_cast<unsigned>(std::max(length, 1)); };
        call_xlib("XMoveResizeWindow", display_, which, x, y, side(size.right - size.left),
                  side(size.bottom - size.top));
    }

    void* const display_;
    const Xid root_;
    Xid parent_;
    const Xid outer_;
    const Xid inner_;
};

class X11Backdrop final : public Backdrop {
public:
    X11Backdrop(void* display, Xid window) : display_(display), window_(window) {
        call_xlib("XSetWindowBackground", display_, window_, 0UL);
        call_xlib("XClearWindow", display_, window_);
        call_xlib("XFlush", display_);
    }
    ~X11Backdrop() override {
        call_xlib("XSetWindowBackgroundPixmap", display_, window_, no_pixmap);
    }

private:
    void* const display_;
    const Xid window_;
};

} // namespace

std::string x11_server_name(void* display) {
    static auto* const name_of = xlib_function<char*(void*)>("XDisplayString");
    return name_of ? name_of(display) : "";
}

Size x11_window_size(void* display, unsigned long window) {
    static auto* const get_geometry =
        xlib_function<int(void*, unsigned long, unsigned long*, int*, int*, unsigned*, unsigned*,
                          unsigned*, unsigned*)>("XGetGeometry");
    unsigned long root = 0;
    int place = 0;
    unsigned width = 0;
    unsigned height = 0;
    unsigned other = 0;
    if (get_geometry && display)
        get_geometry(display, window, &root, &place, &place, &width, &height, &other, &other);
    return {static_cast<int>(width), static_cast<int>(height)};
}

std::unique_ptr<NativeChild> make_x11_child(void* display) {
    return std::make_unique<X11Child>(display);
}

std::unique_ptr<Backdrop> make_x11_backdrop(void* display, unsigned long window) {
    return std::make_unique<X11Backdrop>(display, window);
}

bool is_x11_composited(void* display) {
    const auto name = "_NET_WM_CM_S" + std::to_string(call_xlib("XDefaultScreen", display));
    return call_xlib<Xid>("XGetSelectionOwner", display, atom(display, name)) != 0;
}

void set_x11_frame_theme(void* display, unsigned long window, bool dark) {
    const std::string theme = dark ? "dark" : "light";
    constexpr int replace = 0;
    call_xlib("XChangeProperty", display, window, atom(display, "_GTK_THEME_VARIANT"),
              atom(display, "UTF8_STRING"), 8, replace,
              reinterpret_cast<const unsigned char*>(theme.data()), static_cast<int>(theme.size()));
    call_xlib("XFlush", display);
}

} // namespace glport::win32
