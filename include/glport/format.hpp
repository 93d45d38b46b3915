/// \file
/// Pixel formats, and how to ask for one.

#pragma once

#include <glport/export.hpp>
#include <glport/id.hpp>

#include <cstdint>
#include <string>

namespace glport {

/// One of a device's pixel formats. `device` and `id` identify it; the rest describes it.
struct PixelFormat {
    DeviceId device; ///< The device that offers the format.
    int id = 0;      ///< The format's number on that device.

    int red_bits = 0;             ///< Bits of red in each pixel.
    int green_bits = 0;           ///< Bits of green.
    int blue_bits = 0;            ///< Bits of blue.
    int alpha_bits = 0;           ///< Bits of alpha; 0 for none.
    int depth_bits = 0;           ///< Bits of the depth buffer; 0 for none.
    int stencil_bits = 0;         ///< Bits of the stencil buffer; 0 for none.
    int accum_bits = 0;           ///< Bits of the accumulation buffer, all four channels together.
    int samples = 0;              ///< Samples in each pixel; 0 without multisampling.
    bool srgb = false;            ///< Whether GL can encode what it writes as sRGB.
    bool floating_point = false;  ///< Whether the colour channels are floating-point.
    bool double_buffered = false; ///< Whether a window has a back buffer.

    bool window = false;    ///< Fit for window surfaces.
    bool offscreen = false; ///< Fit for offscreen surfaces, and for bitmaps if `samples` is 0.

    /// The GLXFBConfig, the EGLConfig, or the Windows pixel format index.
    std::uintptr_t native_config = 0;
    /// The X11 VisualID, or 0. A window with this visual is drawn to with no child window.
    std::uintptr_t native_visual = 0;

    bool transparent = false; ///< Fit for NativeWindow::transparent. Other windows stay opaque.
    bool stereo = false;      ///< Whether it has left and right buffers.

    /// Whether both are the same format of the same device.
    friend bool operator==(const PixelFormat& a, const PixelFormat& b) noexcept {
        return a.device == b.device && a.id == b.id;
    }
    /// Whether they differ in device or number.
    friend bool operator!=(const PixelFormat& a, const PixelFormat& b) noexcept {
        return !(a == b);
    }
};

/// The surfaces that a format must be fit for.
enum class FormatUse {
    all,       ///< Every kind that the device has.
    window,    ///< Windows.
    offscreen, ///< Offscreen buffers and bitmaps.
};

/// What Device::choose_format is to find. Bits and samples are minimums, and of the formats that
/// meet them, the one with least to spare wins.
struct FormatRequest {
    int red_bits = 8;               ///< The fewest bits of red.
    int green_bits = 8;             ///< The fewest bits of green.
    int blue_bits = 8;              ///< The fewest bits of blue.
    int alpha_bits = 8;             ///< The fewest bits of alpha.
    int depth_bits = 24;            ///< The fewest bits of depth.
    int stencil_bits = 8;           ///< The fewest bits of stencil.
    int samples = 0;                ///< The fewest samples in each pixel.
    bool srgb = false;              ///< Requires sRGB. If false, a format without it is preferred.
    bool floating_point = false;    ///< Floating-point channels. Matched exactly.
    bool double_buffered = true;    ///< A back buffer. Matched exactly.
    FormatUse use = FormatUse::all; ///< The surfaces that it is for.
    bool transparent = false;       ///< Requires a format that is fit for transparent windows.
    bool stereo = false;            ///< Left and right buffers. Matched exactly.
};

/// Describes a format, as in "format 7 (RGBA 8/8/8/8, depth 24, stencil 8, double-buffered)".
GLPORT_API std::string to_string(const PixelFormat& format);

} // namespace glport
