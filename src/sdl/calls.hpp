#pragma once

#include <glport/result.hpp>
#include <glport/window.hpp>

struct SDL_Window;

namespace glport::sdl {

/// What lies under an SDL window.
struct Native {
    Platform platform = Platform::automatic;
    void* display = nullptr;
    NativeWindow window;
};

/// Errors: backend_unavailable, if SDL's video driver is not one that glport can draw on.
Result<Platform> video_platform();

Result<Native> native_of(SDL_Window* window);

Size size_in_pixels(SDL_Window* window);

} // namespace glport::sdl
