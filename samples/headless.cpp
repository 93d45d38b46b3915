// Renders to a file with no window. On Linux it needs no display server.

#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>

using namespace sample;

int main(int argc, char** argv) {
    const char* path = picture_path(argc, argv, "headless.png");

    // A bitmap surface draws straight into the caller's memory.
    const glport::Size size{640, 480};
    Picture picture;
    const glport::Bitmap bitmap{
        .pixels = picture.grow(size), .size = size, .layout = glport::PixelLayout::rgba8};

    const auto device = must(glport::Device::open());
    const auto format = must(device.choose_format({.use = glport::FormatUse::offscreen}));
    const auto surface = must(device.create_bitmap_surface(format, bitmap));
    const auto context =
        must(device.create_context(surface, {.version = {3, 3}, .profile = glport::Profile::core}));

    must(context.make_current(surface));
    load_gl();
    use_triangle_program();
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    must(glport::release_current()); // The pixels are now up to date.

    picture.save(path);
}
