#include "base/text.hpp"
#include "user/window/layout.hpp"

#include <utility>

namespace glport::win32 {
namespace {

// The text is in the window's encoding, whichever form of DefWindowProc it passes through.
LRESULT set_text(Window& window, LPARAM text) {
    auto lock = lock_system();
    window.title = window.state.unicode ? widen(reinterpret_cast<LPCWSTR>(text))
                                        : widen(reinterpret_cast<LPCSTR>(text));
    lock.unlock();
    window.host->retitle();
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

void run_system_command(Window& window, WPARAM command) {
    switch (command & 0xfff0) {
    case SC_MOVE:
        if ((command & 0xf) == HTCAPTION)
            drag_window(window, HTCAPTION);
        break;
    case SC_SIZE:
        if (const auto edge = static_cast<int>(command & 0xf);
            edge >= WMSZ_LEFT && edge <= WMSZ_BOTTOMRIGHT)
            drag_window(window, edge - WMSZ_LEFT + HTLEFT);
        break;
    case SC_CLOSE: window.call(WM_CLOSE); break;
    case SC_MINIMIZE: ShowWindow(window.hwnd, SW_MINIMIZE); break;
    case SC_MAXIMIZE: ShowWindow(window.hwnd, SW_MAXIMIZE); break;
    case SC_RESTORE: ShowWindow(window.hwnd, SW_RESTORE); break;
    default: break;
    }
}

void press_frame(const Window& window, WPARAM part, LPARAM place) {
    const auto command = [&](WPARAM which) { window.call(WM_SYSCOMMAND, which, place); };
    if (part == HTCAPTION)
        command(SC_MOVE | HTCAPTION);
    else if (part >= HTLEFT && part <= HTBOTTOMRIGHT)
        command(SC_SIZE | (part - HTLEFT + WMSZ_LEFT));
    else if (part == HTMINBUTTON || part == HTCLOSE)
        command(part == HTCLOSE ? SC_CLOSE : SC_MINIMIZE);
    else if (part == HTMAXBUTTON)
        command(IsZoomed(window.hwnd) ? SC_RESTORE : SC_MAXIMIZE);
}

LRESULT exchange_icon(Window& window, WPARAM which, std::optional<HICON> next) {
    auto lock = lock_system();
    HICON& icon = which == ICON_BIG ? window.state.icon : window.state.small_icon;
    HICON former = std::exchange(icon, next.value_or(icon));
    lock.unlock();
    if (next)
        window.host->update({});
    return reinterpret_cast<LRESULT>(former);
}

LRESULT ask_parent(const Window& window, UINT message, WPARAM wparam, LPARAM lparam) {
    const auto parent = window.locked_parent();
    return parent ? SendMessageW(parent->hwnd, message, wparam, lparam) : 0;
}

template <class Handle>
Handle class_handle(HWND window, int index) {
    return reinterpret_cast<Handle>(GetClassLongPtrW(window, index));
}

LRESULT set_cursor(const Window& window, WPARAM under, LPARAM details) {
    if (ask_parent(window, WM_SETCURSOR, under, details))
        return TRUE;
    // From HTLEFT to HTBOTTOMRIGHT.
    const LPCSTR edges[] = {IDC_SIZEWE,   IDC_SIZEWE, IDC_SIZENS,   IDC_SIZENWSE,
                            IDC_SIZENESW, IDC_SIZENS, IDC_SIZENESW, IDC_SIZENWSE};
    const WORD part = LOWORD(details);
    HCURSOR cursor =
        part == HTCLIENT
            ? class_handle<HCURSOR>(reinterpret_cast<HWND>(under), GCLP_HCURSOR)
            : LoadCursorA(nullptr, part >= HTLEFT && part <= HTBOTTOMRIGHT ? edges[part - HTLEFT]
                                                                           : IDC_ARROW);
    if (cursor)
        SetCursor(cursor);
    return FALSE;
}

POINT point_in(LPARAM place) {
    return {static_cast<SHORT>(LOWORD(place)), static_cast<SHORT>(HIWORD(place))};
}

LRESULT default_mouse_answer(const Window& window, UINT message, WPARAM wparam, LPARAM lparam) {
    RECT rect{};
    POINT place = point_in(lparam);
    switch (message) {
    case WM_NCHITTEST:
        return GetWindowRect(window.hwnd, &rect) && contains(rect, place) ? HTCLIENT : HTNOWHERE;
    case WM_SETCURSOR: return set_cursor(window, wparam, lparam);
    case WM_MOUSEWHEEL:
    case WM_MOUSEHWHEEL:
    case WM_CONTEXTMENU: return ask_parent(window, message, wparam, lparam);
    case WM_NCLBUTTONDOWN: press_frame(window, wparam, lparam); break;
    case WM_NCLBUTTONDBLCLK:
        if (wparam == HTCAPTION && (window.snapshot().style & WS_MAXIMIZEBOX))
            press_frame(window, HTMAXBUTTON, lparam);
        break;
    case WM_RBUTTONUP:
        ClientToScreen(window.hwnd, &place);
        window.call(WM_CONTEXTMENU, reinterpret_cast<WPARAM>(window.hwnd),
                    MAKELPARAM(place.x, place.y));
        break;
    case WM_CANCELMODE:
        if (GetCapture() == window.hwnd)
            ReleaseCapture();
        break;
    default: break;
    }
    return 0;
}

LRESULT default_answer(Window& window, UINT message, WPARAM wparam, LPARAM lparam) {
    switch (message) {
    case WM_NCCREATE:
    case WM_NCACTIVATE:
    case WM_QUERYENDSESSION: return TRUE;
    case WM_ERASEBKGND: return class_handle<HBRUSH>(window.hwnd, GCLP_HBRBACKGROUND) != nullptr;
    case WM_MOUSEACTIVATE: return MA_ACTIVATE;
    case WM_GETICON: return exchange_icon(window, wparam, {});
    case WM_SETICON: return exchange_icon(window, wparam, reinterpret_cast<HICON>(lparam));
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
    case WM_SYSKEYDOWN:
        if (wparam == VK_F4 && (HIWORD(lparam) & KF_ALTDOWN) &&
            !(GetClassLongW(GetAncestor(window.hwnd, GA_ROOT), GCL_STYLE) & CS_NOCLOSE))
            PostMessageW(GetAncestor(window.hwnd, GA_ROOT), WM_SYSCOMMAND, SC_CLOSE, 0);
        break;
    default: return default_mouse_answer(window, message, wparam, lparam);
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
