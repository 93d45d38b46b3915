#pragma once

#include "gdi/objects/object.hpp"

namespace glport::win32 {

struct Brush final : GdiObject {
    Brush(UINT style, COLORREF color) : GdiObject(OBJ_BRUSH), logical{style, color, 0} {}

    int describe(int size, void* description, bool /*wide*/) const override {
        return copy_description(logical, size, description);
    }

    const LOGBRUSH logical;
};

/// From WHITE_BRUSH to NULL_BRUSH.
const std::shared_ptr<Brush>& stock_brush(int which);

} // namespace glport::win32
