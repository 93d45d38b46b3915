#include <support/bitmap_memory.hpp>

#include <algorithm>
#include <array>

namespace test {
namespace {

using glport::PixelLayout;

constexpr int guard_bytes = 64;
constexpr std::uint8_t guard_value = 0xa5;
constexpr std::array<Color, 8> palette{cyan, black, yellow, red, white, blue, magenta, green};

/// Where each channel lies in a little-endian pixel. Indexed layouts have no channels.
struct Packing {
    int bits;
    std::array<int, 3> shift;
    std::array<unsigned, 3> max;
};

Packing packing_of(PixelLayout layout) {
    switch (layout) {
    case PixelLayout::bgra8: return {32, {16, 8, 0}, {255, 255, 255}};
    case PixelLayout::bgr8: return {24, {16, 8, 0}, {255, 255, 255}};
    case PixelLayout::rgba8: return {32, {0, 8, 16}, {255, 255, 255}};
    case PixelLayout::rgb8: return {24, {0, 8, 16}, {255, 255, 255}};
    case PixelLayout::rgb565: return {16, {11, 5, 0}, {31, 63, 31}};
    case PixelLayout::rgb555: return {16, {10, 5, 0}, {31, 31, 31}};
    case PixelLayout::indexed8: return {8, {}, {}};
    case PixelLayout::indexed4: return {4, {}, {}};
    case PixelLayout::mono1: break;
    }
    return {1, {}, {}};
}

Color decode(const Packing& packing, std::uint32_t pixel) {
    constexpr Color outside_palette = 0x123456;
    if (packing.bits <= 8)
        return pixel < palette.size() ? palette[pixel] : outside_palette;
    Color color = 0;
    for (int c = 0; c < 3; ++c)
        color = color << 8 | (pixel >> packing.shift[c] & packing.max[c]) * 255 / packing.max[c];
    return color;
}

std::uint32_t encode(const Packing& packing, Color color) {
    if (packing.bits <= 8)
        return std::find(palette.begin(), palette.end(), color) - palette.begin();
    std::uint32_t pixel = packing.bits == 32 ? 0xff000000 : 0;
    for (int c = 0; c < 3; ++c)
        pixel |= (color >> (16 - 8 * c) & 255) * packing.max[c] / 255 << packing.shift[c];
    return pixel;
}

} // namespace

BitmapMemory::BitmapMemory(glport::Size size, const BitmapShape& shape)
    : size_(size), shape_(shape), bits_(packing_of(shape.layout).bits),
      row_bytes_((size.width * bits_ + 7) / 8),
      bytes_(2 * guard_bytes + (row_bytes_ + shape.padding) * size.height, guard_value) {
    write(Image::filled(size, black));
}

glport::Bitmap BitmapMemory::bitmap() {
    glport::Bitmap bitmap{&bytes_[guard_bytes], size_,
                          shape_.padding ? row_bytes_ + shape_.padding : 0, shape_.layout,
                          shape_.row_order};
    if (bits_ <= 8) {
        bitmap.palette = palette.data();
        bitmap.palette_size = bits_ == 1 ? 2 : palette.size();
    }
    return bitmap;
}

int BitmapMemory::row_start(int y) const {
    const int row = shape_.row_order == glport::RowOrder::top_down ? y : size_.height - 1 - y;
    return guard_bytes + row * (row_bytes_ + shape_.padding);
}

Image BitmapMemory::read() const {
    const Packing packing = packing_of(shape_.layout);
    return Image::of(size_, [&](int x, int y) {
        const std::uint8_t* at = &bytes_[row_start(y) + x * bits_ / 8];
        std::uint32_t pixel = 0;
        if (bits_ < 8)
            pixel = *at >> (8 - bits_ - x * bits_ % 8) & ((1U << bits_) - 1);
        for (int byte = 0; byte < bits_ / 8; ++byte)
            pixel |= std::uint32_t{at[byte]} << 8 * byte;
        return decode(packing, pixel);
    });
}

void BitmapMemory::write(const Image& image) {
    const Packing packing = packing_of(shape_.layout);
    for (int y = 0; y < size_.height; ++y) {
        std::fill_n(&bytes_[row_start(y)], row_bytes_, 0);
        for (int x = 0; x < size_.width; ++x) {
            std::uint8_t* at = &bytes_[row_start(y) + x * bits_ / 8];
            const std::uint32_t pixel = encode(packing, image.at(x, y));
            if (bits_ < 8)
                *at |= pixel << (8 - bits_ - x * bits_ % 8);
            for (int byte = 0; byte < bits_ / 8; ++byte)
                at[byte] = pixel >> 8 * byte & 255;
        }
    }
}

Finding BitmapMemory::padding_intact() const {
    std::vector<std::uint8_t> outside = bytes_;
    for (int y = 0; y < size_.height; ++y)
        std::fill_n(&outside[row_start(y)], row_bytes_, guard_value);
    for (std::size_t at = 0; at < outside.size(); ++at)
        if (outside[at] != guard_value)
            return {false, "byte " + std::to_string(at) + " is outside the rows, and was written"};
    return {true, "untouched padding"};
}

} // namespace test
