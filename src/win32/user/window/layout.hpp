#pragma once

// The steps that move, show, activate and repaint a window, with the messages that go with them.
// All run on the window's thread and without the system lock, unless they say otherwise.

#include "user/state/window.hpp"

namespace glport::win32 {

/// Undocumented SetWindowPos flags that Windows passes on to DefWindowProc.
inline constexpr UINT swp_no_client_size = 0x0800;
inline constexpr UINT swp_no_client_move = 0x1000;
inline constexpr UINT swp_state_changed = 0x8000;
inline constexpr UINT swp_stay = SWP_NOMOVE | SWP_NOSIZE | SWP_NOZORDER;

/// Sends WM_GETMINMAXINFO if the window's style calls for it, and keeps the limits.
Size limited_size(Window& window, Size size);

enum class Mover { program, window_system };
void set_position(Window& window, WINDOWPOS position, Mover mover = Mover::program);
bool show(Window& window, int command);
void send_size(const Window& window);
void send_move(const Window& window);

/// Reports as a move, resize and activation what the window system has done already.
void handle_events(Window& window);

/// Null leaves the thread with no active window.
void activate(const WindowRef& window);
/// For a window that is being hidden, minimised or destroyed, and may be active or have the focus.
void pass_on_activation(const Window& window);

/// Moves or sizes the window with the mouse until the button is let go. `part` is a hit-test code.
void drag_window(Window& window, int part);

void erase_if_needed(Window& window);

} // namespace glport::win32
