#pragma once

#include "gdi/font/face.hpp"

namespace glport::win32 {

/// Whether GLU is installed, which does the work here as it does on Windows.
bool can_tessellate();

/// Counter-clockwise triangles that cover the ink, three points for each.
std::vector<POINTFLOAT> tessellate(const GlyphOutline& glyph);

} // namespace glport::win32
