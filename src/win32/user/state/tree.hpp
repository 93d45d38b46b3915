#pragma once

// Parents, children and the z-order. All of this needs the system lock.

#include "user/state/window.hpp"

namespace glport::win32 {

/// The topmost first.
std::vector<WindowRef>& top_level_windows();
std::vector<WindowRef>& message_only_windows();
/// The list that holds the window.
std::vector<WindowRef>& siblings_of(const Window& window);
/// The desktop's children are the top-level windows.
const std::vector<WindowRef>& children_of(const Window& window);

/// Puts the window on top of its new siblings.
void insert_window(Window& window, const WindowRef& parent);
void remove_window(Window& window);
/// `after` is as for SetWindowPos. True if the order changed.
bool restack(Window& window, HWND after);

WindowRef root_of(Window& window);
/// Also true of `ancestor` itself.
bool is_within(const Window& window, const Window& ancestor);
/// Each window comes before its children, and before the siblings that it covers.
std::vector<WindowRef> descendants_of(const Window& window);

/// Whether it and all its ancestors are visible.
bool is_showing(const Window& window);
RECT screen_rect(const Window& window);

/// The innermost window that takes the mouse at a point of the screen, or else `root`.
WindowRef window_at(const WindowRef& root, POINT point);
/// Null if no top-level window is there.
WindowRef top_level_at(POINT point);

} // namespace glport::win32
