#pragma once

#include "timing.hpp"

#include <cstdint>

#ifdef _WIN32
#define BENCH_GL_CALL __stdcall
#else
#define BENCH_GL_CALL
#endif

namespace bench {

using GetProc = void* (*)(const char* name);

template <class Function>
void load(Function& function, GetProc proc, const char* name) {
    function = reinterpret_cast<Function>(must(proc(name), name));
}

/// The GL that the works use, from each contestant's own loader.
struct Gl {
    static constexpr unsigned color_buffer_bit = 0x4000, scissor_test = 0xC11, texture_2d = 0xDE1,
                              unsigned_byte = 0x1401, rgba = 0x1908, bgra = 0x80E1;

    Gl() = default;
    explicit Gl(GetProc proc) {
        load(clear, proc, "glClear");
        load(clear_color, proc, "glClearColor");
        load(viewport, proc, "glViewport");
        load(scissor, proc, "glScissor");
        load(enable, proc, "glEnable");
        load(finish, proc, "glFinish");
        load(read_pixels, proc, "glReadPixels");
        load(tex_image_2d, proc, "glTexImage2D");
    }

    /// Clears to the colour that this step has, and returns it as 0xRRGGBB.
    [[nodiscard]] std::uint32_t clear_for(long step) const {
        const bool red = step % 2 == 0;
        clear_color(red ? 1 : 0, red ? 0 : 1, 0, 1);
        clear(color_buffer_bit);
        return red ? 0xFF0000 : 0x00FF00;
    }

    void(BENCH_GL_CALL* clear)(unsigned) = nullptr;
    void(BENCH_GL_CALL* clear_color)(float, float, float, float) = nullptr;
    void(BENCH_GL_CALL* viewport)(int, int, int, int) = nullptr;
    void(BENCH_GL_CALL* scissor)(int, int, int, int) = nullptr;
    void(BENCH_GL_CALL* enable)(unsigned) = nullptr;
    void(BENCH_GL_CALL* finish)() = nullptr;
    void(BENCH_GL_CALL* read_pixels)(int, int, int, int, unsigned, unsigned, void*) = nullptr;
    void(BENCH_GL_CALL* tex_image_2d)(unsigned, int, int, int, int, int, unsigned, unsigned,
                                      const void*) = nullptr;
};

/// Whether a picture of BGRA pixels starts and ends with this colour.
inline bool shows(const std::uint32_t* pixels, Size size, std::uint32_t colour) {
    return (pixels[0] & 0xFFFFFF) == colour && (pixels[size.pixels() - 1] & 0xFFFFFF) == colour;
}

} // namespace bench
