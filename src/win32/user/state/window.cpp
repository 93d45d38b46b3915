#include "user/state/window.hpp"

#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"

#include <utility>

namespace glport::win32 {

const Result<Device>& Host::device() const {
    return process_device();
}

Result<Surface> Host::create_surface(const PixelFormat& /*format*/) {
    return Error{Errc::unsupported, 0, "The desktop cannot be drawn to."};
}

ShowState WindowState::show_state() const {
    if (style & WS_MINIMIZE)
        return ShowState::minimized;
    return (style & WS_MAXIMIZE) ? ShowState::maximized : ShowState::normal;
}

RECT WindowState::client_rect() const {
    return (style & WS_MINIMIZE) ? RECT{} : RECT{0, 0, size().width, size().height};
}

WindowState Window::snapshot() const {
    const auto lock = lock_system();
    return state;
}

WindowRef Window::locked_parent() const {
    const auto lock = lock_system();
    return parent;
}

UINT Window::class_style() const {
    const auto lock = lock_system();
    return window_class->style;
}

Appearance Window::appearance() const {
    const auto lock = lock_system();
    Appearance look{state.rect,    state.show_state(), state.style,        state.ex_style,
                    narrow(title), state.least_size,   state.greatest_size};
    // With no frame, a maximised window is one that covers its monitor, which takes no window
    // manager.
    if (look.state == ShowState::maximized && !look.has_frame())
        look.state = ShowState::normal;
    if (state.message_only)
        look.style &= ~DWORD{WS_VISIBLE};
    for (HICON icon : {state.icon, state.small_icon, window_class->icon, window_class->small_icon})
        look.icon = look.icon ? look.icon : find_handle<Icon>(icon);
    if ((state.ex_style & WS_EX_LAYERED) && (state.layer_flags.value_or(0) & LWA_ALPHA))
        look.opacity = state.opacity;
    look.transparent = state.transparent;
    look.dark_frame = state.dark_frame;
    return look;
}

bool Window::needs_paint() const {
    return !is_empty(state.invalid) && is_showing(*this);
}

void Window::announce_events() {
    if (!std::exchange(events_announced, true))
        run_later(*this, handle_events);
}

void Window::invalidate(const RECT* rect, bool erase) {
    const RECT added =
        rect ? common_part(ordered(*rect), state.client_rect()) : state.client_rect();
    if (!is_showing(*this) || is_empty(added) || is_desktop())
        return;
    state.invalid = is_empty(state.invalid) ? added : around(state.invalid, added);
    state.needs_erase |= erase;
    queue->announce(QS_PAINT);
}

bool Window::publish(const WindowRef& new_parent) {
    queue = own_queue().shared_from_this();
    const auto lock = lock_system();
    if (new_parent && new_parent->is_gone())
        return false;
    queue->windows.reserve(queue->windows.size() + 1);
    hwnd = add_handle<HWND>(shared_from_this());
    queue->windows.push_back(shared_from_this());
    insert_window(*this, new_parent);
    if (parent)
        restack(*this, HWND_BOTTOM);
    return true;
}

void Window::rebuild() {
    if (!host->rebuild())
        return;
    std::unique_lock lock(graphics_mutex_);
    const auto graphics = graphics_;
    lock.unlock();
    if (graphics)
        graphics->native_window_replaced();
    const auto system_lock = lock_system();
    invalidate(nullptr, true);
}

void Window::discard() {
    const auto self = shared_from_this();
    std::vector<WindowRef> remaining;
    {
        const auto lock = lock_system();
        if (gone_.exchange(true))
            return;
        queue->forget(*this);
        remove_object(hwnd);
        remove_window(*this);
        remaining.swap(children);
    }
    for (const auto& child : remaining)
        child->discard();
    std::unique_lock lock(graphics_mutex_);
    const auto graphics = std::move(graphics_);
    lock.unlock();
    if (graphics)
        graphics->window_destroyed();
    host->destroy();
}

bool Window::is_own() const {
    return queue && queue->thread_id == GetCurrentThreadId();
}

LRESULT Window::call(UINT message, WPARAM wparam, LPARAM lparam) const {
    return gone_ ? 0 : snapshot().procedure(hwnd, message, wparam, lparam);
}

bool Window::has_own_dc() const noexcept {
    return (class_style() & (CS_OWNDC | CS_CLASSDC)) != 0;
}

Result<Surface> Window::create_surface(const PixelFormat& format) {
    return gone_ ? window_is_gone() : host->create_surface(format);
}

std::shared_ptr<WindowGraphics> Window::graphics(MakeGraphics make) {
    const std::lock_guard lock(graphics_mutex_);
    if (gone_)
        return nullptr;
    if (!graphics_)
        graphics_ = make(shared_from_this());
    return graphics_;
}

WindowRef find_window(HWND window) noexcept {
    auto found = find_handle<Window>(window);
    return found ? found : fail<WindowRef>(ERROR_INVALID_WINDOW_HANDLE);
}

std::shared_ptr<GraphicsWindow> find_graphics_window(HWND window) noexcept {
    return find_handle<Window>(window);
}

void run_later(Window& window, std::function<void(Window&)> body) {
    window.queue->send(std::make_shared<SentCall>(
        SentCall{[weak = window.weak_from_this(), body = std::move(body)] {
            if (const auto alive = weak.lock(); alive && !alive->is_gone())
                body(*alive);
            return LRESULT{0};
        }}));
}

std::vector<WindowRef> all_windows() {
    std::vector<WindowRef> windows;
    for (const auto& [id, queue] : all_queues())
        windows.insert(windows.end(), queue->windows.begin(), queue->windows.end());
    return windows;
}

} // namespace glport::win32
