#pragma once

#include "gdi/font/face.hpp"
#include "gdi/font/freetype.hpp"

#include <string_view>

namespace glport::win32 {

/// Null if the source cannot be opened. A face that stands in for a symbol font shows `symbols`
/// for the characters from '!' on.
std::unique_ptr<Face> make_freetype_face(const FontSource& source, const LOGFONTW& wanted,
                                         std::u16string_view symbols);

} // namespace glport::win32
