// On each backend, four threads draw at once into one picture. Each has its own context and its own
// tile, and all use one shared program and texture. GLPORT_BACKEND limits it to one backend.

#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>

#include <stb_easy_font.h>

#include <algorithm>
#include <iterator>
#include <thread>

using namespace sample;

namespace {

constexpr glport::Size tile{256, 256};
constexpr float julia_seeds[][2] = {
    {-0.8f, 0.156f}, {0.285f, 0.01f}, {-0.123f, 0.745f}, {-0.4f, 0.6f}};
constexpr int thread_count = std::size(julia_seeds);
constexpr int row_width = tile.width * thread_count;

// Uniforms belong to the shared program, so each thread passes its seed as a vertex attribute.
constexpr const char* julia_vertex = R"(
    layout(location = 1) in vec2 thread_seed;
    out vec2 start, seed;
    void main() {
        vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4 - 1;
        gl_Position = vec4(corner, 0, 1);
        start = corner * 1.5;
        seed = thread_seed;
    })";
constexpr const char* julia_fragment = R"(
    uniform sampler2D palette;
    in vec2 start, seed;
    out vec4 colour;
    void main() {
        vec2 z = start;
        float steps = 0;
        for (; steps < 128 && dot(z, z) < 16; ++steps)
            z = vec2(z.x * z.x - z.y * z.y, 2 * z.x * z.y) + seed;
        colour = texture(palette, vec2(sqrt(steps / 128), 0.5));
    })";
constexpr Rgba palette[] = {
    {10, 10, 40}, {20, 70, 160}, {60, 200, 220}, {255, 240, 180}, {240, 100, 30}};

void draw_row(const glport::Device& device, Rgba* row) {
    const auto format = must(device.choose_format({.use = glport::FormatUse::offscreen}));
    glport::ContextOptions options{.version = {3, 3}, .profile = glport::Profile::core};
    const auto owner = must(device.create_context(format, options));
    options.share = &owner;

    must(owner.make_current_surfaceless());
    load_gl();
    const GLuint program = make_program(julia_vertex, julia_fragment);
    const GLuint texture = make_texture(std::size(palette), 1, palette, GL_LINEAR);
    glFinish();

    const auto draw_tile = [&](std::ptrdiff_t index) {
        const glport::Bitmap bitmap{row + index * tile.width, tile, row_width * sizeof(Rgba),
                                    glport::PixelLayout::rgba8};
        const auto surface = must(device.create_bitmap_surface(format, bitmap));
        const auto context = must(device.create_context(surface, options));
        must(context.make_current(surface));
        use_program(program);
        glBindTexture(GL_TEXTURE_2D, texture);
        glVertexAttrib2f(1, julia_seeds[index][0], julia_seeds[index][1]);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        must(glport::release_current());
    };
    {
        std::jthread threads[thread_count];
        for (int index = 0; index < thread_count; ++index)
            threads[index] = std::jthread(draw_tile, index);
    }
    const auto info = must(owner.info());
    std::printf("%s on %s: %d threads drew with OpenGL %s on %s\n", to_string(device.backend()),
                to_string(device.platform()), thread_count, info.version_string.c_str(),
                info.renderer.c_str());
}

/// Writes in the top left corner of a tile, at twice the font's size.
void label(Rgba* corner, std::string text) {
    struct Vertex {
        float x, y, z;
        Rgba unused;
    } quads[256][4];
    const int count = stb_easy_font_print(4, 4, text.data(), nullptr, quads, sizeof quads);
    for (int i = 0; i < count; ++i) {
        const Vertex from = quads[i][0];
        const Vertex to = quads[i][2];
        for (auto y = static_cast<std::ptrdiff_t>(2 * from.y); y < static_cast<int>(2 * to.y);
             ++y) {
            std::fill_n(corner + y * row_width + static_cast<int>(2 * from.x),
                        static_cast<int>(2 * (to.x - from.x)), Rgba{255, 255, 255});
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    const char* path = picture_path(argc, argv, "demo.png");
    const char* name = std::getenv("GLPORT_BACKEND");
    const auto only = must(glport::parse_backend(name ? name : ""));

    Picture picture;
    for (const auto backend :
         only == glport::Backend::automatic ? glport::built_backends() : std::vector{only}) {
        const auto device = glport::Device::open({.backend = backend});
        if (!device) {
            std::fprintf(stderr, "%s: %s\n", to_string(backend), device.error().message.c_str());
            continue;
        }
        Rgba* row = picture.grow({row_width, tile.height});
        draw_row(*device, row);
        for (int thread = 1; thread <= thread_count; ++thread, row += tile.width)
            label(row, to_string(backend) + (", thread " + std::to_string(thread)));
    }
    if (picture.pixels.empty())
        fail("No backend opened.");
    picture.save(path);
}
