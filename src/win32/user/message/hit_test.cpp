#include "user/message/hit_test.hpp"

#include "user/state/routing.hpp"
#include "user/state/tree.hpp"

namespace glport::win32 {
namespace {

// Needs the system lock.
void retarget(MSG& message, const Window& from, const Window& to) {
    const RECT former = screen_rect(from);
    const RECT next = screen_rect(to);
    const POINT place{static_cast<SHORT>(LOWORD(message.lParam)),
                      static_cast<SHORT>(HIWORD(message.lParam))};
    message.hwnd = to.hwnd;
    message.lParam = MAKELPARAM(place.x + former.left - next.left, place.y + former.top - next.top);
}

bool is_press(UINT message) {
    return message == WM_LBUTTONDOWN || message == WM_MBUTTONDOWN || message == WM_RBUTTONDOWN ||
           message == WM_XBUTTONDOWN;
}

void tell_parents_of_press(WindowRef window, const MSG& message) {
    while (!(window->snapshot().ex_style & WS_EX_NOPARENTNOTIFY) &&
           (window = window->locked_parent())) {
        POINT place = message.pt;
        ScreenToClient(window->hwnd, &place);
        SendMessageW(window->hwnd, WM_PARENTNOTIFY, message.message, MAKELPARAM(place.x, place.y));
    }
}

// A window that answers HTTRANSPARENT passes the mouse on to its parent.
int hit_test(WindowRef& window, POINT place) {
    for (;;) {
        const auto part =
            static_cast<int>(window->call(WM_NCHITTEST, 0, MAKELPARAM(place.x, place.y)));
        auto parent = window->locked_parent();
        if (part != HTTRANSPARENT || !parent || !parent->is_own())
            return part > HTNOWHERE ? part : HTCLIENT;
        window = std::move(parent);
    }
}

MSG finish_mouse_message(Lock& lock, Queue& queue, const WindowRef& first, MSG message,
                         bool remove) {
    WindowRef window = first;
    lock.unlock();
    const int part = hit_test(window, message.pt);
    if (remove && is_press(message.message))
        tell_parents_of_press(window, message);
    if (remove)
        window->call(WM_SETCURSOR, reinterpret_cast<WPARAM>(window->hwnd),
                     MAKELPARAM(part, message.message));
    lock.lock();

    queue.mouse_window = window->hwnd;
    const auto& tracking = input_state().tracking;
    if (tracking.window == window->hwnd &&
        ((tracking.flags & TME_NONCLIENT) != 0) == (part == HTCLIENT))
        end_mouse_tracking();
    retarget(message, *first, *window);
    if (part != HTCLIENT) {
        message.message -= WM_MOUSEMOVE - WM_NCMOUSEMOVE;
        message.wParam = MAKEWPARAM(part, HIWORD(message.wParam));
        message.lParam = MAKELPARAM(message.pt.x, message.pt.y);
    }
    return message;
}

} // namespace

MSG finish_input_message(Lock& lock, Queue& queue, MSG message, bool remove) {
    const auto window = find_handle<Window>(message.hwnd);
    if (!window)
        return message;
    if (message.message >= WM_KEYFIRST && message.message <= WM_KEYLAST) {
        if (const auto focus = find_handle<Window>(queue.focus);
            focus && root_of(*focus) == root_of(*window))
            message.hwnd = focus->hwnd;
    }
    const bool is_wheel = message.message == WM_MOUSEWHEEL || message.message == WM_MOUSEHWHEEL;
    if (message.message < WM_MOUSEFIRST || message.message > WM_MOUSELAST || is_wheel)
        return message;
    const auto capturer = find_handle<Window>(queue.capture);
    if (!capturer)
        return finish_mouse_message(lock, queue, window, message, remove);
    retarget(message, *window, *capturer);
    return message;
}

} // namespace glport::win32
