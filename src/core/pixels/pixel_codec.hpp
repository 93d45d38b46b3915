#pragma once

#include <glport/bitmap.hpp>

#include <span>
#include <vector>

namespace glport::detail {

/// 0 for a value that is no layout.
int bits_per_pixel(PixelLayout layout) noexcept;

/// Turns BGRA bytes into RGBA, or back. `to` may be `from`.
void swap_red_and_blue(const std::uint8_t* from, std::size_t pixels, std::uint8_t* to) noexcept;

/// Converts rows between a bitmap's layout and BGRA bytes, which is what most drivers keep.
class PixelCodec {
public:
    PixelCodec(PixelLayout layout, std::size_t width, std::span<const std::uint32_t> palette);

    void decode(const std::uint8_t* row, std::uint8_t* bgra) const noexcept;
    void encode(const std::uint8_t* bgra, std::uint8_t* row) noexcept;
    /// Copies to `row` the pixels in which `drawn` differs from `before`.
    void merge(const std::uint8_t* drawn, const std::uint8_t* before,
               std::uint8_t* row) const noexcept;

private:
    std::uint8_t nearest_entry(std::uint32_t colour) noexcept;

    PixelLayout layout_;
    std::size_t width_;
    std::vector<std::uint32_t> palette_;
    /// Colours that were looked up lately, by a hash, each with its entry in place of alpha.
    std::vector<std::uint32_t> recent_;
};

} // namespace glport::detail
