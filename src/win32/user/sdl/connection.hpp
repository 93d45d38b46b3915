#pragma once

#include <glport/backend.hpp>
#include <glport/geometry.hpp>

#include <string>
#include <utility>

struct SDL_Window;

namespace glport::win32 {

/// The Display or wl_display of a window, or null.
std::pair<Platform, void*> display_of(SDL_Window* window);

std::string x11_server_name(void* display);
/// Empty if there is no such window. The Display must be one whose errors are caught.
Size x11_window_size(void* display, unsigned long window);

/// Any X client can destroy any window. Xlib then ends the process at SDL's next request about it,
/// unless this has been called, and SDL would wait for ever for it to be shown or hidden.
bool is_destroyed_by_another_client(SDL_Window* window);

/// Sleeps until the eventfd `wake` is written, or the connection of `window`, which may be null,
/// has work for SDL. SDL_WaitEvent will not do: waking it from another thread races with the end
/// of a window on X11, and leaks a callback each time on Wayland.
void wait_for_events(int wake, SDL_Window* window);

} // namespace glport::win32
