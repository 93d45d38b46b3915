#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"
#include "user/window/classes.hpp"
#include "user/window/layout.hpp"

#include <utility>

namespace glport::win32 {
namespace {

constexpr DWORD ws_child = 0x4000'0000;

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
    const bool overlapped = (static_cast<DWORD>(request.style) & WS_POPUP) == 0;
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
    const auto window_class = find_class(request.lpszClass, request.hInstance);
    if (!window_class)
        return fail<WindowRef>(ERROR_CANNOT_FIND_WND_CLASS);
    if (request.hwndParent && !message_only && !find_window(request.hwndParent))
        return nullptr;
    if ((style & (ws_child | WS_POPUP)) == ws_child && !message_only)
        return fail<WindowRef>(request.hwndParent ? ERROR_NOT_SUPPORTED : ERROR_TLW_WITH_WSCHILD);
    if (request.hMenu)
        return fail<WindowRef>(ERROR_INVALID_MENU_HANDLE);
    if (!message_only && !has_display())
        return fail<WindowRef>(ERROR_DEVICE_NOT_CONNECTED);

    auto window = std::make_shared<Window>();
    window->owner = message_only ? nullptr : request.hwndParent;
    window->window_class = window_class;
    window->host = message_only ? std::make_unique<Host>() : make_sdl_host(*window);
    window->handle_events = handle_events;
    window->title = widen(request.lpszName);
    window->extra_bytes.resize(static_cast<std::size_t>(window_class->window_bytes));
    auto& state = window->state;
    state.procedure = window_class->procedure;
    state.unicode = window_class->unicode;
    state.owes_size = (style & WS_POPUP) == 0;
    state.style = (style & ~DWORD{WS_VISIBLE | WS_MINIMIZE | WS_MAXIMIZE}) | WS_CLIPSIBLINGS |
                  (state.owes_size ? WS_CAPTION : 0);
    state.ex_style =
        request.dwExStyle | ((state.style & (WS_DLGFRAME | WS_THICKFRAME)) ? WS_EX_WINDOWEDGE : 0);
    state.instance = reinterpret_cast<LONG_PTR>(request.hInstance);
    state.rect = state.normal_rect = first_rect(request);
    window->publish();
    return window;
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
    window.queue->send(std::make_shared<SentCall>(SentCall{[weak = window.weak_from_this()] {
        if (const auto alive = weak.lock(); alive && !alive->is_gone())
            send_size(*alive);
        return LRESULT{0};
    }}));
}

HWND create_window(Request request) {
    const auto style = static_cast<DWORD>(request.wide.style);
    int command = (style & WS_MINIMIZE)   ? SW_SHOWMINIMIZED
                  : (style & WS_MAXIMIZE) ? SW_SHOWMAXIMIZED
                                          : SW_SHOW;
    // With no position to give, y says how the window is first shown.
    if (request.wide.x == CW_USEDEFAULT && request.wide.y != CW_USEDEFAULT && !(style & WS_POPUP))
        command = request.wide.y;

    const auto window = guarded([&] { return make_window(request.wide); });
    if (!window)
        return nullptr;
    if (!send_creation_messages(*window, request)) {
        window->call(WM_NCDESTROY);
        window->discard();
        return nullptr;
    }
    withhold_size_if_unready(*window, request);
    if (!window->snapshot().owes_size) {
        send_size(*window);
        send_move(*window);
    }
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

    if (window.snapshot().visible())
        set_position(
            window, {window.hwnd, nullptr, 0, 0, 0, 0, swp_stay | SWP_HIDEWINDOW | SWP_NOACTIVATE});
    pass_on_activation(window);
    for (const auto& other : others) {
        if (other->owner == window.hwnd)
            destroy(*other);
    }
    if (GetCapture() == window.hwnd)
        ReleaseCapture();
    window.call(WM_DESTROY);
    window.call(WM_NCDESTROY);
    window.discard();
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
                     int width, int height, HWND owner, HMENU menu, HINSTANCE instance,
                     LPVOID parameter) {
    const CREATESTRUCTW wide{
        parameter, instance,   menu,    owner, height, width, y, x, static_cast<LONG>(style),
        title,     class_name, ex_style};
    const auto narrow_class = narrow(IS_INTRESOURCE(class_name) ? L"" : class_name);
    const auto narrow_title = narrow(title ? title : L"");
    return create_window(
        {with_text<CREATESTRUCTA>(wide, narrow_class.c_str(), narrow_title.c_str()), wide});
}

HWND CreateWindowExA(DWORD ex_style, LPCSTR class_name, LPCSTR title, DWORD style, int x, int y,
                     int width, int height, HWND owner, HMENU menu, HINSTANCE instance,
                     LPVOID parameter) {
    const CREATESTRUCTA given{
        parameter, instance,   menu,    owner, height, width, y, x, static_cast<LONG>(style),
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
