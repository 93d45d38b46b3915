#include "arguments.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>

namespace glport::detail::c_api {
namespace {

constexpr std::size_t size_field = sizeof(std::size_t);
constexpr std::size_t largest_struct = 4096;

std::size_t struct_size_of(const void* theirs, const char* name) {
    std::size_t size = 0;
    std::memcpy(&size, theirs, size_field);
    // This also catches the size of a pointer, and a size that would cut a pointer in two.
    if (size <= size_field || size > largest_struct || size % size_field != 0)
        refuse(Errc::invalid_argument, std::string("the struct_size of '") + name + "' is " +
                                           std::to_string(size) +
                                           "; set it to the sizeof the struct");
    return size;
}

} // namespace

void read_struct(const void* theirs, void* ours, std::size_t our_size, const char* name) {
    const std::size_t size = struct_size_of(theirs, name);
    const std::size_t shared = std::min(size, our_size);
    const auto* bytes = static_cast<const unsigned char*>(theirs);
    if (std::any_of(bytes + shared, bytes + size, [](unsigned char byte) { return byte != 0; }))
        refuse(Errc::unsupported,
               std::string("'") + name + "' sets a field that needs a later release of glport");
    std::memcpy(ours, theirs, shared);
}

void write_struct(void* theirs, const void* ours, std::size_t our_size, const char* name) {
    const std::size_t size = struct_size_of(theirs, name);
    std::memset(theirs, 0, size);
    std::memcpy(theirs, ours, std::min(size, our_size));
    std::memcpy(theirs, &size, size_field);
}

void write_text(char* place, std::size_t capacity, const std::string& text) noexcept {
    if (capacity)
        place[text.copy(place, capacity - 1)] = '\0';
}

NativeAttributes read_attributes(const glport_native_attribute* items, std::size_t count) noexcept {
    static_assert(sizeof(NativeAttribute) == sizeof(glport_native_attribute) &&
                  offsetof(NativeAttribute, value) == offsetof(glport_native_attribute, value));
    return {reinterpret_cast<const NativeAttribute*>(items), count};
}

PixelFormat read_format(const glport_pixel_format* format) {
    const glport_pixel_format given = read_struct(format, "format");
    PixelFormat read;
    read.device = {given.device};
    read.id = given.id;
    read.red_bits = given.red_bits;
    read.green_bits = given.green_bits;
    read.blue_bits = given.blue_bits;
    read.alpha_bits = given.alpha_bits;
    read.depth_bits = given.depth_bits;
    read.stencil_bits = given.stencil_bits;
    read.accum_bits = given.accum_bits;
    read.samples = given.samples;
    read.srgb = given.srgb != 0;
    read.floating_point = given.floating_point != 0;
    read.double_buffered = given.double_buffered != 0;
    read.window = given.window != 0;
    read.offscreen = given.offscreen != 0;
    read.transparent = given.transparent != 0;
    read.stereo = given.stereo != 0;
    read.native_config = given.native_config;
    read.native_visual = static_cast<std::uintptr_t>(given.native_visual);
    return read;
}

void write_format(glport_pixel_format* place, const PixelFormat& format) {
    write_struct(place,
                 {.native_config = format.native_config,
                  .device = format.device.value,
                  .native_visual = format.native_visual,
                  .id = format.id,
                  .red_bits = format.red_bits,
                  .green_bits = format.green_bits,
                  .blue_bits = format.blue_bits,
                  .alpha_bits = format.alpha_bits,
                  .depth_bits = format.depth_bits,
                  .stencil_bits = format.stencil_bits,
                  .accum_bits = format.accum_bits,
                  .samples = format.samples,
                  .srgb = format.srgb,
                  .floating_point = format.floating_point,
                  .double_buffered = format.double_buffered,
                  .window = format.window,
                  .offscreen = format.offscreen,
                  .transparent = format.transparent,
                  .stereo = format.stereo},
                 "format");
}

} // namespace glport::detail::c_api
