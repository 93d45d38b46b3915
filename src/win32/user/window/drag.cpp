#include "user/window/layout.hpp"

namespace glport::win32 {
namespace {

RECT dragged(Window& window, RECT rect, int part, POINT travel) {
    if (part == HTCAPTION)
        return moved(rect, travel.x, travel.y);
    const bool left = part == HTLEFT || part == HTTOPLEFT || part == HTBOTTOMLEFT;
    const bool right = part == HTRIGHT || part == HTTOPRIGHT || part == HTBOTTOMRIGHT;
    const bool top = part >= HTTOP && part <= HTTOPRIGHT;
    const bool bottom = part >= HTBOTTOM;
    const Size former = size_of(rect);
    const Size size = limited_size(window, {std::max(former.width + (right  ? travel.x
                                                                     : left ? -travel.x
                                                                            : 0),
                                                     1),
                                            std::max(former.height + (bottom ? travel.y
                                                                      : top  ? -travel.y
                                                                             : 0),
                                                     1)});
    return clamped_rect(left ? rect.right - size.width : rect.left,
                        top ? rect.bottom - size.height : rect.top, size.width, size.height);
}

void move_to(const Window& window, const RECT& rect) {
    MoveWindow(window.hwnd, rect.left, rect.top, size_of(rect).width, size_of(rect).height, TRUE);
}

// As on Windows, the thread reads its messages here until the drag ends. Escape undoes it.
void follow_mouse(Window& window, int part) {
    const RECT start = window.snapshot().rect;
    const DWORD grip = GetMessagePos();
    MSG message{};
    while (GetCapture() == window.hwnd && GetMessageW(&message, nullptr, 0, 0) > 0) {
        if (message.message == WM_KEYDOWN && message.wParam == VK_ESCAPE)
            return move_to(window, start);
        if (message.message != WM_MOUSEMOVE && message.message != WM_LBUTTONUP) {
            DispatchMessageW(&message);
            continue;
        }
        // A message's own place is off by however far the window has moved under it.
        POINT pointer{};
        GetCursorPos(&pointer);
        RECT rect = dragged(window, start, part,
                            {pointer.x - static_cast<SHORT>(LOWORD(grip)),
                             pointer.y - static_cast<SHORT>(HIWORD(grip))});
        window.call(part == HTCAPTION ? WM_MOVING : WM_SIZING,
                    static_cast<WPARAM>(part == HTCAPTION ? 0 : part - HTLEFT + WMSZ_LEFT), &rect);
        move_to(window, rect);
        if (message.message == WM_LBUTTONUP)
            return;
    }
    if (message.message == WM_QUIT)
        PostQuitMessage(static_cast<int>(message.wParam));
}

} // namespace

void drag_window(Window& window, int part) {
    if (GetKeyState(VK_LBUTTON) >= 0 || window.snapshot().show_state() != ShowState::normal ||
        window.host->begin_drag(part))
        return;
    SetCapture(window.hwnd);
    window.call(WM_ENTERSIZEMOVE);
    follow_mouse(window, part);
    if (GetCapture() == window.hwnd)
        ReleaseCapture();
    window.call(WM_EXITSIZEMOVE);
}

} // namespace glport::win32
