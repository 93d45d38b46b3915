// A plug-in that draws with a context of its own, and leaves its host's as it found it.

#include "../common/gl.hpp"

#include <glport/glport.hpp>

#include <cstdio>

using namespace sample;

namespace {

// Unloading the plug-in frees these.
glport::Surface surface;
glport::Context context;

glport::Result<void> start(glport::Size size) {
    const auto device = glport::Device::open();
    if (!device)
        return device.error();
    const auto format = device->choose_format({.use = glport::FormatUse::offscreen});
    if (!format)
        return format.error();
    auto offscreen = device->create_offscreen(*format, size);
    if (!offscreen)
        return offscreen.error();
    auto created = device->create_context(*offscreen);
    if (!created)
        return created.error();
    surface = *std::move(offscreen);
    context = *std::move(created);
    return {};
}

glport::Result<void> render(glport::Size size, const float* colour, void* rgba) {
    if (auto ready = context ? surface.resize(size) : start(size); !ready)
        return ready;
    glport::ScopedCurrent bound(context, surface);
    if (!bound)
        return bound.error();
    load_gl();
    glClearColor(colour[0], colour[1], colour[2], 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return bound.restore();
}

} // namespace

extern "C" bool plugin_render(int width, int height, const float* colour, void* rgba) {
    const auto rendered = render({width, height}, colour, rgba);
    if (!rendered)
        std::fprintf(stderr, "plug-in: %s\n", rendered.error().message.c_str());
    return rendered.has_value();
}
