#pragma once

#include "gdi/font/face.hpp"

namespace glport::win32 {

/// The face that comes nearest. There always is one. Call it with font_mutex() held.
std::unique_ptr<Face> map_font(const LOGFONTW& wanted);

} // namespace glport::win32
