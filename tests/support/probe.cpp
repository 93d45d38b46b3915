#include <support/probe.hpp>

#include <support/native.hpp>
#include <support/worker.hpp>

namespace test {
namespace {

constexpr glport::Size texture_size{4, 4};

/// Never 0, and exact in a float.
float mark_of(glport::ContextId id) {
    return static_cast<float>(id.value % 0xffffff + 1);
}

float current_mark() {
    float units = 0;
    gl::get_floats(gl::polygon_offset_units, &units);
    return units;
}

Finding record_is(glport::ContextId context, glport::SurfaceId draw, glport::SurfaceId read) {
    if (glport::current_context() == context && glport::current_surface() == draw &&
        glport::current_read_surface() == read)
        return {};
    const auto text = [](auto... ids) { return ((std::to_string(ids.value) + " ") + ...); };
    return {false, "glport's context, draw and read ids are " +
                       text(glport::current_context(), glport::current_surface(),
                            glport::current_read_surface()) +
                       "and not " + text(context, draw, read)};
}

} // namespace

void mark(glport::ContextId id) {
    if (gl::get_string(gl::version) && current_mark() == 0)
        gl::polygon_offset(0, mark_of(id));
}

Finding driver_has(glport::ContextId id) {
    if (!gl::get_string(gl::version))
        return {!id, "GL calls reach no context"};
    const float seen = current_mark();
    return {id && seen == mark_of(id),
            "GL calls reach context " + std::to_string(static_cast<int>(seen) - 1)};
}

void bind(const glport::Context& context, const glport::Surface& surface, const char* file,
          int line) {
    must(surface ? context.make_current(surface) : context.make_current_surfaceless(), file, line);
    must(is_bound(context, surface), file, line);
}

Finding is_bound(const glport::Context& context, const glport::Surface& surface) {
    return is_bound(context, surface, surface);
}

Finding is_bound(const glport::Context& context, const glport::Surface& draw,
                 const glport::Surface& read) {
    if (!context)
        return {false, "the context handle is empty"};
    if (Finding record = record_is(context.id(), draw.id(), read.id()); !record)
        return record;
    const NativeBinding native = native_api().current();
    if (native.context != context.native_handle())
        return {false, native.context ? "the driver has another context" : "the driver has none"};
    if (draw && native.draw != draw.native_handle())
        return {false, "the driver has another draw surface"};
    mark(context.id());
    return driver_has(context.id());
}

Finding is_unbound() {
    if (Finding record = record_is({}, {}, {}); !record)
        return record;
    if (native_api().current().context)
        return {false, "the driver still has a context"};
    return driver_has({});
}

Finding is_free(const glport::Context& context, const glport::Surface& surface) {
    Finding finding;
    Worker().run([&] {
        finding = succeeds(context.make_current(surface));
        if (finding)
            finding = is_bound(context, surface);
        must(glport::release_current());
    });
    return finding;
}

void paint(Color color) {
    const auto channel = [color](int shift) { return static_cast<float>(color >> shift & 255); };
    gl::clear_color(channel(16) / 255, channel(8) / 255, channel(0) / 255, 1);
    gl::clear(gl::color_buffer_bit);
}

void paint(const Image& image) {
    const auto [width, height] = image.size;
    gl::enable(gl::scissor_test);
    for (int y = 0; y < height; ++y)
        for (int x = 0; x < width; ++x)
            if (x == 0 || image.at(x, y) != image.at(x - 1, y)) {
                gl::scissor(x, height - 1 - y, width - x, 1);
                paint(image.at(x, y));
            }
    gl::disable(gl::scissor_test);
}

Image read_pixels(glport::Size size) {
    std::vector<std::uint8_t> bytes(std::size_t{4} * size.width * size.height, 0x5a);
    gl::read_pixels(0, 0, size.width, size.height, gl::rgba, gl::unsigned_byte, bytes.data());
    return Image::of(size, [&](int x, int y) {
        const int at = 4 * ((size.height - 1 - y) * size.width + x);
        return rgb(bytes[at], bytes[at + 1], bytes[at + 2]);
    });
}

Finding reads(glport::Size size, Color color) {
    return same(read_pixels(size), Image::filled(size, color));
}

Texture::Texture(Color color) {
    gl::gen_textures(1, &name_);
    gl::bind_texture(gl::texture_2d, name_);
    gl::tex_image(gl::texture_2d, 0, gl::rgba, texture_size.width, texture_size.height, 0, gl::rgba,
                  gl::unsigned_byte, nullptr);
    const gl::Name framebuffer = attach();
    paint(color);
    gl::delete_framebuffers(1, &framebuffer);
    gl::finish();
}

gl::Name Texture::attach() const {
    gl::Name framebuffer = 0;
    gl::gen_framebuffers(1, &framebuffer);
    gl::bind_framebuffer(gl::framebuffer, framebuffer);
    gl::framebuffer_texture(gl::framebuffer, gl::color_attachment, gl::texture_2d, name_, 0);
    return framebuffer;
}

void Texture::paint_unflushed(Color color) const {
    static_cast<void>(attach());
    paint(color);
}

Finding Texture::holds(Color color) const {
    if (!exists())
        return {false, "the current context does not have the texture"};
    const gl::Name framebuffer = attach();
    Finding finding = reads(texture_size, color);
    gl::delete_framebuffers(1, &framebuffer);
    return finding;
}

} // namespace test
