#pragma once

#include <glport/bitmap.hpp>

#include <array>
#include <span>
#include <vector>

namespace glport::detail {

/// A pixel's bits as they stand in a bitmap, little-endian.
using PixelCode = std::uint32_t;
/// As GL_RGBA with GL_UNSIGNED_BYTE.
using Rgba = std::array<std::uint8_t, 4>;

/// 0 for a value that is no layout.
int bits_per_pixel(PixelLayout layout) noexcept;

/// Converts rows between a bitmap's layout and GL's.
class PixelCodec {
public:
    PixelCodec(PixelLayout layout, std::span<const std::uint32_t> palette);

    void load(const std::uint8_t* row, std::span<PixelCode> codes) const noexcept;
    void store(std::span<const PixelCode> codes, std::uint8_t* row) const noexcept;
    void decode(std::span<const PixelCode> codes, Rgba* colours) const noexcept;
    void encode(const Rgba* colours, std::span<PixelCode> codes) const noexcept;

private:
    [[nodiscard]] PixelCode nearest_entry(Rgba colour) const noexcept;

    PixelLayout layout_;
    std::vector<Rgba> palette_;
};

} // namespace glport::detail
