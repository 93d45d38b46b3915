#include "core/process/gl_picture.hpp"

namespace glport::detail::gl {
namespace {

void blit_texture(const Driver& driver, unsigned texture, Size size) noexcept {
    unsigned framebuffer = 0;
    Function<void(int, unsigned*)>(driver, "glGenFramebuffers")(1, &framebuffer);
    Function<void(Enum, unsigned)>(driver, "glBindFramebuffer")(read_framebuffer, framebuffer);
    Function<void(Enum, Enum, Enum, unsigned, int)>(driver, "glFramebufferTexture2D")(
        read_framebuffer, color_attachment0, texture_2d, texture, 0);
    Function<void(int, int, int, int, int, int, int, int, unsigned, Enum)>(
        driver, "glBlitFramebuffer")(0, 0, size.width, size.height, 0, 0, size.width, size.height,
                                     color_buffer_bit, nearest);
    Function<void(int, const unsigned*)>(driver, "glDeleteFramebuffers")(1, &framebuffer);
}

void attach_shader(const Driver& driver, unsigned program, Enum kind, const char* source) noexcept {
    const unsigned shader = Function<unsigned(Enum)>(driver, "glCreateShader")(kind);
    Function<void(unsigned, int, const char* const*, const int*)>(driver, "glShaderSource")(
        shader, 1, &source, nullptr);
    Function<void(unsigned)>(driver, "glCompileShader")(shader);
    Function<void(unsigned, unsigned)>(driver, "glAttachShader")(program, shader);
    Function<void(unsigned)>(driver, "glDeleteShader")(shader);
}

/// The program stays in use for the life of the context.
void use_texture_program(const Driver& driver) noexcept {
    constexpr Enum current_program = 0x8B8D, vertex_shader = 0x8B31, fragment_shader = 0x8B30;
    int in_use = 0;
    Function<void(Enum, int*)>(driver, "glGetIntegerv")(current_program, &in_use);
    if (in_use != 0)
        return;
    const unsigned program = Function<unsigned()>(driver, "glCreateProgram")();
    attach_shader(driver, program, vertex_shader,
                  "attribute vec2 corner; varying vec2 at;"
                  "void main() { at = corner; gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0); }");
    attach_shader(driver, program, fragment_shader,
                  "#ifdef GL_FRAGMENT_PRECISION_HIGH\nprecision highp float;\n"
                  "#else\nprecision mediump float;\n#endif\n"
                  "uniform sampler2D picture; varying vec2 at;"
                  "void main() { gl_FragColor = texture2D(picture, at); }");
    Function<void(unsigned, unsigned, const char*)>(driver, "glBindAttribLocation")(program, 0,
                                                                                    "corner");
    Function<void(unsigned)>(driver, "glLinkProgram")(program);
    Function<void(unsigned)>(driver, "glUseProgram")(program);
}

// OpenGL ES 2 has no blit.
void draw_texture(const Driver& driver) noexcept {
    constexpr Enum mag_filter = 0x2800, min_filter = 0x2801, wrap_s = 0x2802, wrap_t = 0x2803;
    constexpr Enum clamp_to_edge = 0x812F, float_type = 0x1406, triangle_strip = 5;
    const Function<void(Enum, Enum, Enum)> set(driver, "glTexParameteri");
    for (const Enum filter : {mag_filter, min_filter})
        set(texture_2d, filter, nearest);
    for (const Enum wrap : {wrap_s, wrap_t})
        set(texture_2d, wrap, clamp_to_edge);
    use_texture_program(driver);
    static constexpr float corners[] = {0, 0, 1, 0, 0, 1, 1, 1};
    Function<void(unsigned, int, Enum, unsigned char, int, const void*)>(
        driver, "glVertexAttribPointer")(0, 2, float_type, 0, 0, corners);
    Function<void(unsigned)>(driver, "glEnableVertexAttribArray")(0);
    Function<void(Enum, int, int)>(driver, "glDrawArrays")(triangle_strip, 0, 4);
}

} // namespace

void draw_picture(const Driver& driver, const PixelFormat& format, Size size,
                  const void* picture) noexcept {
    Function<void(Enum)>(driver, "glDisable")(dither);
    const bool gles = is_gles(driver);
    const bool version_3 = read_version(driver) >= Version{3, 0};
    if (!gles && !version_3) {
        // The raster position is still the bottom left corner.
        Function<void(int, int, Enum, Enum, const void*)>(driver, "glDrawPixels")(
            size.width, size.height, bgra, unsigned_byte, picture);
        return;
    }
    // OpenGL ES always encodes for an sRGB surface, so the texture has to decode.
    const Enum storage = !version_3 ? rgba : gles && format.srgb ? srgb8_alpha8 : rgba8;
    unsigned texture = 0;
    Function<void(int, unsigned*)>(driver, "glGenTextures")(1, &texture);
    Function<void(Enum, unsigned)>(driver, "glBindTexture")(texture_2d, texture);
    Function<void(Enum, int, Enum, int, int, int, Enum, Enum, const void*)>(driver, "glTexImage2D")(
        texture_2d, 0, storage, size.width, size.height, 0, gles ? rgba : bgra, unsigned_byte,
        picture);
    if (version_3)
        blit_texture(driver, texture, size);
    else
        draw_texture(driver);
    Function<void(int, const unsigned*)>(driver, "glDeleteTextures")(1, &texture);
}

} // namespace glport::detail::gl
