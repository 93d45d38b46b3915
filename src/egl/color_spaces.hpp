#pragma once

#include "egl/api.hpp"

namespace glport::detail::egl {

struct ColorSpaceName {
    ColorSpace space;
    EGLint value;
    const char* extension;
};

inline constexpr ColorSpaceName color_space_names[] = {
    {ColorSpace::display_p3, 0x3363, "EGL_EXT_gl_colorspace_display_p3"},
    {ColorSpace::display_p3_linear, 0x3362, "EGL_EXT_gl_colorspace_display_p3_linear"},
    {ColorSpace::display_p3_passthrough, 0x3490, "EGL_EXT_gl_colorspace_display_p3_passthrough"},
    {ColorSpace::scrgb, 0x3351, "EGL_EXT_gl_colorspace_scrgb"},
    {ColorSpace::scrgb_linear, 0x3350, "EGL_EXT_gl_colorspace_scrgb_linear"},
    {ColorSpace::bt2020_linear, 0x333F, "EGL_EXT_gl_colorspace_bt2020_linear"},
    {ColorSpace::bt2020_pq, 0x3340, "EGL_EXT_gl_colorspace_bt2020_pq"},
    {ColorSpace::bt2020_hlg, 0x3540, "EGL_EXT_gl_colorspace_bt2020_hlg"},
};

} // namespace glport::detail::egl
