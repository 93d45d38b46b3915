#include "user/window.hpp"

#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/queue.hpp"

#include <utility>

namespace glport::win32 {

const Result<Device>& Host::device() const {
    return process_device();
}

Result<Surface> Host::create_surface(const PixelFormat& /*format*/) {
    return Error{Errc::unsupported, 0, "The desktop and message-only windows cannot be drawn to."};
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

Appearance Window::appearance() const {
    const auto lock = lock_system();
    return {state.rect,    state.show_state(), state.style,        state.ex_style,
            narrow(title), state.least_size,   state.greatest_size};
}

void Window::publish() {
    queue = own_queue().shared_from_this();
    const auto lock = lock_system();
    queue->windows.reserve(queue->windows.size() + 1);
    hwnd = add_handle<HWND>(shared_from_this());
    queue->windows.push_back(shared_from_this());
}

void Window::discard() {
    const auto self = shared_from_this();
    {
        const auto lock = lock_system();
        if (gone_.exchange(true))
            return;
        queue->forget(*this);
        remove_object(hwnd);
    }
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
    return (window_class->style & (CS_OWNDC | CS_CLASSDC)) != 0;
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

std::vector<WindowRef> all_windows() {
    std::vector<WindowRef> windows;
    for (const auto& [id, queue] : all_queues())
        windows.insert(windows.end(), queue->windows.begin(), queue->windows.end());
    return windows;
}

WindowRef make_plain_window(std::unique_ptr<Host> host) {
    auto window = std::make_shared<Window>();
    window->window_class = find_class(L"Static", nullptr);
    window->host = std::move(host);
    window->state.procedure = DefWindowProcW;
    window->state.unicode = true;
    window->state.style = WS_POPUP | WS_VISIBLE | WS_CLIPSIBLINGS | WS_CLIPCHILDREN;
    return window;
}

} // namespace glport::win32
