#include "base/last_error.hpp"
#include "user/state/queue.hpp"
#include "user/window/layout.hpp"

#include <utility>

namespace glport::win32 {
namespace {

ShowState state_after(int command, const WindowState& now) {
    switch (command) {
    case SW_MINIMIZE:
    case SW_SHOWMINIMIZED:
    case SW_SHOWMINNOACTIVE:
    case SW_FORCEMINIMIZE: return ShowState::minimized;
    case SW_SHOWMAXIMIZED: return ShowState::maximized;
    case SW_HIDE:
    case SW_SHOW:
    case SW_SHOWNA: return now.show_state();
    default:
        return (now.style & WS_MINIMIZE) && now.restores_to_maximized ? ShowState::maximized
                                                                      : ShowState::normal;
    }
}

bool activates(int command) {
    return command != SW_HIDE && command != SW_SHOWNOACTIVATE && command != SW_SHOWNA;
}

// None where only the window system knows it.
std::optional<RECT> maximized_rect(const Window& window) {
    if (const auto parent = window.locked_parent())
        return parent->snapshot().client_rect();
    MONITORINFO monitor{sizeof monitor};
    if (is_framed(window.snapshot().style) ||
        !GetMonitorInfoW(MonitorFromWindow(window.hwnd, MONITOR_DEFAULTTONEAREST), &monitor))
        return {};
    return monitor.rcMonitor;
}

// Needs the system lock.
void enter_state(WindowState& state, ShowState next) {
    if (next == ShowState::minimized && !(state.style & WS_MINIMIZE))
        state.restores_to_maximized = (state.style & WS_MAXIMIZE) != 0;
    state.style &= ~DWORD{WS_MINIMIZE | WS_MAXIMIZE};
    if (next != ShowState::normal)
        state.style |= next == ShowState::minimized ? WS_MINIMIZE : WS_MAXIMIZE;
}

} // namespace

void handle_events(Window& window) {
    auto lock = lock_system();
    auto changes = std::exchange(window.events, {});
    // The window system does not know that a window with no frame is maximised.
    const bool was_maximized = (window.state.style & WS_MINIMIZE)
                                   ? window.state.restores_to_maximized
                                   : (window.state.style & WS_MAXIMIZE) != 0;
    if (changes.state == ShowState::normal && was_maximized && !is_framed(window.state.style))
        changes.state = ShowState::maximized;
    window.events_announced = false;
    UINT flags = SWP_NOZORDER | SWP_NOACTIVATE | SWP_NOSENDCHANGING;
    if (changes.state && *changes.state != window.state.show_state()) {
        enter_state(window.state, *changes.state);
        flags |= swp_state_changed;
    }
    const auto now = window.state;
    lock.unlock();

    if (changes.position || changes.size || (flags & swp_state_changed)) {
        const POINT position = changes.position.value_or(POINT{now.rect.left, now.rect.top});
        const Size size = changes.size.value_or(now.size());
        set_position(window,
                     {window.hwnd, nullptr, position.x, position.y, size.width, size.height, flags},
                     Mover::window_system);
    }
    const bool minimized = now.show_state() == ShowState::minimized;
    if (changes.focused == true && now.visible() && !minimized)
        activate(window.shared_from_this());
    else if ((changes.focused == false || minimized) && GetActiveWindow() == window.hwnd)
        activate(nullptr);
}

bool show(Window& window, int command) {
    const auto before = window.snapshot();
    const bool showing = command != SW_HIDE;
    const ShowState next = state_after(command, before);
    const bool state_changes = next != before.show_state();
    if (showing == before.visible() && !state_changes)
        return before.visible();
    if (showing != before.visible() && command != SW_SHOWMAXIMIZED)
        window.call(WM_SHOWWINDOW, showing);

    const auto covering =
        showing && next == ShowState::maximized ? maximized_rect(window) : std::nullopt;
    const RECT rect =
        covering.value_or(next == ShowState::normal ? before.normal_rect : before.rect);
    WINDOWPOS position{window.hwnd,
                       nullptr,
                       rect.left,
                       rect.top,
                       rect.right - rect.left,
                       rect.bottom - rect.top,
                       showing ? UINT{SWP_SHOWWINDOW} : SWP_HIDEWINDOW};
    position.flags |= state_changes ? swp_state_changed | SWP_FRAMECHANGED
                      : covering    ? SWP_NOZORDER
                                    : swp_stay;
    position.flags |= window.locked_parent() ? SWP_NOZORDER | SWP_NOACTIVATE : 0;
    position.flags |= activates(command) ? 0 : SWP_NOACTIVATE;
    if (state_changes) {
        const auto lock = lock_system();
        enter_state(window.state, next);
    }
    set_position(window, position);
    if (next == ShowState::minimized)
        pass_on_activation(window);
    // Only the window system knows how large a maximised or restored window is.
    if (state_changes && next != ShowState::minimized)
        handle_events(window);

    auto lock = lock_system();
    const bool owed_size = showing && std::exchange(window.state.owes_size, false);
    lock.unlock();
    if (owed_size) {
        send_size(window);
        send_move(window);
    }
    return before.visible();
}

} // namespace glport::win32

using namespace glport::win32;

BOOL ShowWindow(HWND handle, int command) {
    const auto window = find_window(handle);
    if (window && (command < SW_HIDE || command > SW_FORCEMINIMIZE))
        return fail(ERROR_INVALID_PARAMETER);
    return window && run_on_owner(*window, [&] { return show(*window, command); });
}

BOOL ShowWindowAsync(HWND handle, int command) {
    const auto window = find_window(handle);
    if (!window || window->is_own() || window->is_desktop())
        return ShowWindow(handle, command);
    return guarded([&] {
        const auto lock = lock_system();
        run_later(*window, [command](const Window& alive) { ShowWindow(alive.hwnd, command); });
        return TRUE;
    });
}

BOOL CloseWindow(HWND window) {
    ShowWindow(window, SW_MINIMIZE);
    return IsIconic(window);
}

BOOL OpenIcon(HWND window) {
    return IsIconic(window) && ShowWindow(window, SW_RESTORE);
}

BOOL GetWindowPlacement(HWND handle, WINDOWPLACEMENT* placement) {
    const auto window = find_window(handle);
    if (!window || !placement)
        return window ? fail(ERROR_NOACCESS) : FALSE;
    const WindowState state = window->snapshot();
    const bool minimized = state.show_state() == ShowState::minimized;
    const bool maximized =
        minimized ? state.restores_to_maximized : state.show_state() == ShowState::maximized;
    const UINT command = minimized   ? SW_SHOWMINIMIZED
                         : maximized ? SW_SHOWMAXIMIZED
                                     : SW_SHOWNORMAL;
    *placement = {sizeof *placement, maximized ? WPF_RESTORETOMAXIMIZED : 0U,
                  command,           {-1, -1},
                  {-1, -1},          state.normal_rect};
    return !window->host->measure() || GetWindowRect(handle, &placement->rcNormalPosition);
}

BOOL SetWindowPlacement(HWND handle, const WINDOWPLACEMENT* placement) {
    const auto window = find_window(handle);
    if (window && (!placement || placement->length != sizeof *placement ||
                   placement->showCmd > SW_FORCEMINIMIZE))
        return fail(ERROR_INVALID_PARAMETER);
    return window && run_on_owner(*window, [&] {
               const RECT& given = placement->rcNormalPosition;
               const RECT rect = clamped_rect(given.left, given.top,
                                              moved(given.right, -std::max(given.left, -MAXLONG)),
                                              moved(given.bottom, -std::max(given.top, -MAXLONG)));
               if (window->snapshot().show_state() == ShowState::normal)
                   MoveWindow(handle, rect.left, rect.top, size_of(rect).width,
                              size_of(rect).height, TRUE);
               auto lock = lock_system();
               if (window->state.show_state() != ShowState::normal) {
                   window->state.normal_rect = rect;
                   window->state.restores_to_maximized = false;
               }
               lock.unlock();
               show(*window, static_cast<int>(placement->showCmd));
               lock.lock();
               window->state.restores_to_maximized |=
                   (placement->flags & WPF_RESTORETOMAXIMIZED) != 0;
               return TRUE;
           });
}

BOOL FlashWindowEx(PFLASHWINFO request) {
    if (!request || request->cbSize != sizeof *request)
        return fail(request ? ERROR_INVALID_PARAMETER : ERROR_NOACCESS);
    const auto window = find_window(request->hwnd);
    if (!window)
        return fail(ERROR_INVALID_PARAMETER);
    window->host->flash(request->dwFlags);
    return GetForegroundWindow() == request->hwnd;
}

BOOL FlashWindow(HWND window, BOOL invert) {
    FLASHWINFO request{sizeof request, window, invert ? DWORD{FLASHW_ALL} : FLASHW_STOP, 1};
    return FlashWindowEx(&request);
}
