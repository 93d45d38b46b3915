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
    const auto changes = std::exchange(window.events, {});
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

    const RECT rect = next == ShowState::normal ? before.normal_rect : before.rect;
    WINDOWPOS position{window.hwnd,
                       nullptr,
                       rect.left,
                       rect.top,
                       rect.right - rect.left,
                       rect.bottom - rect.top,
                       showing ? UINT{SWP_SHOWWINDOW} : SWP_HIDEWINDOW};
    position.flags |= state_changes ? swp_state_changed | SWP_FRAMECHANGED : swp_stay;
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
