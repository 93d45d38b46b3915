#pragma once

// Turns keyboard and mouse input, real or from SendInput, into messages for the right window. All
// of this needs the system lock. `root` is the top-level window that has the input, or null if none
// has.

#include "user/state/input.hpp"

namespace glport::win32 {

struct Key {
    /// With left and right told apart. 0 for a key that Windows has no code for.
    BYTE code = 0;
    /// The PC scan code, with KF_EXTENDED, as in the high word of a key message's lParam.
    WORD scan = 0;
};

struct KeyChange {
    Key key;
    bool down = false;
    std::wstring text;
};

/// Left, middle, right and the two extra ones, which is also SDL's order.
inline constexpr std::size_t button_count = 5;

void route_key(const WindowRef& root, const KeyChange& change, LPARAM extra_info = 0);
/// For text that comes with no key, as from an input method.
void route_text(const WindowRef& root, std::wstring text, LPARAM extra_info = 0);

/// `travel` is how far the mouse itself went, which is nothing for a warp.
void route_motion(const WindowRef& root, POINT place, POINT travel, LPARAM extra_info = 0);
void route_button(const WindowRef& root, std::size_t button, bool down, LPARAM extra_info = 0);
void route_wheel(const WindowRef& root, UINT message, int distance, LPARAM extra_info = 0);

/// Null if the pointer is over no window.
void set_under_pointer(const WindowRef& window);

/// Sends the leave message if that is asked for, and forgets the request.
void end_mouse_tracking();
/// Starts the wait for a hover anew, or stops it if none is asked for.
void restart_hover();

} // namespace glport::win32
