#include "base/last_error.hpp"
#include "user/state/queue.hpp"
#include "user/state/tree.hpp"
#include "user/window/layout.hpp"

#include <algorithm>
#include <cstdint>

namespace glport::win32 {
namespace {

// Where Windows parks a minimised window.
constexpr POINT parked{-32000, -32000};

// Resolves what the flags leave open, and sets the flags of what does not change.
RECT settle(WINDOWPOS& position, const WindowState& now) {
    auto& flags = position.flags;
    const Size size = (flags & SWP_NOSIZE) ? now.size() : Size{position.cx, position.cy};
    const RECT rect = (flags & SWP_NOMOVE)
                          ? clamped_rect(now.rect.left, now.rect.top, size.width, size.height)
                          : clamped_rect(position.x, position.y, size.width, size.height);
    position.x = rect.left;
    position.y = rect.top;
    position.cx = rect.right - rect.left;
    position.cy = rect.bottom - rect.top;
    flags &= ~(swp_no_client_move | swp_no_client_size);
    flags &= ~UINT(now.visible() ? SWP_SHOWWINDOW : SWP_HIDEWINDOW);
    if (!(flags & swp_state_changed)) {
        if (rect.left == now.rect.left && rect.top == now.rect.top)
            flags |= SWP_NOMOVE | swp_no_client_move;
        if (Size{position.cx, position.cy} == now.size())
            flags |= SWP_NOSIZE | swp_no_client_size;
    }
    return rect;
}

// Needs the system lock. True if the z-order changed.
bool commit(Window& window, const WINDOWPOS& position, RECT rect) {
    auto& state = window.state;
    const Size former = state.size();
    const DWORD former_ex_style = state.ex_style;
    if (window.parent && is_showing(window) && !(position.flags & SWP_NOREDRAW) &&
        ((position.flags & SWP_HIDEWINDOW) || !EqualRect(&rect, &state.rect)))
        window.parent->invalidate(&state.rect, true);
    state.rect = rect;
    if (state.show_state() == ShowState::normal)
        state.normal_rect = rect;
    if (position.flags & SWP_SHOWWINDOW)
        state.style |= WS_VISIBLE;
    if (position.flags & SWP_HIDEWINDOW)
        state.style &= ~DWORD{WS_VISIBLE};
    if (!(position.flags & SWP_NOZORDER) && position.hwndInsertAfter == HWND_TOPMOST)
        state.ex_style |= WS_EX_TOPMOST;
    if (!(position.flags & SWP_NOZORDER) && position.hwndInsertAfter == HWND_NOTOPMOST)
        state.ex_style &= ~DWORD{WS_EX_TOPMOST};

    // A GL frame does not survive a resize, so all of it is stale, whatever the class says.
    if ((position.flags & (SWP_SHOWWINDOW | SWP_HIDEWINDOW | swp_state_changed)) ||
        state.size() != former) {
        state.invalid = {};
        if (!(position.flags & SWP_NOREDRAW))
            window.invalidate(nullptr, true);
    }
    if (position.flags & (SWP_SHOWWINDOW | swp_state_changed)) {
        for (const auto& inner : descendants_of(window))
            inner->invalidate(nullptr, true);
    }
    const bool restacked =
        !(position.flags & SWP_NOZORDER) && restack(window, position.hwndInsertAfter);
    return restacked || state.ex_style != former_ex_style;
}

std::optional<RECT> rect_of(HWND handle, const void* target, bool client) {
    const auto window = find_window(handle);
    if (!window || !target)
        return window ? fail<std::optional<RECT>>(ERROR_NOACCESS) : std::nullopt;
    if (const auto size = window->host->measure())
        return RECT{0, 0, size->width, size->height};
    const auto lock = lock_system();
    const auto& state = window->state;
    if (client)
        return state.client_rect();
    return (state.style & WS_MINIMIZE) ? RECT{parked.x, parked.y, parked.x, parked.y}
                                       : screen_rect(*window);
}

BOOL store(std::optional<RECT> rect, LPRECT target) {
    if (rect)
        *target = *rect;
    return rect.has_value();
}

BOOL shift(HWND window, LPPOINT point, int sign) {
    const auto rect = rect_of(window, point, false);
    if (rect)
        *point = {moved(point->x, sign * rect->left), moved(point->y, sign * rect->top)};
    return rect.has_value();
}

} // namespace

Size limited_size(Window& window, Size size) {
    const DWORD style = window.snapshot().style;
    if ((style & (WS_POPUP | WS_CHILD)) && !(style & WS_THICKFRAME))
        return size;
    const POINT greatest{max_surface_side, max_surface_side};
    MINMAXINFO limits{{}, greatest, {}, {1, 1}, greatest};
    window.call(WM_GETMINMAXINFO, 0, &limits);
    const auto side = [](LONG value, LONG least) {
        return std::clamp(value, least, max_surface_side);
    };
    const Size least{side(limits.ptMinTrackSize.x, 0), side(limits.ptMinTrackSize.y, 0)};
    const Size most{side(limits.ptMaxTrackSize.x, least.width),
                    side(limits.ptMaxTrackSize.y, least.height)};
    const auto lock = lock_system();
    window.state.least_size = least;
    window.state.greatest_size = most;
    return {std::clamp(size.width, least.width, most.width),
            std::clamp(size.height, least.height, most.height)};
}

void set_position(Window& window, WINDOWPOS position, Mover mover) {
    if (!(position.flags & SWP_NOSENDCHANGING))
        window.call(WM_WINDOWPOSCHANGING, 0, &position);
    const auto before = window.snapshot();
    const RECT rect = settle(position, before);
    const UINT flags = position.flags;
    if (!(flags & SWP_NOSIZE) || (flags & SWP_FRAMECHANGED)) {
        NCCALCSIZE_PARAMS sizes{{rect, before.rect, before.rect}, &position};
        window.call(WM_NCCALCSIZE, TRUE, &sizes);
    }
    if (window.is_gone())
        return;
    auto lock = lock_system();
    const bool restacked = commit(window, position, rect);
    const bool is_child = window.parent != nullptr;
    lock.unlock();
    if (mover == Mover::program) {
        window.host->update({!(flags & SWP_NOMOVE), !(flags & SWP_NOSIZE),
                             (flags & swp_state_changed) != 0, (flags & SWP_HIDEWINDOW) != 0});
    }

    if (!(flags & SWP_NOSIZE))
        take_up_window_size();

    if (!is_child && !(flags & (SWP_NOACTIVATE | SWP_HIDEWINDOW)) &&
        !(before.style & WS_MINIMIZE)) {
        if (before.visible() && GetActiveWindow() != window.hwnd)
            window.host->raise();
        activate(window.shared_from_this());
    }
    erase_if_needed(window);
    constexpr UINT changes = SWP_SHOWWINDOW | SWP_HIDEWINDOW | SWP_FRAMECHANGED;
    if ((flags & changes) || !(flags & SWP_NOMOVE) || !(flags & SWP_NOSIZE) || restacked)
        window.call(WM_WINDOWPOSCHANGED, 0, &position);
    if (flags & SWP_HIDEWINDOW)
        pass_on_activation(window);
}

void send_size(const Window& window) {
    static_assert(static_cast<int>(ShowState::minimized) == SIZE_MINIMIZED &&
                  static_cast<int>(ShowState::maximized) == SIZE_MAXIMIZED);
    const auto state = window.snapshot();
    if (state.withholds_size)
        return;
    const RECT client = state.client_rect();
    window.call(WM_SIZE, static_cast<WPARAM>(state.show_state()),
                MAKELPARAM(client.right, client.bottom));
}

void send_move(const Window& window) {
    const auto state = window.snapshot();
    const POINT place =
        (state.style & WS_MINIMIZE) ? parked : POINT{state.rect.left, state.rect.top};
    window.call(WM_MOVE, 0, MAKELPARAM(place.x, place.y));
}

} // namespace glport::win32

using namespace glport::win32;

BOOL SetWindowPos(HWND handle, HWND after, int x, int y, int width, int height, UINT flags) {
    const auto window = find_window(handle);
    return window && run_on_owner(*window, [&] {
               set_position(*window, {handle, after, x, y, width, height, flags & 0x7ff});
               return TRUE;
           });
}

BOOL MoveWindow(HWND window, int x, int y, int width, int height, BOOL repaint) {
    return SetWindowPos(window, nullptr, x, y, width, height,
                        SWP_NOZORDER | SWP_NOACTIVATE | (repaint ? 0 : SWP_NOREDRAW));
}

BOOL GetWindowRect(HWND window, LPRECT rect) {
    return store(rect_of(window, rect, false), rect);
}

BOOL GetClientRect(HWND window, LPRECT rect) {
    return store(rect_of(window, rect, true), rect);
}

BOOL AdjustWindowRect(LPRECT rect, DWORD style, BOOL menu) {
    return AdjustWindowRectEx(rect, style, menu, 0);
}

// The frame lies outside the window's rectangle, so there is nothing to add.
BOOL AdjustWindowRectEx(LPRECT rect, DWORD /*style*/, BOOL /*menu*/, DWORD /*ex_style*/) {
    return rect ? TRUE : fail(ERROR_NOACCESS);
}

BOOL ClientToScreen(HWND window, LPPOINT point) {
    return shift(window, point, 1);
}

BOOL ScreenToClient(HWND window, LPPOINT point) {
    return shift(window, point, -1);
}

int MapWindowPoints(HWND from, HWND to, LPPOINT points, UINT count) {
    POINT offset{};
    if ((from && !ClientToScreen(from, &offset)) || (to && !ScreenToClient(to, &offset)))
        return 0;
    for (UINT index = 0; points && index < count; ++index)
        points[index] = {moved(points[index].x, offset.x), moved(points[index].y, offset.y)};
    return MAKELONG(offset.x, offset.y);
}

BOOL BringWindowToTop(HWND window) {
    return SetWindowPos(window, HWND_TOP, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE);
}
