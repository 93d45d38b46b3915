#pragma once

#include <support/finding.hpp>

#include <glport/geometry.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace test {

/// 0xRRGGBB. The named colours are exact in every pixel layout, with or without sRGB.
using Color = std::uint32_t;
inline constexpr Color black = 0x000000, red = 0xff0000, green = 0x00ff00, blue = 0x0000ff,
                       yellow = 0xffff00, cyan = 0x00ffff, magenta = 0xff00ff, white = 0xffffff;

constexpr Color rgb(unsigned r, unsigned g, unsigned b) {
    return r << 16 | g << 8 | b;
}

/// Another bright colour for each of seven numbers in a row.
constexpr Color nth_color(long long n) {
    constexpr Color colors[] = {red, green, blue, yellow, cyan, magenta, white};
    return colors[n % 7];
}

/// Rows from the top.
struct Image {
    glport::Size size;
    std::vector<Color> pixels;

    static Image of(glport::Size size, const std::function<Color(int x, int y)>& color_at);
    static Image filled(glport::Size size, Color color);
    /// Four colours and no symmetry, so that a flip, a shift or swapped channels show.
    static Image pattern(glport::Size size);

    [[nodiscard]] Color at(int x, int y) const { return pixels.at(y * size.width + x); }
};

/// Names the first pixel that differs.
Finding same(const Image& seen, const Image& expected);

/// Asks until the finding holds. The time limit only ends a test that has already failed.
Finding eventually(const std::function<Finding()>& look);

} // namespace test
