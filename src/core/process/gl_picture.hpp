#pragma once

#include "core/process/gl.hpp"

namespace glport::detail::gl {

/// Fills the surface with BGRA bytes, or RGBA in OpenGL ES, bottom row first, by whichever way the
/// current context has. That must be one of glport's own, since it changes GL state.
void draw_picture(const Driver& driver, const PixelFormat& format, Size size,
                  const void* picture) noexcept;

} // namespace glport::detail::gl
