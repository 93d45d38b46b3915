#pragma once

#include <glport/current.hpp>

#include <atomic>
#include <stdexcept>
#include <string>

#if defined(_WIN32) && !defined(_WIN64)
#define GLPORT_TEST_GLAPI __stdcall
#else
#define GLPORT_TEST_GLAPI
#endif

/// The GL that the tests use, all of it through glport::get_proc_address.
namespace test::gl {

/// For tests on two backends, whose functions may come from different libraries.
inline std::atomic<bool> look_up_each_call{false};

template <class Signature>
class Function;

template <class Return, class... Arguments>
class Function<Return(Arguments...)> {
public:
    constexpr explicit Function(const char* name) : name_(name) {}

    Return operator()(Arguments... arguments) {
        if (!address_ || look_up_each_call)
            address_ = glport::get_proc_address(name_);
        if (!address_)
            throw std::runtime_error(std::string("get_proc_address has no ") + name_);
        using Pointer = Return(GLPORT_TEST_GLAPI*)(Arguments...);
        return reinterpret_cast<Pointer>(address_.load())(arguments...);
    }

private:
    const char* name_;
    std::atomic<glport::Proc> address_{nullptr};
};

using Enum = unsigned;
using Name = unsigned;

inline Function<void(Enum, Name)> bind_framebuffer{"glBindFramebuffer"};
inline Function<void(Enum, Name)> bind_texture{"glBindTexture"};
inline Function<void(Enum, Enum)> clamp_color{"glClampColor"};
inline Function<void(unsigned)> clear{"glClear"};
inline Function<void(float, float, float, float)> clear_color{"glClearColor"};
inline Function<void(int, const Name*)> delete_framebuffers{"glDeleteFramebuffers"};
inline Function<void(Enum)> disable{"glDisable"};
inline Function<void(Enum)> draw_buffer{"glDrawBuffer"};
inline Function<void(int, const Enum*)> draw_buffers{"glDrawBuffers"};
inline Function<void(Enum)> enable{"glEnable"};
inline Function<void()> finish{"glFinish"};
inline Function<void(Enum, Enum, Enum, Name, int)> framebuffer_texture{"glFramebufferTexture2D"};
inline Function<void(int, Name*)> gen_framebuffers{"glGenFramebuffers"};
inline Function<void(int, Name*)> gen_textures{"glGenTextures"};
inline Function<Enum()> get_error{"glGetError"};
inline Function<void(Enum, float*)> get_floats{"glGetFloatv"};
inline Function<void(Enum, int*)> get_integers{"glGetIntegerv"};
inline Function<const char*(Enum)> get_string{"glGetString"};
inline Function<unsigned char(Enum)> is_enabled{"glIsEnabled"};
inline Function<unsigned char(Name)> is_texture{"glIsTexture"};
inline Function<void(Enum, int)> pixel_store{"glPixelStorei"};
inline Function<void(float, float)> polygon_offset{"glPolygonOffset"};
inline Function<void(Enum)> read_buffer{"glReadBuffer"};
inline Function<void(int, int, int, int, Enum, Enum, void*)> read_pixels{"glReadPixels"};
inline Function<void(int, int, int, int)> scissor{"glScissor"};
inline Function<void(Enum, int, int, int, int, int, Enum, Enum, const void*)> tex_image{
    "glTexImage2D"};
inline Function<void(int, int, int, int)> viewport{"glViewport"};

enum : Enum {
    front = 0x0404,
    back = 0x0405,
    viewport_box = 0x0BA2,
    draw_buffer_name = 0x0C01,
    first_draw_buffer = 0x8825,
    read_buffer_name = 0x0C02,
    scissor_box = 0x0C10,
    scissor_test = 0x0C11,
    color_clear_value = 0x0C22,
    pack_row_length = 0x0D02,
    depth_bits = 0x0D56,
    stencil_bits = 0x0D57,
    texture_2d = 0x0DE1,
    unsigned_byte = 0x1401,
    float_type = 0x1406,
    rgba = 0x1908,
    renderer = 0x1F01,
    version = 0x1F02,
    extensions = 0x1F03,
    polygon_offset_units = 0x2A00,
    color_buffer_bit = 0x4000,
    samples = 0x80A9,
    context_flags = 0x821E,
    reset_strategy = 0x8256,
    release_behavior = 0x82FB,
    clamp_read_color = 0x891C,
    framebuffer_binding = 0x8CA6,
    color_attachment = 0x8CE0,
    framebuffer = 0x8D40,
    framebuffer_srgb = 0x8DB9,
    profile_mask = 0x9126,
};

inline int integer(Enum name) {
    int value = -1;
    get_integers(name, &value);
    return value;
}

} // namespace test::gl
