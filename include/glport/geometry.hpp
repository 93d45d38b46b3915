#pragma once

namespace glport {

/// In pixels.
struct Size {
    int width = 0;
    int height = 0;

    friend constexpr bool operator==(Size a, Size b) noexcept {
        return a.width == b.width && a.height == b.height;
    }
    friend constexpr bool operator!=(Size a, Size b) noexcept { return !(a == b); }
};

/// In pixels, from the bottom left corner as in GL.
struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
};

/// The longest side of a surface that glport allocates.
inline constexpr int max_surface_side = 16384;
/// The most pixels, times samples, of a surface that glport allocates.
inline constexpr long long max_surface_samples = 8192LL * 8192;

} // namespace glport
