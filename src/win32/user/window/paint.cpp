#include "base/last_error.hpp"
#include "user/state/queue.hpp"
#include "user/window/layout.hpp"

#include <algorithm>
#include <utility>

// What needs painting is kept as one rectangle around it all.

namespace glport::win32 {
namespace {

RECT around_remainder(RECT whole, const RECT& taken) {
    const RECT cut = common_part(whole, taken);
    const bool full_width = cut.left == whole.left && cut.right == whole.right;
    const bool full_height = cut.top == whole.top && cut.bottom == whole.bottom;
    if (is_empty(cut))
        return whole;
    if (full_width && cut.top == whole.top)
        whole.top = cut.bottom;
    else if (full_width && cut.bottom == whole.bottom)
        whole.bottom = cut.top;
    else if (full_height && cut.left == whole.left)
        whole.left = cut.right;
    else if (full_height && cut.right == whole.right)
        whole.right = cut.left;
    return is_empty(whole) ? RECT{} : whole;
}

void validate(WindowState& state, const RECT* rect) {
    state.invalid = rect ? around_remainder(state.invalid, ordered(*rect)) : RECT{};
    if (is_empty(state.invalid))
        state.needs_erase = false;
}

bool take_need_to_erase(Window& window) {
    const auto lock = lock_system();
    return std::exchange(window.state.needs_erase, false) && window.state.needs_paint();
}

} // namespace

void erase_if_needed(Window& window) {
    if (!take_need_to_erase(window))
        return;
    HDC dc = GetDC(window.hwnd);
    window.call(WM_ERASEBKGND, reinterpret_cast<WPARAM>(dc));
    if (!window.is_gone())
        ReleaseDC(window.hwnd, dc);
}

} // namespace glport::win32

using namespace glport::win32;

BOOL RedrawWindow(HWND handle, const RECT* rect, HRGN region, UINT flags) {
    const auto window = handle ? find_window(handle) : nullptr;
    if (handle && !window)
        return FALSE;
    if (region)
        return fail(ERROR_INVALID_HANDLE);
    auto lock = lock_system();
    for (const auto& each : window ? std::vector{window} : all_windows()) {
        if (flags & (RDW_INVALIDATE | RDW_INTERNALPAINT))
            each->invalidate(window ? rect : nullptr, (flags & RDW_ERASE) != 0);
        else if (flags & RDW_VALIDATE)
            validate(each->state, rect);
    }
    const bool paint_now = (flags & RDW_UPDATENOW) && window && window->state.needs_paint();
    lock.unlock();
    if (paint_now)
        SendMessageW(handle, WM_PAINT, 0, 0);
    return TRUE;
}

BOOL InvalidateRect(HWND window, const RECT* rect, BOOL erase) {
    return RedrawWindow(window, rect, nullptr, RDW_INVALIDATE | (erase ? RDW_ERASE : 0));
}

BOOL ValidateRect(HWND window, const RECT* rect) {
    return find_window(window) && RedrawWindow(window, rect, nullptr, RDW_VALIDATE);
}

BOOL UpdateWindow(HWND window) {
    return find_window(window) && RedrawWindow(window, nullptr, nullptr, RDW_UPDATENOW);
}

BOOL GetUpdateRect(HWND handle, LPRECT rect, BOOL erase) {
    const auto window = find_window(handle);
    if (!window)
        return FALSE;
    if (erase && window->is_own())
        erase_if_needed(*window);
    const auto state = window->snapshot();
    if (rect)
        *rect = state.invalid;
    return state.needs_paint();
}

HDC BeginPaint(HWND handle, LPPAINTSTRUCT paint) {
    const auto window = find_window(handle);
    if (!window)
        return nullptr;
    const bool erase = take_need_to_erase(*window);
    auto lock = lock_system();
    const RECT invalid = std::exchange(window->state.invalid, {});
    lock.unlock();
    if (!paint)
        return fail<HDC>(ERROR_NOACCESS);
    *paint = {GetDC(handle), FALSE, invalid};
    if (erase)
        paint->fErase =
            !SendMessageW(handle, WM_ERASEBKGND, reinterpret_cast<WPARAM>(paint->hdc), 0);
    return paint->hdc;
}

BOOL EndPaint(HWND window, const PAINTSTRUCT* paint) {
    if (!paint)
        return fail(ERROR_NOACCESS);
    ReleaseDC(window, paint->hdc);
    return TRUE;
}
