#pragma once

// The cursor and the pointer's freedom. All of this needs SDL's thread.

#include "user/state/icon.hpp"

#include <SDL_surface.h>

struct SDL_Window;

namespace glport::win32 {

/// It borrows the icon's pixels.
std::unique_ptr<SDL_Surface, void (*)(SDL_Surface*)> surface_of(const Icon& icon);

/// Call for each new window.
void prepare_native_pointer(SDL_Window* window);

/// Follows InputState's cursor, clip rectangle and raw devices.
void update_native_pointer();

void read_native_pointer();

/// Wayland only. `part` is a hit-test code.
void begin_native_drag(SDL_Window* window, int part);

} // namespace glport::win32
