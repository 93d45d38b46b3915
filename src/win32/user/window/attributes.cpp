#include "base/last_error.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"
#include "user/window/longs.hpp"

namespace glport::win32 {
namespace {

// Reads the value at `index`, and then writes `value` if there is one. Needs the system lock.
template <class Value>
Value exchange_long(Window& window, int index, std::optional<Value> value, bool wide) {
    auto& state = window.state;
    if (index >= 0)
        return exchange_extra(window.extra_bytes, index, value);
    switch (index) {
    case GWLP_WNDPROC: return exchange_procedure(state, value, wide);
    case GWLP_HINSTANCE:
        return holds_pointer<Value> ? exchange_field(state.instance, value)
                                    : fail<Value>(ERROR_INVALID_INDEX);
    case GWLP_HWNDPARENT:
        return window.parent ? exchange_handle<Value>(window.parent->hwnd, {})
                             : exchange_handle(state.owner, value);
    case GWL_STYLE: return exchange_field(state.style, value);
    case GWL_EXSTYLE: return exchange_field(state.ex_style, value);
    case GWLP_USERDATA: state.user_data_used = true; return exchange_field(state.user_data, value);
    case GWLP_ID: return exchange_field(state.id, value);
    default: return fail<Value>(ERROR_INVALID_INDEX);
    }
}

template <class Value>
Value get_long(HWND handle, int index) {
    const auto window = find_window(handle);
    const auto lock = lock_system();
    return window ? exchange_long<Value>(*window, index, std::nullopt, false) : 0;
}

// The native window follows at the next SetWindowPos, as the frame does on Windows.
DWORD set_style(Window& window, int index, DWORD style) {
    const auto wparam = static_cast<WPARAM>(index);
    STYLESTRUCT change{static_cast<DWORD>(get_long<LONG>(window.hwnd, index)), style};
    window.call(WM_STYLECHANGING, wparam, &change);
    if (index == GWL_STYLE && !window.locked_parent())
        change.styleNew |= WS_CLIPSIBLINGS;
    {
        const auto lock = lock_system();
        exchange_long<DWORD>(window, index, change.styleNew, false);
        if (!(window.state.ex_style & WS_EX_LAYERED))
            window.state.layer_flags.reset();
    }
    const DWORD former = change.styleOld;
    window.call(WM_STYLECHANGED, wparam, &change);
    return former;
}

template <class Value>
Value set_long(HWND handle, int index, Value value, bool wide) {
    const auto window = find_window(handle);
    if (!window)
        return 0;
    if (window->is_desktop())
        return fail<Value>(ERROR_ACCESS_DENIED);
    if (index == GWLP_HWNDPARENT && holds_pointer<Value> && window->locked_parent())
        return static_cast<Value>(reinterpret_cast<LONG_PTR>(
            SetParent(handle, reinterpret_cast<HWND>(static_cast<LONG_PTR>(value)))));
    if (index == GWL_STYLE || index == GWL_EXSTYLE) {
        return static_cast<Value>(run_on_owner(
            *window, [&] { return set_style(*window, index, static_cast<DWORD>(value)); }));
    }
    const auto lock = lock_system();
    return exchange_long<Value>(*window, index, value, wide);
}

BOOL has_style(HWND window, DWORD style) {
    return (static_cast<DWORD>(get_long<LONG>(window, GWL_STYLE)) & style) != 0;
}

template <class Char>
int get_text(decltype(&SendMessageW) send, HWND window, Char* text, int capacity) {
    if (!text || capacity <= 0)
        return 0;
    *text = 0;
    return static_cast<int>(
        send(window, WM_GETTEXT, static_cast<WPARAM>(capacity), reinterpret_cast<LPARAM>(text)));
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

LONG_PTR GetWindowLongPtrA(HWND window, int index) {
    return get_long<LONG_PTR>(window, index);
}

LONG_PTR GetWindowLongPtrW(HWND window, int index) {
    return get_long<LONG_PTR>(window, index);
}

LONG GetWindowLongA(HWND window, int index) {
    return get_long<LONG>(window, index);
}

LONG GetWindowLongW(HWND window, int index) {
    return get_long<LONG>(window, index);
}

LONG_PTR SetWindowLongPtrA(HWND window, int index, LONG_PTR value) {
    return set_long(window, index, value, false);
}

LONG_PTR SetWindowLongPtrW(HWND window, int index, LONG_PTR value) {
    return set_long(window, index, value, true);
}

LONG SetWindowLongA(HWND window, int index, LONG value) {
    return set_long(window, index, value, false);
}

LONG SetWindowLongW(HWND window, int index, LONG value) {
    return set_long(window, index, value, true);
}

BOOL IsWindow(HWND window) {
    return find_window(window) != nullptr;
}

BOOL IsWindowVisible(HWND handle) {
    const auto window = find_window(handle);
    const auto lock = lock_system();
    return window && is_showing(*window);
}

BOOL IsWindowEnabled(HWND window) {
    return IsWindow(window) && !has_style(window, WS_DISABLED);
}

BOOL IsWindowUnicode(HWND handle) {
    const auto window = find_window(handle);
    return window && window->snapshot().unicode;
}

BOOL GetWindowInfo(HWND handle, PWINDOWINFO info) {
    const auto window = find_window(handle);
    if (!window || !info)
        return window ? fail(ERROR_NOACCESS) : FALSE;
    RECT rect{};
    GetWindowRect(handle, &rect);
    const WindowState state = window->snapshot();
    *info = {info->cbSize,
             rect,
             rect,
             state.style,
             state.ex_style,
             GetActiveWindow() == handle ? WS_ACTIVECAPTION : 0U,
             0,
             0,
             window->window_class->atom,
             0x400};
    return TRUE;
}

BOOL IsIconic(HWND window) {
    return has_style(window, WS_MINIMIZE);
}

BOOL IsZoomed(HWND window) {
    return has_style(window, WS_MAXIMIZE);
}

DWORD GetWindowThreadProcessId(HWND handle, LPDWORD process) {
    const auto window = find_window(handle);
    if (!window || window->is_desktop())
        return 0;
    if (process)
        *process = GetCurrentProcessId();
    return window->queue->thread_id;
}

BOOL SetWindowTextA(HWND window, LPCSTR text) {
    return SendMessageA(window, WM_SETTEXT, 0, reinterpret_cast<LPARAM>(text)) != 0;
}

BOOL SetWindowTextW(HWND window, LPCWSTR text) {
    return SendMessageW(window, WM_SETTEXT, 0, reinterpret_cast<LPARAM>(text)) != 0;
}

int GetWindowTextA(HWND window, LPSTR text, int capacity) {
    return get_text(SendMessageA, window, text, capacity);
}

int GetWindowTextW(HWND window, LPWSTR text, int capacity) {
    return get_text(SendMessageW, window, text, capacity);
}

int GetWindowTextLengthA(HWND window) {
    return static_cast<int>(SendMessageA(window, WM_GETTEXTLENGTH, 0, 0));
}

int GetWindowTextLengthW(HWND window) {
    return static_cast<int>(SendMessageW(window, WM_GETTEXTLENGTH, 0, 0));
}
