#pragma once

// The steps that move, show, activate and repaint a window, with the messages that go with them.
// All run on the window's thread and without the system lock, unless they say otherwise.

#include "user/window.hpp"

namespace glport::win32 {

/// Undocumented SetWindowPos flags that Windows passes on to DefWindowProc.
inline constexpr UINT swp_no_client_size = 0x0800;
inline constexpr UINT swp_no_client_move = 0x1000;
inline constexpr UINT swp_state_changed = 0x8000;
inline constexpr UINT swp_stay = SWP_NOMOVE | SWP_NOSIZE | SWP_NOZORDER;

/// Within what Windows and the window system allow.
RECT clamped_rect(int x, int y, int width, int height);

/// Sends WM_GETMINMAXINFO if the window's style calls for it, and keeps the limits.
Size limited_size(Window& window, Size size);

enum class Mover { program, window_system };
void set_position(Window& window, WINDOWPOS position, Mover mover = Mover::program);
bool show(Window& window, int command);
void send_size(const Window& window);
void send_move(const Window& window);

/// Called on any thread with the system lock, after adding to Window::outside.
void announce_outside_changes(Window& window);

/// Null leaves the thread with no active window.
void activate(const WindowRef& window);
/// For an active window that is being hidden, minimised or destroyed.
void pass_on_activation(const Window& window);

/// Any thread, with the system lock. Null is the whole client area.
void invalidate(Window& window, const RECT* rect, bool erase);
void erase_if_needed(Window& window);

} // namespace glport::win32
