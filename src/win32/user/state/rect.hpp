#pragma once

#include <windef.h>

#include <glport/geometry.hpp>

#include <algorithm>
#include <cstdint>

namespace glport::win32 {

inline bool is_empty(const RECT& rect) {
    return rect.right <= rect.left || rect.bottom <= rect.top;
}

inline RECT ordered(const RECT& rect) {
    return {std::min(rect.left, rect.right), std::min(rect.top, rect.bottom),
            std::max(rect.left, rect.right), std::max(rect.top, rect.bottom)};
}

inline RECT common_part(const RECT& a, const RECT& b) {
    return {std::max(a.left, b.left), std::max(a.top, b.top), std::min(a.right, b.right),
            std::min(a.bottom, b.bottom)};
}

inline RECT around(const RECT& a, const RECT& b) {
    return {std::min(a.left, b.left), std::min(a.top, b.top), std::max(a.right, b.right),
            std::max(a.bottom, b.bottom)};
}

/// Within what Windows and the window system allow.
inline RECT clamped_rect(int x, int y, int width, int height) {
    x = std::clamp(x, INT16_MIN, INT16_MAX);
    y = std::clamp(y, INT16_MIN, INT16_MAX);
    return {x, y, x + std::clamp(width, 0, max_surface_side),
            y + std::clamp(height, 0, max_surface_side)};
}

} // namespace glport::win32
