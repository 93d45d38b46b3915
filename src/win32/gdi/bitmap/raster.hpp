#pragma once

#include "gdi/objects/palette.hpp"

#include <array>
#include <unordered_map>

namespace glport::win32 {

/// The bits of red, green and blue in a pixel of 16 bits or more.
using ChannelMasks = std::array<DWORD, 3>;
ChannelMasks default_masks(int depth) noexcept;

/// Pixels in one of GDI's layouts. It does not own them. Rows count from the top.
struct Raster {
    int width = 0;
    int height = 0;
    int depth = 32;
    bool top_down = true;
    int row_alignment = 4; ///< In bytes.
    ChannelMasks masks = default_masks(depth);
    ColorTable colors; ///< Up to a depth of 8.
    BYTE* pixels = nullptr;

    [[nodiscard]] std::int64_t stride() const noexcept {
        const int unit = row_alignment * 8;
        return (std::int64_t{width} * depth + unit - 1) / unit * row_alignment;
    }
    /// Whether it has pixels, and their size fits in a LONG.
    [[nodiscard]] bool has_valid_size() const noexcept {
        return width > 0 && height > 0 && stride() <= MAXLONG / height;
    }
    [[nodiscard]] std::size_t byte_count() const noexcept { return stride() * height; }
    [[nodiscard]] BYTE* row(int y) const noexcept {
        return pixels + stride() * (top_down ? y : height - 1 - y);
    }

    [[nodiscard]] DWORD get(const BYTE* row, int x) const noexcept;
    void set(BYTE* row, int x, DWORD pixel) const noexcept;

    // Colours are 0x00RRGGBB.
    [[nodiscard]] std::uint32_t color_of(DWORD pixel) const noexcept;
    [[nodiscard]] DWORD pixel_for(std::uint32_t color) const noexcept;
};

/// Gives the pixel of one raster that looks most like a pixel of another.
class PixelConverter {
public:
    PixelConverter(const Raster& from, const Raster& to);

    /// Pixels then keep all their bits, and so their alpha.
    [[nodiscard]] bool changes_nothing() const noexcept { return same_; }
    DWORD operator()(DWORD pixel);

private:
    const Raster& from_;
    const Raster& to_;
    const bool same_;
    std::vector<DWORD> by_index_;
    std::unordered_map<DWORD, DWORD> nearest_;
};

/// Copies what overlaps when the top of `from` lies on row `top` of `to`.
void copy_pixels(const Raster& from, const Raster& to, int top = 0);

/// A negative width or height runs backwards from the corner.
struct Area {
    int x, y, width, height;
};

/// Scales an area of `from` to one of `to`, and combines them by the truth table of a ternary
/// raster operation. What lies outside either raster is left out.
void blit(const Raster& from, Area source, const Raster& to, Area target, BYTE operation = 0xcc,
          std::uint32_t pattern_color = 0);

} // namespace glport::win32
