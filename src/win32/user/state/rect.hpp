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

inline bool contains(const RECT& rect, POINT point) {
    return point.x >= rect.left && point.x < rect.right && point.y >= rect.top &&
           point.y < rect.bottom;
}

inline Size size_of(const RECT& rect) {
    return {rect.right - rect.left, rect.bottom - rect.top};
}

/// Wraps around as it does on Windows.
inline LONG moved(LONG coordinate, LONG distance) {
    return static_cast<LONG>(static_cast<DWORD>(coordinate) + static_cast<DWORD>(distance));
}

inline RECT moved(const RECT& rect, LONG dx, LONG dy) {
    return {moved(rect.left, dx), moved(rect.top, dy), moved(rect.right, dx),
            moved(rect.bottom, dy)};
}

/// The smallest rectangle that holds what is left of `whole`.
inline RECT around_remainder(RECT whole, const RECT& taken) {
    const RECT cut = common_part(whole, taken);
    const bool full_width = cut.left == whole.left && cut.right == whole.right;
    const bool full_height = cut.top == whole.top && cut.bottom == whole.bottom;
    if (is_empty(cut))
        return whole;
    if (full_width && cut.top == whole.top)
        whole.top = cut.bottom;
    else if (full_width && cut.bottom == whole.bottom)
        whole.bottom = cut.top;
    else if (full_height && cut.left == whole.left)
        whole.left = cut.right;
    else if (full_height && cut.right == whole.right)
        whole.right = cut.left;
    return is_empty(whole) ? RECT{} : whole;
}

/// Within what Windows and the window system allow.
inline RECT clamped_rect(int x, int y, int width, int height) {
    x = std::clamp(x, INT16_MIN, INT16_MAX);
    y = std::clamp(y, INT16_MIN, INT16_MAX);
    return {x, y, x + std::clamp(width, 0, max_surface_side),
            y + std::clamp(height, 0, max_surface_side)};
}

} // namespace glport::win32
