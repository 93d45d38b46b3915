#include <glport/glport.hpp>

#include "support/text.hpp"

#include <iterator>

namespace glport {
namespace {

constexpr const char* capability_names[] = {
    "windows",
    "opengl",
    "core_profile",
    "gles2",
    "gles3",
    "debug_context",
    "forward_compatible",
    "no_error",
    "robustness",
    "flush_control",
    "multisample",
    "srgb",
    "float_formats",
    "single_buffer",
    "separate_read",
    "native_surfaceless",
    "shared_back_buffer",
    "swap_interval",
    "adaptive_swap_interval",
    "buffer_age",
    "swap_with_damage",
    "gpu_selection",
    "transparent_windows",
    "gles1",
    "stereo",
    "context_priority",
    "native_attributes",
    "xcb",
    "color_spaces",
};
static_assert(std::size(capability_names) ==
              static_cast<std::size_t>(Capability::color_spaces) + 1);

template <class Enum, std::size_t Count>
const char* name_of(Enum value, const char* const (&names)[Count]) noexcept {
    const auto index = static_cast<std::size_t>(value);
    return index < Count ? names[index] : "unknown";
}

} // namespace

const char* to_string(Errc code) noexcept {
    static constexpr const char* names[] = {
        "unknown",
        "invalid_handle",
        "invalid_argument",
        "context_busy",
        "surface_busy",
        "format_mismatch",
        "device_mismatch",
        "not_current",
        "surface_lost",
        "context_lost",
        "device_lost",
        "unsupported",
        "unsupported_format",
        "unsupported_version",
        "backend_unavailable",
        "out_of_memory",
        "driver_error",
    };
    static_assert(std::size(names) == static_cast<std::size_t>(Errc::driver_error) + 1);
    return name_of(code, names);
}

const char* to_string(Backend backend) noexcept {
    return name_of(backend, {"auto", "wgl", "glx", "egl"});
}

const char* to_string(Platform platform) noexcept {
    return name_of(platform, {"auto", "win32", "x11", "wayland", "headless"});
}

const char* to_string(Capability capability) noexcept {
    return name_of(capability, capability_names);
}

const char* to_string(ColorSpace space) noexcept {
    return name_of(space, {"srgb", "display_p3", "display_p3_linear", "display_p3_passthrough",
                           "scrgb", "scrgb_linear", "bt2020_linear", "bt2020_pq", "bt2020_hlg"});
}

const char* to_string(SrgbEncoding encoding) noexcept {
    return name_of(encoding, {"never", "when_enabled", "by_default"});
}

std::vector<Capability> all_capabilities() {
    std::vector<Capability> all(std::size(capability_names));
    for (std::size_t index = 0; index < all.size(); ++index)
        all[index] = static_cast<Capability>(index);
    return all;
}

std::string to_string(const PixelFormat& format) {
    return detail::text(
        "format {} (RGBA {}/{}/{}/{}{}{}, depth {}, stencil {}{}, {}-buffered{})", format.id,
        format.red_bits, format.green_bits, format.blue_bits, format.alpha_bits,
        format.floating_point ? " float" : "", format.srgb ? " sRGB" : "", format.depth_bits,
        format.stencil_bits, format.samples ? detail::text(", {} samples", format.samples) : "",
        format.double_buffered ? "double" : "single", format.stereo ? ", stereo" : "");
}

} // namespace glport
