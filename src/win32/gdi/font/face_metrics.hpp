#pragma once

#include "gdi/font/freetype.hpp"

#include <wingdi.h>

namespace glport::win32 {

struct FaceSize {
    int em = 0; ///< In pixels.
    TEXTMETRICW metrics{};
};

/// The size that GDI picks for an lfHeight, and its metrics before any stretching or emboldening.
FaceSize measure_face(FT_Face face, LONG height);

} // namespace glport::win32
