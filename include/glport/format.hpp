#pragma once

#include <glport/export.hpp>
#include <glport/id.hpp>

#include <cstdint>
#include <string>

namespace glport {

/// One of a device's pixel formats. `device` and `id` identify it; the rest describes it.
struct PixelFormat {
    DeviceId device;
    int id = 0;

    int red_bits = 0;
    int green_bits = 0;
    int blue_bits = 0;
    int alpha_bits = 0;
    int depth_bits = 0;
    int stencil_bits = 0;
    int accum_bits = 0; ///< Of all four channels together.
    int samples = 0;    ///< 0 without multisampling.
    bool srgb = false;
    bool floating_point = false;
    bool double_buffered = false;

    bool window = false;    ///< Fit for window surfaces.
    bool offscreen = false; ///< Fit for offscreen surfaces, and for bitmaps if `samples` is 0.

    /// The GLXFBConfig, the EGLConfig, or the Windows pixel format index.
    std::uintptr_t native_config = 0;
    /// The X11 VisualID, or 0. A window with this visual is drawn to with no child window.
    std::uintptr_t native_visual = 0;

    friend bool operator==(const PixelFormat& a, const PixelFormat& b) noexcept {
        return a.device == b.device && a.id == b.id;
    }
    friend bool operator!=(const PixelFormat& a, const PixelFormat& b) noexcept {
        return !(a == b);
    }
};

/// The surfaces that a format must be fit for.
enum class FormatUse {
    all, ///< Every kind that the device has.
    window,
    offscreen,
};

/// Bits and samples are minimums. Of the formats that meet them, the one with least to spare wins.
struct FormatRequest {
    int red_bits = 8;
    int green_bits = 8;
    int blue_bits = 8;
    int alpha_bits = 8;
    int depth_bits = 24;
    int stencil_bits = 8;
    int samples = 0;
    bool srgb = false;           ///< If false, a format without sRGB is preferred.
    bool floating_point = false; ///< Matched exactly.
    bool double_buffered = true; ///< Matched exactly.
    FormatUse use = FormatUse::all;
};

/// Such as "format 7 (RGBA 8/8/8/8, depth 24, stencil 8, double-buffered)".
GLPORT_API std::string to_string(const PixelFormat& format);

} // namespace glport
