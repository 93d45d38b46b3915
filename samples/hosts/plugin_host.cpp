// A host with a context of its own loads one plug-in twice, from two files, and all three take
// turns on one thread. The picture has a stripe for each turn of a plug-in, then the host's frame.

#include "../common/gl.hpp"
#include "../common/must.hpp"
#include "../common/picture.hpp"

#include <glport/glport.hpp>

#include <dlfcn.h>

#include <array>
#include <memory>

using namespace sample;

namespace {

using Plugin = std::unique_ptr<void, int (*)(void*)>;

Plugin load(const char* path) {
    Plugin plugin(dlopen(path, RTLD_NOW | RTLD_LOCAL), dlclose);
    if (!plugin)
        fail(dlerror());
    return plugin;
}

void add_stripe(Picture& picture, const Plugin& plugin, std::array<float, 3> colour) {
    using Render = bool (*)(int width, int height, const float* colour, void* rgba);
    const auto render = reinterpret_cast<Render>(dlsym(plugin.get(), "plugin_render"));
    constexpr glport::Size size{640, 20};
    if (!render || !render(size.width, size.height, colour.data(), picture.grow(size)))
        fail("The plug-in did not draw.");
}

} // namespace

int main(int argc, char** argv) {
    const char* path = picture_path(argc, argv, "plugins.png");

    constexpr glport::Size size{640, 480};
    const auto device = must(glport::Device::open());
    const auto surface = must(device.create_offscreen(must(device.choose_format()), size));
    const auto context = must(device.create_context(surface, core_3_3));
    must(context.make_current(surface));
    load_gl();
    use_triangle_program();
    draw_triangle(size);

    Picture picture;
    Plugin first = load(FIRST_PLUGIN);
    Plugin second = load(SECOND_PLUGIN);
    add_stripe(picture, first, {1, 0, 0});
    add_stripe(picture, second, {0, 1, 0});
    add_stripe(picture, first, {0, 0, 1});
    first.reset();
    add_stripe(picture, second, {1, 1, 0});
    first = load(FIRST_PLUGIN);
    add_stripe(picture, first, {0, 1, 1});
    second.reset();
    first.reset();

    // The host has not bound its context again.
    picture.add_frame(size).save(path);
}
