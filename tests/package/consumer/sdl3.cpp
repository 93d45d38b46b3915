// A user of glport::sdl3, which brings SDL3's headers and library too.

#include <glport/sdl3.hpp>

#include "draw.hpp"

#include <SDL3/SDL.h>

int main() {
    const auto device = glport::sdl3::open_device();
    const auto window = glport::sdl3::Window::open(*device, *device->choose_format());
    const bool is_sdl3_window = SDL_GetWindowProperties(window->handle()) != 0;
    return is_sdl3_window && draws_on(*device, window->surface()) ? 0 : 1;
}
