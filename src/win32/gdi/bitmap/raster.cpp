#include "gdi/bitmap/raster.hpp"

#include <bit>

namespace glport::win32 {
namespace {

/// Repeats the bits to fill the new width, so that the brightest value stays the brightest.
DWORD rescale(DWORD value, int from_bits, int to_bits) noexcept {
    std::uint64_t repeated = value;
    int bits = from_bits;
    for (; bits < to_bits; bits += from_bits)
        repeated = repeated << from_bits | value;
    return static_cast<DWORD>(repeated >> (bits - to_bits));
}

int width_of(DWORD mask) noexcept {
    return static_cast<int>(std::bit_width(mask)) - std::countr_zero(mask);
}

DWORD combine(BYTE operation, DWORD pattern, DWORD source, DWORD target) noexcept {
    DWORD result = 0;
    for (int term = 0; term < 8; ++term)
        if (operation >> term & 1)
            result |= (term & 4 ? pattern : ~pattern) & (term & 2 ? source : ~source) &
                      (term & 1 ? target : ~target);
    return result;
}

/// One direction of a blit.
struct Span {
    std::int64_t start, length, limit;

    [[nodiscard]] std::int64_t lowest() const noexcept {
        return length < 0 ? start + length + 1 : start;
    }
};

/// Each place of the target that is drawn, with the place of the source that it shows.
std::vector<std::pair<int, int>> map_span(Span source, Span target) {
    std::vector<std::pair<int, int>> places;
    const std::int64_t end = std::min(target.lowest() + std::abs(target.length), target.limit);
    for (auto place = std::max<std::int64_t>(target.lowest(), 0); place < end; ++place) {
        const std::int64_t from =
            source.start + std::abs(place - target.start) * source.length / std::abs(target.length);
        if (source.length != 0 && from >= 0 && from < source.limit)
            places.emplace_back(static_cast<int>(place), static_cast<int>(from));
    }
    return places;
}

} // namespace

ChannelMasks default_masks(int depth) noexcept {
    return depth == 16 ? ChannelMasks{0x7c00, 0x3e0, 0x1f} : ChannelMasks{0xff0000, 0xff00, 0xff};
}

DWORD Raster::get(const BYTE* row, int x) const noexcept {
    const std::uint64_t bit = static_cast<std::uint64_t>(x) * depth;
    row += bit / 8;
    if (depth < 8)
        return *row >> (8 - depth - bit % 8) & ((1U << depth) - 1);
    DWORD pixel = 0;
    for (int shift = 0; shift < depth; shift += 8)
        pixel |= DWORD{*row++} << shift;
    return pixel;
}

void Raster::set(BYTE* row, int x, DWORD pixel) const noexcept {
    const std::uint64_t bit = static_cast<std::uint64_t>(x) * depth;
    row += bit / 8;
    if (depth < 8) {
        const auto shift = 8 - depth - bit % 8;
        const DWORD mask = ((1U << depth) - 1) << shift;
        *row = (*row & ~mask) | (pixel << shift & mask);
        return;
    }
    for (int shift = 0; shift < depth; shift += 8)
        *row++ = pixel >> shift;
}

std::uint32_t Raster::color_of(DWORD pixel) const noexcept {
    if (depth <= 8)
        return pixel < colors.size() ? colors[pixel] : 0;
    std::uint32_t color = 0;
    for (const DWORD mask : masks)
        color = color << 8 |
                (mask ? rescale((pixel & mask) >> std::countr_zero(mask), width_of(mask), 8) : 0);
    return color;
}

DWORD Raster::pixel_for(std::uint32_t color) const noexcept {
    if (depth <= 8)
        return nearest_index(colors, color);
    DWORD pixel = 0;
    int shift = 24;
    for (const DWORD mask : masks) {
        shift -= 8;
        if (mask)
            pixel |=
                rescale(LOBYTE(color >> shift), 8, width_of(mask)) << std::countr_zero(mask) & mask;
    }
    return pixel;
}

PixelConverter::PixelConverter(const Raster& from, const Raster& to)
    : from_(from), to_(to),
      same_(from.depth <= 8 ? from.depth == to.depth && from.colors == to.colors
                            : to.depth > 8 && from.masks == to.masks) {
    if (!same_ && from.depth <= 8)
        for (DWORD index = 0; index < 1U << from.depth; ++index)
            by_index_.push_back(to.pixel_for(from.color_of(index)));
}

DWORD PixelConverter::operator()(DWORD pixel) {
    constexpr std::size_t most_remembered = 1 << 16;
    if (same_)
        return pixel;
    if (from_.depth <= 8)
        return by_index_[pixel];
    if (to_.depth > 8)
        return to_.pixel_for(from_.color_of(pixel));
    if (nearest_.size() == most_remembered)
        nearest_.clear();
    const auto [entry, is_new] = nearest_.try_emplace(pixel);
    if (is_new)
        entry->second = to_.pixel_for(from_.color_of(pixel));
    return entry->second;
}

void copy_pixels(const Raster& from, const Raster& to, int top) {
    PixelConverter convert(from, to);
    const int width = std::min(from.width, to.width);
    const bool whole_bytes = convert.changes_nothing() && from.depth == to.depth && to.depth >= 8;
    for (const auto& [y, source_y] :
         map_span({0, from.height, from.height}, {top, from.height, to.height})) {
        const BYTE* const source = from.row(source_y);
        BYTE* const target = to.row(y);
        if (whole_bytes)
            std::memmove(target, source, static_cast<std::size_t>(width) * (to.depth / 8));
        else
            for (int x = 0; x < width; ++x)
                to.set(target, x, convert(from.get(source, x)));
    }
}

void blit(const Raster& from, Area source, const Raster& to, Area target, BYTE operation,
          std::uint32_t pattern_color) {
    constexpr BYTE plain_copy = 0xcc;
    Raster input = from;
    std::vector<BYTE> untouched;
    if (from.pixels == to.pixels) {
        untouched.assign(from.pixels, from.pixels + from.byte_count());
        input.pixels = untouched.data();
    }
    PixelConverter convert(input, to);
    const DWORD pattern = to.pixel_for(pattern_color);
    const auto columns =
        map_span({source.x, source.width, from.width}, {target.x, target.width, to.width});
    for (const auto& [y, source_y] :
         map_span({source.y, source.height, from.height}, {target.y, target.height, to.height})) {
        const BYTE* const source_row = input.row(source_y);
        BYTE* const row = to.row(y);
        for (const auto& [x, source_x] : columns) {
            const DWORD pixel = convert(input.get(source_row, source_x));
            to.set(row, x,
                   operation == plain_copy ? pixel
                                           : combine(operation, pattern, pixel, to.get(row, x)));
        }
    }
}

} // namespace glport::win32
