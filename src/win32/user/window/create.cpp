#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"
#include "user/window/classes.hpp"
#include "user/window/layout.hpp"

#include <utility>

namespace glport::win32 {
namespace {

// The same request in both encodings, since the class decides which its procedure gets.
struct Request {
    CREATESTRUCTA narrow;
    CREATESTRUCTW wide;
};

class DesktopHost final : public Host {
    [[nodiscard]] std::optional<Size> measure() const override {
        return Size{GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)};
    }
};

RECT first_rect(const CREATESTRUCTW& request) {
    const bool overlapped = (static_cast<DWORD>(request.style) & (WS_POPUP | WS_CHILD)) == 0;
    const bool wants_default = request.x == CW_USEDEFAULT || request.cx == CW_USEDEFAULT;
    const Size screen = overlapped && wants_default && request.hwndParent != HWND_MESSAGE
                            ? Size{GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)}
                            : Size{};
    const RECT size = request.cx == CW_USEDEFAULT
                          ? RECT{0, 0, screen.width * 3 / 4, screen.height * 3 / 4}
                          : clamped_rect(0, 0, request.cx, request.cy);
    if (request.x != CW_USEDEFAULT)
        return clamped_rect(request.x, request.y, size.right, size.bottom);
    return clamped_rect(std::max(screen.width - size.right, 0) / 2,
                        std::max(screen.height - size.bottom, 0) / 2, size.right, size.bottom);
}

WindowRef make_window(const CREATESTRUCTW& request) {
    const bool message_only = request.hwndParent == HWND_MESSAGE;
    const auto style = static_cast<DWORD>(request.style);
    const bool is_child = (style & (WS_CHILD | WS_POPUP)) == WS_CHILD;
    const auto window_class = find_class(request.lpszClass, request.hInstance);
    if (!window_class)
        return fail<WindowRef>(ERROR_CANNOT_FIND_WND_CLASS);
    if (is_child && !request.hwndParent)
        return fail<WindowRef>(ERROR_TLW_WITH_WSCHILD);
    auto other = request.hwndParent && !message_only ? find_window(request.hwndParent) : nullptr;
    if (request.hwndParent && !message_only && !other)
        return nullptr;
    if (other && other->is_desktop())
        other = nullptr;
    const WindowRef parent = is_child ? other : nullptr;
    if (parent && parent->host->is_adopted())
        return fail<WindowRef>(ERROR_NOT_SUPPORTED);
    if (request.hMenu && !is_child)
        return fail<WindowRef>(ERROR_INVALID_MENU_HANDLE);
    if (!message_only && !parent && !has_display())
        return fail<WindowRef>(ERROR_DEVICE_NOT_CONNECTED);

    auto window = std::make_shared<Window>();
    window->window_class = window_class;
    window->host = make_sdl_host(*window);
    window->handle_events = handle_events;
    window->title = widen(request.lpszName);
    window->extra_bytes.resize(static_cast<std::size_t>(window_class->window_bytes));
    auto& state = window->state;
    {
        const auto lock = lock_system();
        state.procedure = window_class->procedure;
        state.unicode = window_class->unicode;
        state.owner = other && !is_child ? root_of(*other)->hwnd : nullptr;
    }
    state.message_only = message_only;
    state.owes_size = (style & (WS_POPUP | WS_CHILD)) == 0;
    state.style = (style & ~DWORD{WS_VISIBLE | WS_MINIMIZE | WS_MAXIMIZE}) |
                  (is_child ? 0 : WS_CLIPSIBLINGS) | (state.owes_size ? WS_CAPTION : 0);
    state.ex_style =
        request.dwExStyle | ((state.style & (WS_DLGFRAME | WS_THICKFRAME)) ? WS_EX_WINDOWEDGE : 0);
    state.instance = reinterpret_cast<LONG_PTR>(request.hInstance);
    state.id = reinterpret_cast<LONG_PTR>(request.hMenu);
    state.rect = state.normal_rect = first_rect(request);
    return window->publish(parent) ? window : fail<WindowRef>(ERROR_INVALID_WINDOW_HANDLE);
}

bool send_creation_messages(Window& window, Request& request) {
    RECT rect = window.snapshot().rect;
    const Size size = limited_size(window, window.snapshot().size());
    rect = clamped_rect(rect.left, rect.top, size.width, size.height);
    {
        const auto lock = lock_system();
        window.state.rect = window.state.normal_rect = rect;
    }
    request.narrow.x = request.wide.x = rect.left;
    request.narrow.y = request.wide.y = rect.top;
    request.narrow.cx = request.wide.cx = size.width;
    request.narrow.cy = request.wide.cy = size.height;
    const auto send = [&](UINT message) {
        return window.snapshot().unicode ? window.call(message, 0, &request.wide)
                                         : window.call(message, 0, &request.narrow);
    };
    if (!send(WM_NCCREATE))
        return false;
    window.call(WM_NCCALCSIZE, FALSE, &rect);
    return send(WM_CREATE) != -1;
}

// Some programs store GWLP_USERDATA only once CreateWindow has returned, and follow the null
// pointer in the WM_SIZE that comes before. 64-bit Windows swallows that crash, which cannot be
// done here.
void withhold_size_if_unready(Window& window, const Request& request) {
    const auto lock = lock_system();
    auto& state = window.state;
    state.withholds_size =
        request.wide.lpCreateParams && state.user_data_used && state.user_data == 0;
}

void queue_withheld_size(Window& window) {
    const auto lock = lock_system();
    if (!std::exchange(window.state.withholds_size, false) || window.state.owes_size)
        return;
    run_later(window, send_size);
}

void tell_parent(const Window& window, UINT message) {
    const WindowState state = window.snapshot();
    const auto parent = window.locked_parent();
    if (parent && !(state.ex_style & WS_EX_NOPARENTNOTIFY))
        SendMessageW(parent->hwnd, WM_PARENTNOTIFY, MAKEWPARAM(message, state.id),
                     reinterpret_cast<LPARAM>(window.hwnd));
}

std::vector<WindowRef> locked_children(const Window& window) {
    const auto lock = lock_system();
    return window.children;
}

// Both of these run each window's part on its own thread. WM_DESTROY goes from the top down.
void announce_destruction(Window& window) {
    run_on_owner(window, [&] {
        if (GetCapture() == window.hwnd)
            ReleaseCapture();
        return window.call(WM_DESTROY);
    });
    for (const auto& child : locked_children(window)) {
        auto lock = lock_system();
        const bool was_dying = std::exchange(child->state.dying, true);
        lock.unlock();
        if (!was_dying)
            announce_destruction(*child);
    }
}

void finish_destruction(Window& window) {
    for (const auto& child : locked_children(window))
        finish_destruction(*child);
    run_on_owner(window, [&] { return window.call(WM_NCDESTROY); });
    window.discard();
}

HWND create_window(Request request) {
    const auto style = static_cast<DWORD>(request.wide.style);
    int command = (style & WS_MINIMIZE)   ? SW_SHOWMINIMIZED
                  : (style & WS_MAXIMIZE) ? SW_SHOWMAXIMIZED
                                          : SW_SHOW;
    // With no position to give, y says how the window is first shown.
    if (request.wide.x == CW_USEDEFAULT && request.wide.y != CW_USEDEFAULT &&
        !(style & (WS_POPUP | WS_CHILD)))
        command = request.wide.y;

    const auto window = guarded([&] { return make_window(request.wide); });
    if (!window)
        return nullptr;
    if (!send_creation_messages(*window, request)) {
        finish_destruction(*window);
        return nullptr;
    }
    withhold_size_if_unready(*window, request);
    if (!window->snapshot().owes_size) {
        send_size(*window);
        send_move(*window);
    }
    tell_parent(*window, WM_CREATE);
    if (style & WS_VISIBLE)
        show(*window, command);
    queue_withheld_size(*window);
    if (!window->snapshot().visible()) {
        const auto lock = lock_system();
        window->state.style |= style & (WS_MINIMIZE | WS_MAXIMIZE);
    }
    return window->is_gone() ? nullptr : window->hwnd;
}

void destroy(Window& window) {
    auto lock = lock_system();
    if (std::exchange(window.state.dying, true))
        return;
    const auto others = window.queue->windows;
    lock.unlock();

    tell_parent(window, WM_DESTROY);
    if (window.locked_parent())
        show(window, SW_HIDE);
    else if (window.snapshot().visible())
        set_position(
            window, {window.hwnd, nullptr, 0, 0, 0, 0, swp_stay | SWP_HIDEWINDOW | SWP_NOACTIVATE});
    pass_on_activation(window);
    for (const auto& other : others) {
        if (other->snapshot().owner == window.hwnd)
            destroy(*other);
    }
    announce_destruction(window);
    finish_destruction(window);
}

template <class Struct, class Char>
Struct with_text(const auto& other, const Char* class_name, const Char* title) {
    const auto* const atom = reinterpret_cast<const Char*>(other.lpszClass);
    return {other.lpCreateParams,
            other.hInstance,
            other.hMenu,
            other.hwndParent,
            other.cy,
            other.cx,
            other.y,
            other.x,
            other.style,
            other.lpszName ? title : nullptr,
            IS_INTRESOURCE(atom) ? atom : class_name,
            other.dwExStyle};
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HWND CreateWindowExW(DWORD ex_style, LPCWSTR class_name, LPCWSTR title, DWORD style, int x, int y,
                     int width, int height, HWND parent, HMENU menu, HINSTANCE instance,
                     LPVOID parameter) {
    const CREATESTRUCTW wide{
        parameter, instance,   menu,    parent, height, width, y, x, static_cast<LONG>(style),
        title,     class_name, ex_style};
    const auto narrow_class = narrow(IS_INTRESOURCE(class_name) ? L"" : class_name);
    const auto narrow_title = narrow(title ? title : L"");
    return create_window(
        {with_text<CREATESTRUCTA>(wide, narrow_class.c_str(), narrow_title.c_str()), wide});
}

HWND CreateWindowExA(DWORD ex_style, LPCSTR class_name, LPCSTR title, DWORD style, int x, int y,
                     int width, int height, HWND parent, HMENU menu, HINSTANCE instance,
                     LPVOID parameter) {
    const CREATESTRUCTA given{
        parameter, instance,   menu,    parent, height, width, y, x, static_cast<LONG>(style),
        title,     class_name, ex_style};
    const auto wide_class = widen(IS_INTRESOURCE(class_name) ? "" : class_name);
    const auto wide_title = widen(title);
    return create_window(
        {given, with_text<CREATESTRUCTW>(given, wide_class.c_str(), wide_title.c_str())});
}

BOOL DestroyWindow(HWND handle) {
    const auto window = find_window(handle);
    if (!window)
        return FALSE;
    if (!window->is_own())
        return fail(ERROR_ACCESS_DENIED);
    destroy(*window);
    return TRUE;
}

HWND GetDesktopWindow() {
    struct Desktop {
        const WindowRef window = make_plain_window(std::make_unique<DesktopHost>());
        Desktop() { window->hwnd = add_handle<HWND>(window); }
    };
    return guarded([] { return immortal<Desktop>().window->hwnd; });
}
