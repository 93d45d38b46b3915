// A plug-in with its own copy of glport, which draws to a window of its host.

#include "either_sdl.hpp"

namespace {

glport::Device device;
glport::Surface surface;

} // namespace

extern "C" [[gnu::visibility("default")]] bool plugin_open(SDL_Window* window) {
    device = *test::sdl::open_device();
    surface = *test::sdl::create_surface(device, *device.choose_format(), window);
    const auto context = device.create_context(surface);
    return context->make_current(surface) && surface.swap();
}

extern "C" [[gnu::visibility("default")]] void plugin_close() {
    surface = {};
    device = {};
}
