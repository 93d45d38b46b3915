#pragma once

#include <glport/backend.hpp>

#include <utility>

struct SDL_Window;

namespace glport::win32 {

/// The Display or wl_display of a window, or null.
std::pair<Platform, void*> display_of(SDL_Window* window);

/// Sleeps until the eventfd `wake` is written, or the connection of `window`, which may be null,
/// has work for SDL. SDL_WaitEvent will not do: waking it from another thread races with the end
/// of a window on X11, and leaks a callback each time on Wayland.
void wait_for_events(int wake, SDL_Window* window);

} // namespace glport::win32
