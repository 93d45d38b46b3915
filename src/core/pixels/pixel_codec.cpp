// Each layout has a loop of its own with no branch in it, so that compilers vectorise it.

#include "core/pixels/pixel_codec.hpp"

#include <algorithm>
#include <bit>
#include <climits>
#include <cstring>

namespace glport::detail {
namespace {

using Byte = std::uint8_t;
/// 0xAARRGGBB.
using Colour = std::uint32_t;
constexpr Colour opaque = 0xFF000000, red_green_blue = 0xFFFFFF;
constexpr int recent_bits = 12;

/// Reads or writes a little-endian value.
template <int Bytes>
std::uint32_t load(const Byte* at) noexcept {
    std::uint32_t value = 0;
    if constexpr (std::endian::native == std::endian::little && Bytes == 4)
        std::memcpy(&value, at, Bytes);
    else
        for (int byte = 0; byte < Bytes; ++byte)
            value |= std::uint32_t{at[byte]} << (8 * byte);
    return value;
}

template <int Bytes>
void store(std::uint32_t value, Byte* at) noexcept {
    if constexpr (std::endian::native == std::endian::little && Bytes == 4)
        std::memcpy(at, &value, Bytes);
    else
        for (int byte = 0; byte < Bytes; ++byte)
            at[byte] = static_cast<Byte>(value >> (8 * byte));
}

template <int From, int To, class Convert>
void convert_row(const Byte* from, std::size_t width, Byte* to, Convert convert) noexcept {
    for (std::size_t x = 0; x < width; ++x)
        store<To>(convert(load<From>(from + x * From)), to + x * To);
}

constexpr Colour swapped(Colour colour) noexcept {
    return (colour & 0xFF00FF00) | (colour >> 16 & 0xFF) | (colour & 0xFF) << 16;
}

/// To the nearest, between channels whose largest values these are.
template <unsigned From, unsigned To>
constexpr unsigned rescale(unsigned value) noexcept {
    return static_cast<std::uint16_t>((value & From) * To + From / 2) / From;
}

template <int GreenBits>
struct Packed16 {
    static constexpr unsigned green = (1U << GreenBits) - 1;

    static constexpr Colour unpack(unsigned code) noexcept {
        return opaque | rescale<31, 255>(code >> (5 + GreenBits)) << 16 |
               rescale<green, 255>(code >> 5) << 8 | rescale<31, 255>(code);
    }
    static constexpr unsigned pack(Colour colour) noexcept {
        return rescale<255, 31>(colour >> 16) << (5 + GreenBits) |
               rescale<255, green>(colour >> 8) << 5 | rescale<255, 31>(colour);
    }
};

constexpr unsigned nibble_shift(std::size_t x) noexcept {
    return x % 2 == 0 ? 4 : 0;
}

unsigned nibble(const Byte* row, std::size_t x) noexcept {
    return row[x / 2] >> nibble_shift(x) & 0xFU;
}

void set_nibble(Byte* row, std::size_t x, unsigned value) noexcept {
    row[x / 2] =
        static_cast<Byte>((row[x / 2] & ~(0xFU << nibble_shift(x))) | value << nibble_shift(x));
}

} // namespace

int bits_per_pixel(PixelLayout layout) noexcept {
    switch (layout) {
    case PixelLayout::bgra8:
    case PixelLayout::rgba8: return 32;
    case PixelLayout::bgr8:
    case PixelLayout::rgb8: return 24;
    case PixelLayout::rgb565:
    case PixelLayout::rgb555: return 16;
    case PixelLayout::indexed8: return 8;
    case PixelLayout::indexed4: return 4;
    case PixelLayout::mono1: return 1;
    }
    return 0;
}

void swap_red_and_blue(const Byte* from, std::size_t pixels, Byte* to) noexcept {
    convert_row<4, 4>(from, pixels, to, [](Colour colour) { return swapped(colour); });
}

PixelCodec::PixelCodec(PixelLayout layout, std::size_t width,
                       std::span<const std::uint32_t> palette)
    : layout_(layout), width_(width), palette_(palette.begin(), palette.end()) {
    // A palette's first entry is the nearest to its own colour, so this is true of every slot.
    if (!palette.empty())
        recent_.assign(std::size_t{1} << recent_bits, palette[0] & red_green_blue);
}

void PixelCodec::decode(const Byte* row, Byte* bgra) const noexcept {
    const auto entry = [this](unsigned index) {
        return opaque | (index < palette_.size() ? palette_[index] : 0);
    };
    switch (layout_) {
    case PixelLayout::bgra8: std::memcpy(bgra, row, 4 * width_); break;
    case PixelLayout::rgba8: return swap_red_and_blue(row, width_, bgra);
    case PixelLayout::bgr8:
        return convert_row<3, 4>(row, width_, bgra, [](Colour colour) { return opaque | colour; });
    case PixelLayout::rgb8:
        return convert_row<3, 4>(row, width_, bgra,
                                 [](Colour colour) { return opaque | swapped(colour); });
    case PixelLayout::rgb565:
        return convert_row<2, 4>(row, width_, bgra,
                                 [](unsigned code) { return Packed16<6>::unpack(code); });
    case PixelLayout::rgb555:
        return convert_row<2, 4>(row, width_, bgra,
                                 [](unsigned code) { return Packed16<5>::unpack(code); });
    case PixelLayout::indexed8: return convert_row<1, 4>(row, width_, bgra, entry);
    default:
        for (std::size_t x = 0; x < width_; ++x)
            store<4>(entry(nibble(row, x)), bgra + 4 * x);
    }
}

void PixelCodec::encode(const Byte* bgra, Byte* row) noexcept {
    // Each pixel but the last is stored as four bytes, of which the next pixel overwrites one.
    const auto three_bytes = [&](auto convert) {
        const std::size_t last = width_ - 1;
        for (std::size_t x = 0; x < last; ++x)
            store<4>(convert(load<4>(bgra + 4 * x)), row + 3 * x);
        store<3>(convert(load<4>(bgra + 4 * last)), row + 3 * last);
    };
    switch (layout_) {
    case PixelLayout::bgra8: std::memcpy(row, bgra, 4 * width_); break;
    case PixelLayout::rgba8: return swap_red_and_blue(bgra, width_, row);
    case PixelLayout::bgr8: return three_bytes([](Colour colour) { return colour; });
    case PixelLayout::rgb8: return three_bytes([](Colour colour) { return swapped(colour); });
    case PixelLayout::rgb565:
        return convert_row<4, 2>(bgra, width_, row,
                                 [](Colour colour) { return Packed16<6>::pack(colour); });
    case PixelLayout::rgb555:
        return convert_row<4, 2>(bgra, width_, row,
                                 [](Colour colour) { return Packed16<5>::pack(colour); });
    case PixelLayout::indexed8:
        return convert_row<4, 1>(bgra, width_, row,
                                 [this](Colour colour) { return nearest_entry(colour); });
    default:
        for (std::size_t x = 0; x < width_; ++x)
            set_nibble(row, x, nearest_entry(load<4>(bgra + 4 * x)));
    }
}

void PixelCodec::merge(const Byte* drawn, const Byte* before, Byte* row) const noexcept {
    const auto bytes = static_cast<std::size_t>(bits_per_pixel(layout_) / 8);
    for (std::size_t x = 0; x < width_; ++x) {
        const std::size_t at = x * bytes;
        if (bytes == 0 && nibble(drawn, x) != nibble(before, x))
            set_nibble(row, x, nibble(drawn, x));
        else if (std::memcmp(drawn + at, before + at, bytes) != 0)
            std::memcpy(row + at, drawn + at, bytes);
    }
}

Byte PixelCodec::nearest_entry(Colour colour) noexcept {
    colour &= red_green_blue;
    constexpr std::uint32_t golden_ratio = 0x9E3779B1;
    std::uint32_t& slot = recent_[colour * golden_ratio >> (32 - recent_bits)];
    if ((slot & red_green_blue) != colour) {
        int least = INT_MAX;
        for (std::uint32_t entry = 0; entry < palette_.size(); ++entry) {
            int distance = 0;
            for (const int shift : {0, 8, 16}) {
                const int difference = static_cast<Byte>(palette_[entry] >> shift) -
                                       static_cast<Byte>(colour >> shift);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                slot = entry << 24 | colour;
            }
        }
    }
    return static_cast<Byte>(slot >> 24);
}

} // namespace glport::detail
