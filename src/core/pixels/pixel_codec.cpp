#include "core/pixels/pixel_codec.hpp"

#include <climits>

namespace glport::detail {
namespace {

struct Channel {
    unsigned shift = 0;
    unsigned max = 0; ///< 0 if the layout lacks the channel.
};
using Channels = std::array<Channel, 4>;

constexpr Channels channels_of(PixelLayout layout) noexcept {
    switch (layout) {
    case PixelLayout::bgra8: return {{{16, 255}, {8, 255}, {0, 255}, {24, 255}}};
    case PixelLayout::bgr8: return {{{16, 255}, {8, 255}, {0, 255}, {}}};
    case PixelLayout::rgba8: return {{{0, 255}, {8, 255}, {16, 255}, {24, 255}}};
    case PixelLayout::rgb8: return {{{0, 255}, {8, 255}, {16, 255}, {}}};
    case PixelLayout::rgb565: return {{{11, 31}, {5, 63}, {0, 31}, {}}};
    case PixelLayout::rgb555: return {{{10, 31}, {5, 31}, {0, 31}, {}}};
    default: return {};
    }
}

constexpr unsigned rescale(unsigned value, unsigned from, unsigned to) noexcept {
    return from == to ? value : (value * to + from / 2) / from;
}

Rgba unpack(const Channels& channels, PixelCode code) noexcept {
    Rgba colour;
    for (std::size_t index = 0; index < colour.size(); ++index) {
        const auto [shift, max] = channels[index];
        colour[index] =
            static_cast<std::uint8_t>(max ? rescale(code >> shift & max, max, 255) : 255);
    }
    return colour;
}

PixelCode pack(const Channels& channels, Rgba colour) noexcept {
    PixelCode code = 0;
    for (std::size_t index = 0; index < colour.size(); ++index)
        code |= rescale(colour[index], 255, channels[index].max) << channels[index].shift;
    return code;
}

constexpr unsigned nibble_shift(std::size_t x) noexcept {
    return x % 2 == 0 ? 4 : 0;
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

PixelCodec::PixelCodec(PixelLayout layout, std::span<const std::uint32_t> palette)
    : layout_(layout) {
    for (const std::uint32_t entry : palette)
        palette_.push_back(unpack(channels_of(PixelLayout::bgr8), entry));
}

void PixelCodec::load(const std::uint8_t* row, std::span<PixelCode> codes) const noexcept {
    const int bytes = bits_per_pixel(layout_) / 8;
    for (std::size_t x = 0; x < codes.size(); ++x) {
        PixelCode code = bytes == 0 ? row[x / 2] >> nibble_shift(x) & 0xFU : 0;
        for (int byte = 0; byte < bytes; ++byte)
            code |= PixelCode{*row++} << (8 * byte);
        codes[x] = code;
    }
}

void PixelCodec::store(std::span<const PixelCode> codes, std::uint8_t* row) const noexcept {
    const int bytes = bits_per_pixel(layout_) / 8;
    for (std::size_t x = 0; x < codes.size(); ++x) {
        if (bytes == 0)
            row[x / 2] = static_cast<std::uint8_t>((row[x / 2] & ~(0xFU << nibble_shift(x))) |
                                                   codes[x] << nibble_shift(x));
        for (int byte = 0; byte < bytes; ++byte)
            *row++ = static_cast<std::uint8_t>(codes[x] >> (8 * byte));
    }
}

void PixelCodec::decode(std::span<const PixelCode> codes, Rgba* colours) const noexcept {
    const Channels channels = channels_of(layout_);
    for (const PixelCode code : codes)
        *colours++ = palette_.empty()         ? unpack(channels, code)
                     : code < palette_.size() ? palette_[code]
                                              : Rgba{0, 0, 0, 255};
}

void PixelCodec::encode(const Rgba* colours, std::span<PixelCode> codes) const noexcept {
    const Channels channels = channels_of(layout_);
    for (std::size_t x = 0; x < codes.size(); ++x) {
        if (x > 0 && colours[x] == colours[x - 1])
            codes[x] = codes[x - 1];
        else
            codes[x] = palette_.empty() ? pack(channels, colours[x]) : nearest_entry(colours[x]);
    }
}

PixelCode PixelCodec::nearest_entry(Rgba colour) const noexcept {
    PixelCode nearest = 0;
    int least = INT_MAX;
    for (PixelCode entry = 0; entry < palette_.size(); ++entry) {
        int distance = 0;
        for (std::size_t channel = 0; channel < 3; ++channel) {
            const int difference = palette_[entry][channel] - colour[channel];
            distance += difference * difference;
        }
        if (distance < least) {
            least = distance;
            nearest = entry;
        }
    }
    return nearest;
}

} // namespace glport::detail
