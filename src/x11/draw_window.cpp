#include "x11/draw_window.hpp"

#include "driver/errors.hpp"
#include "support/shared_by_key.hpp"

namespace glport::detail::x11 {

/// The draw windows of one window, on any device.
struct DrawWindow::Family {
    std::mutex mutex;
    const DrawWindow* direct = nullptr;
    Window mapped_child = 0;
};

Result<Window> window_of(const NativeWindow& window) {
    if (window.kind != NativeWindow::Kind::x11)
        return wrong_window_kind(Platform::x11);
    // Xlib would cut a larger value down to some other window's id.
    constexpr std::uintptr_t last_id = 0x1FFFFFFF;
    if (window.handle > last_id)
        return window_gone();
    return static_cast<Window>(window.handle);
}

DrawWindow::DrawWindow(Connection& connection, Window window)
    : connection_(connection), family_(shared_by_key<Family>(std::pair(
                                   std::string(DisplayString(connection.display)), window))) {
    events_.window = static_cast<xcb_window_t>(window);
    watched_ = !connection.borrowed &&
               connection.watcher.watch(DisplayString(connection.display), events_);
}

DrawWindow::~DrawWindow() {
    const OwnCalls own_calls(connection_);
    const std::lock_guard lock(family_->mutex);
    connection_.watcher.unwatch(events_);
    if (relay_)
        relay_->remove(child_);
    if (child_.inner != child_.outer && child_.inner != 0 && !connection_.lost())
        api().XDestroyWindow(connection_.display, child_.inner);
    if (child_.outer != 0 && !connection_.lost())
        api().XDestroyWindow(connection_.display, child_.outer);
    if (colormap_ != 0 && !connection_.lost())
        api().XFreeColormap(connection_.display, colormap_);
    // From here on the window is free for another drawable, on any connection.
    connection_.sync();
    connection_.read_events();
    if (family_->direct == this)
        family_->direct = nullptr;
    if (family_->mapped_child == child_.outer)
        family_->mapped_child = 0;
}

Result<void> DrawWindow::open(const PixelFormat& format, bool transparent,
                              const std::function<Result<void>(Window)>& attach) {
    const OwnCalls own_calls(connection_);
    XWindowAttributes attributes{};
    if (!api().XGetWindowAttributes(connection_.display, window(), &attributes))
        return connection_.lost() ? server_gone("X server") : window_gone(BadWindow);
    if (attributes.c_class == InputOnly)
        return refusal(Errc::invalid_argument, "window {:#x} is InputOnly, so it has no pixels",
                       window());
    if (attributes.screen != ScreenOfDisplay(connection_.display, connection_.screen))
        return refusal(Errc::device_mismatch,
                       "window {:#x} is on another X screen; name that screen in "
                       "DeviceOptions::display_name",
                       window());
    events_.size.exchange(Size{attributes.width, attributes.height});

    const bool owner_has_alpha = connection_.has_alpha(attributes.visual->visualid);
    if (transparent && !owner_has_alpha)
        return refusal(Errc::unsupported_format,
                       "window {:#x} has no alpha, so it cannot be transparent; create it with the "
                       "format's native_visual",
                       window());
    const bool hide_alpha =
        !transparent && owner_has_alpha && connection_.has_alpha(format.native_visual);

    bool alone = false;
    {
        const std::lock_guard lock(family_->mutex);
        // It fails if other code has a drawable there already.
        if (!family_->direct && !hide_alpha &&
            attributes.visual->visualid == format.native_visual && attach(window())) {
            family_->direct = this;
            return {};
        }
        alone = !family_->direct && family_->mapped_child == 0;
    }
    // Mesa's EGL crashes on a window that is gone, so the child stays out of its parent, which
    // could take it along at any moment, until the driver has its drawable.
    auto result = create_child(format, attributes, hide_alpha);
    if (result)
        result = attach(child_.inner);
    if (result)
        result = move_child_in();
    if (!result) {
        auto size = measure();
        return size ? std::move(result) : std::move(size).error();
    }
    // Drawing to the front buffer shows without a swap. A loader's drawable must hide nothing.
    if (alone || !format.double_buffered)
        bring_to_front();
    return {};
}

Result<void> DrawWindow::create_child(const PixelFormat& format, const XWindowAttributes& owner,
                                      bool hide_alpha) {
    Display* const display = connection_.display;
    Creation creation(connection_);
    XVisualInfo wanted{};
    wanted.visualid = format.native_visual;
    int count = 0;
    const std::unique_ptr<XVisualInfo, int (*)(void*)> visual(
        api().XGetVisualInfo(display, VisualIDMask, &wanted, &count), api().XFree);
    if (!visual)
        return refusal(Errc::unsupported_format, "the X server has no visual {:#x} for {}",
                       format.native_visual, to_string(format));
    const Window root = RootWindow(display, connection_.screen);
    XSetWindowAttributes attributes{};
    attributes.bit_gravity = NorthWestGravity;
    attributes.override_redirect = True;
    attributes.colormap = colormap_ =
        api().XCreateColormap(display, root, visual->visual, AllocNone);
    const Size size = last_size();
    child_size_.exchange(size);
    const auto create = [&](Window parent, int depth, Visual* its_visual, unsigned long colormap) {
        return static_cast<xcb_window_t>(api().XCreateWindow(
            display, parent, 0, 0, size.width, size.height, 0, depth, InputOutput, its_visual,
            colormap | CWBorderPixel | CWBitGravity | CWOverrideRedirect, &attributes));
    };
    // The server copies a window into a parent of another depth, and the copy drops the alpha.
    if (hide_alpha && (child_.outer = create(root, CopyFromParent, nullptr, 0)) == 0)
        return connection_.failure("XCreateWindow");
    child_.inner =
        create(hide_alpha ? child_.outer : root, visual->depth, visual->visual, CWColormap);
    if (hide_alpha)
        api().XMapWindow(display, child_.inner);
    else
        child_.outer = child_.inner;
    if (creation.refused() || child_.inner == 0)
        return connection_.failure("XCreateWindow");
    child_.owner = static_cast<xcb_window_t>(window());
    child_.buffered = hide_alpha || visual->depth != owner.depth;
    child_.owner_forgets = owner.bit_gravity == ForgetGravity;
    child_.owner_size = size;
    relay_ = shared_by_key<ExposeRelay>(&connection_);
    return relay_->add(DisplayString(display), child_);
}

Result<void> DrawWindow::move_child_in() {
    Creation creation(connection_);
    api().XReparentWindow(connection_.display, child_.outer, window(), 0, 0);
    // Under the children that the caller has put there.
    api().XLowerWindow(connection_.display, child_.outer);
    if (creation.refused())
        return connection_.failure("XReparentWindow");
    // A child that is left outside must never be mapped.
    connection_.read_events();
    return events_.gone ? window_gone(BadWindow) : Result<void>();
}

void DrawWindow::bring_to_front() {
    const std::lock_guard lock(family_->mutex);
    const Window former = std::exchange(family_->mapped_child, child_.outer);
    if (former == child_.outer)
        return;
    if (relay_)
        relay_->map(child_, static_cast<xcb_window_t>(former));
    else
        api().XUnmapWindow(connection_.display, former);
    // The next change may come from another connection.
    connection_.sync();
}

Result<Size> DrawWindow::measure() {
    if (auto status = connection_.status(); !status)
        return std::move(status).error();
    const OwnCalls own_calls(connection_);
    Window root = 0;
    int position = 0;
    unsigned width = 0, height = 0, unused = 0;
    const bool found = api().XGetGeometry(connection_.display, window(), &root, &position,
                                          &position, &width, &height, &unused, &unused);
    connection_.read_events();
    if (connection_.lost())
        return server_gone("X server");
    if (!found || events_.gone)
        return window_gone(BadWindow);
    const Size size{static_cast<int>(width), static_cast<int>(height)};
    if (!watched_)
        events_.size.exchange(size);
    fit(size);
    return size;
}

Result<Size> DrawWindow::known_size() {
    if (!watched_ || !connection_.is_local())
        return measure();
    if (auto alive = after_swap(); !alive)
        return std::move(alive).error();
    return last_size();
}

void DrawWindow::fit(Size size) noexcept {
    if (relay_ && !connection_.lost() && child_size_.exchange(size) != size)
        relay_->resize(child_, size);
}

Result<void> DrawWindow::before_swap() {
    if (auto result = after_swap(); !result)
        return result;
    bring_to_front();
    // That may have found the server gone, and Mesa's EGL can then spin for a minute in a swap.
    return connection_.status();
}

Result<void> DrawWindow::after_swap() {
    if (!watched_) {
        auto size = measure();
        return size ? Result<void>() : std::move(size).error();
    }
    connection_.read_events();
    if (events_.gone && !connection_.lost())
        return window_gone(BadWindow);
    fit(last_size());
    return connection_.status();
}

} // namespace glport::detail::x11
