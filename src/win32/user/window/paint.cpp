#include "base/last_error.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"
#include "user/window/layout.hpp"

#include <wingdi.h>

#include <algorithm>
#include <utility>

// What needs painting is kept as one rectangle around it all.

namespace glport::win32 {
namespace {

void validate(WindowState& state, const RECT& rect) {
    state.invalid = around_remainder(state.invalid, rect);
    if (is_empty(state.invalid))
        state.needs_erase = false;
}

using Parts = std::vector<std::pair<WindowRef, RECT>>;

// Adds the window, and the descendants that the flags reach, each with its part of `rect`.
void add_parts(const WindowRef& window, const RECT& rect, UINT flags, Parts& parts) {
    parts.emplace_back(window, rect);
    const bool reaches_children =
        (flags & RDW_ALLCHILDREN) ||
        (!(flags & RDW_NOCHILDREN) && !(window->state.style & WS_CLIPCHILDREN));
    for (const auto& child : children_of(*window)) {
        if (reaches_children)
            add_parts(child, moved(rect, -child->state.rect.left, -child->state.rect.top), flags,
                      parts);
    }
}

bool take_need_to_erase(Window& window) {
    const auto lock = lock_system();
    return std::exchange(window.state.needs_erase, false) && window.needs_paint();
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
    RECT box{};
    if (region && GetRgnBox(region, &box) == 0)
        return fail(ERROR_INVALID_HANDLE);
    rect = region ? &box : rect;
    constexpr RECT everything{INT16_MIN, INT16_MIN, MAXWORD, MAXWORD};
    auto lock = lock_system();
    Parts parts;
    for (const auto& each : window ? std::vector{window} : top_level_windows())
        add_parts(each, window && rect ? common_part(ordered(*rect), everything) : everything,
                  window ? flags : RDW_ALLCHILDREN, parts);
    for (const auto& [each, part] : parts) {
        if (flags & (RDW_INVALIDATE | RDW_INTERNALPAINT))
            each->invalidate(&part, (flags & RDW_ERASE) != 0);
        else if (flags & RDW_VALIDATE)
            validate(each->state, part);
    }
    for (const auto& [each, part] : parts) {
        if (!(flags & RDW_UPDATENOW) || !window || !each->needs_paint())
            continue;
        lock.unlock();
        SendMessageW(each->hwnd, WM_PAINT, 0, 0);
        lock.lock();
    }
    return TRUE;
}

BOOL InvalidateRect(HWND window, const RECT* rect, BOOL erase) {
    return RedrawWindow(window, rect, nullptr, RDW_INVALIDATE | (erase ? RDW_ERASE : 0));
}

BOOL ValidateRect(HWND window, const RECT* rect) {
    return find_window(window) &&
           RedrawWindow(window, rect, nullptr, RDW_VALIDATE | RDW_NOCHILDREN);
}

BOOL UpdateWindow(HWND window) {
    return find_window(window) &&
           RedrawWindow(window, nullptr, nullptr, RDW_UPDATENOW | RDW_ALLCHILDREN);
}

BOOL GetUpdateRect(HWND handle, LPRECT rect, BOOL erase) {
    const auto window = find_window(handle);
    if (!window)
        return FALSE;
    if (erase && window->is_own())
        erase_if_needed(*window);
    const auto lock = lock_system();
    if (rect)
        *rect = window->state.invalid;
    return window->needs_paint();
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

// The frame lies outside the window.
HDC GetWindowDC(HWND window) {
    return GetDC(window);
}
