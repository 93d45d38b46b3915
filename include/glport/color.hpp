/// \file
/// What the values in a surface's pixels mean.

#pragma once

#include <glport/export.hpp>

namespace glport {

/// How the display is to read a surface's colours. Any but `srgb` needs Capability::color_spaces,
/// and a format that is not PixelFormat::srgb.
enum class ColorSpace {
    srgb,                   ///< What an ordinary window has.
    display_p3,             ///< The P3 gamut. GL can encode what it writes, as for an sRGB format.
    display_p3_linear,      ///< The P3 gamut, with linear values.
    display_p3_passthrough, ///< The P3 gamut, with values that the program has encoded.
    scrgb,                  ///< sRGB extended beyond 0 to 1. For floating-point formats.
    scrgb_linear,           ///< The same with linear values.
    bt2020_linear,          ///< The BT.2020 gamut, with linear values.
    bt2020_pq,              ///< The BT.2020 gamut with the PQ curve, as in HDR10.
    bt2020_hlg,             ///< The BT.2020 gamut with the HLG curve.
};

/// When GL turns the linear colours that it writes to a surface into sRGB.
enum class SrgbEncoding {
    never,        ///< Colours are stored as they are written.
    when_enabled, ///< Only while GL_FRAMEBUFFER_SRGB is enabled, which a new context has not.
    by_default,   ///< From the start, as in OpenGL ES.
};

/// The enumerator's name, such as "bt2020_pq".
GLPORT_API const char* to_string(ColorSpace space) noexcept;
/// The enumerator's name, such as "when_enabled".
GLPORT_API const char* to_string(SrgbEncoding encoding) noexcept;

} // namespace glport
