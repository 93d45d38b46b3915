#include "base/text.hpp"
#include "user/window/layout.hpp"

namespace glport::win32 {
namespace {

// The text is in the window's encoding, whichever form of DefWindowProc it passes through.
LRESULT set_text(Window& window, LPARAM text) {
    auto lock = lock_system();
    window.title = window.state.unicode ? widen(reinterpret_cast<LPCWSTR>(text))
                                        : widen(reinterpret_cast<LPCSTR>(text));
    lock.unlock();
    window.host->update({});
    return TRUE;
}

LRESULT get_text(const Window& window, UINT message, WPARAM wparam, LPARAM lparam) {
    const auto lock = lock_system();
    return window.state.unicode ? answer_with_text(window.title, message, wparam, lparam)
                                : answer_with_text(narrow(window.title), message, wparam, lparam);
}

void limit_position(Window& window, WINDOWPOS* position) {
    if (!position || (position->flags & SWP_NOSIZE) || IsIconic(window.hwnd))
        return;
    const Size size = limited_size(window, {position->cx, position->cy});
    position->cx = size.width;
    position->cy = size.height;
}

void report_position(const Window& window, const WINDOWPOS* position) {
    if (position && !(position->flags & swp_no_client_move))
        send_move(window);
    if (position && !(position->flags & swp_no_client_size))
        send_size(window);
}

void run_system_command(const Window& window, WPARAM command) {
    switch (command & 0xfff0) {
    case SC_CLOSE: window.call(WM_CLOSE); break;
    case SC_MINIMIZE: ShowWindow(window.hwnd, SW_MINIMIZE); break;
    case SC_MAXIMIZE: ShowWindow(window.hwnd, SW_MAXIMIZE); break;
    case SC_RESTORE: ShowWindow(window.hwnd, SW_RESTORE); break;
    default: break;
    }
}

LRESULT default_answer(Window& window, UINT message, WPARAM wparam, LPARAM lparam) {
    const WindowClass& window_class = *window.window_class;
    switch (message) {
    case WM_NCCREATE:
    case WM_NCACTIVATE:
    case WM_QUERYENDSESSION: return TRUE;
    case WM_ERASEBKGND: return window_class.background != nullptr;
    case WM_NCHITTEST: return HTCLIENT;
    case WM_SETTEXT: return set_text(window, lparam);
    case WM_GETTEXT:
    case WM_GETTEXTLENGTH: return get_text(window, message, wparam, lparam);
    case WM_CLOSE: DestroyWindow(window.hwnd); break;
    case WM_SYSCOMMAND: run_system_command(window, wparam); break;
    case WM_WINDOWPOSCHANGING: limit_position(window, reinterpret_cast<WINDOWPOS*>(lparam)); break;
    case WM_WINDOWPOSCHANGED: report_position(window, reinterpret_cast<WINDOWPOS*>(lparam)); break;
    case WM_PAINT:
        erase_if_needed(window);
        ValidateRect(window.hwnd, nullptr);
        break;
    case WM_ACTIVATE:
        if (LOWORD(wparam) != WA_INACTIVE)
            SetFocus(window.hwnd);
        break;
    case WM_SETCURSOR:
        if (window_class.cursor)
            SetCursor(window_class.cursor);
        break;
    case WM_SYSKEYDOWN:
        if (wparam == VK_F4 && (HIWORD(lparam) & KF_ALTDOWN) && !(window_class.style & CS_NOCLOSE))
            PostMessageW(window.hwnd, WM_SYSCOMMAND, SC_CLOSE, 0);
        break;
    default: break;
    }
    return 0;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

LRESULT DefWindowProcW(HWND handle, UINT message, WPARAM wparam, LPARAM lparam) {
    const auto window = find_window(handle);
    return window && !window->is_desktop() ? default_answer(*window, message, wparam, lparam) : 0;
}

LRESULT DefWindowProcA(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    return DefWindowProcW(window, message, wparam, lparam);
}

LRESULT CallWindowProcW(WNDPROC procedure, HWND window, UINT message, WPARAM wparam,
                        LPARAM lparam) {
    return procedure ? procedure(window, message, wparam, lparam) : 0;
}

LRESULT CallWindowProcA(WNDPROC procedure, HWND window, UINT message, WPARAM wparam,
                        LPARAM lparam) {
    return CallWindowProcW(procedure, window, message, wparam, lparam);
}
