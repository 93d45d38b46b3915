#pragma once

#include "x11/connection.hpp"
#include "x11/expose_relay.hpp"

#include <functional>

namespace glport::detail::x11 {

/// The X window that one drawable draws to: the caller's own where that can be, else a child that
/// covers it. A child is needed for another visual, to make a window with alpha opaque, and for
/// each further drawable, since drivers allow only one on a window. Of the children of a window,
/// only the one that swapped last is mapped.
class DrawWindow {
public:
    DrawWindow(Connection& connection, Window window);
    DrawWindow(const DrawWindow&) = delete;
    DrawWindow& operator=(const DrawWindow&) = delete;
    ~DrawWindow();

    /// `attach` makes the driver's drawable on an X window, or fails and leaves none.
    Result<void> open(const PixelFormat& format, bool transparent,
                      const std::function<Result<void>(Window)>& attach);

    [[nodiscard]] Window window() const noexcept { return events_.window; }
    /// That, or the child.
    [[nodiscard]] Window drawn_to() const noexcept {
        return child_.inner != 0 ? child_.inner : window();
    }
    [[nodiscard]] Size last_size() const noexcept { return events_.size.load(); }
    /// Asks the server.
    Result<Size> measure();
    /// The same answer from the window's events, where those can be relied on.
    Result<Size> known_size();
    /// Sizes the child to match.
    void fit(Size size) noexcept;

    /// The driver's swap goes between these two.
    Result<void> before_swap();
    Result<void> after_swap();

private:
    struct Family;

    Result<void> create_child(const PixelFormat& format, const XWindowAttributes& owner,
                              bool hide_alpha);
    Result<void> move_child_in();
    void bring_to_front();

    Connection& connection_;
    WindowEvents events_;
    bool watched_ = false;
    std::shared_ptr<Family> family_;
    std::shared_ptr<ExposeRelay> relay_;
    ChildWindow child_;
    Colormap colormap_ = 0;
    AtomicSize child_size_;
};

/// Errc::unsupported or surface_lost, unless this could name an X window.
Result<Window> window_of(const NativeWindow& window);

} // namespace glport::detail::x11
