// A user of glport::sdl, which brings SDL2's headers and library too.

#include <glport/sdl.hpp>

#include "draw.hpp"

#define SDL_MAIN_HANDLED
#include <SDL.h>

int main() {
    const auto device = glport::sdl::open_device();
    const auto window = glport::sdl::Window::open(*device, *device->choose_format());
    return SDL_GetWindowID(window->handle()) != 0 && draws_on(*device, window->surface()) ? 0 : 1;
}
