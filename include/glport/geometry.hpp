/// \file
/// Sizes, rectangles and the limits on them.

#pragma once

namespace glport {

/// A width and height in pixels.
struct Size {
    int width = 0;  ///< Pixels across.
    int height = 0; ///< Pixels down.

    /// Whether both sides are equal.
    friend constexpr bool operator==(Size a, Size b) noexcept {
        return a.width == b.width && a.height == b.height;
    }
    /// Whether either side differs.
    friend constexpr bool operator!=(Size a, Size b) noexcept { return !(a == b); }
};

/// A rectangle in pixels, measured from the bottom left corner as in GL.
struct Rect {
    int x = 0;      ///< The left edge.
    int y = 0;      ///< The bottom edge.
    int width = 0;  ///< Pixels to the right of `x`.
    int height = 0; ///< Pixels above `y`.
};

/// The longest side of a surface that glport allocates.
inline constexpr int max_surface_side = 16384;
/// The most pixels, times samples, of a surface that glport allocates.
inline constexpr long long max_surface_samples = 8192LL * 8192;

} // namespace glport
