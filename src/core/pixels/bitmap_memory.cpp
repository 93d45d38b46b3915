#include "core/pixels/bitmap_memory.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace glport::detail {
namespace {

// Far beyond any real bitmap, and small enough that no address can overflow.
constexpr std::ptrdiff_t max_bitmap_bytes = INT32_MAX;

std::ptrdiff_t row_bytes(const Bitmap& bitmap) noexcept {
    return (std::ptrdiff_t{bitmap.size.width} * bits_per_pixel(bitmap.layout) + 7) / 8;
}

} // namespace

Result<std::unique_ptr<BitmapMemory>> BitmapMemory::create(const Bitmap& bitmap) {
    const int bits = bits_per_pixel(bitmap.layout);
    if (bits == 0)
        return refusal(Errc::invalid_argument, "Bitmap::layout is not a PixelLayout");
    if (bitmap.row_order != RowOrder::top_down && bitmap.row_order != RowOrder::bottom_up)
        return refusal(Errc::invalid_argument, "Bitmap::row_order is not a RowOrder");
    if (bits < 4)
        return refusal(Errc::unsupported_format,
                       "GL cannot draw to a monochrome bitmap; use at least 4 bits a pixel");
    if (!bitmap.pixels)
        return refusal(Errc::invalid_argument, "Bitmap::pixels is null");
    if (bitmap.stride != 0 && bitmap.stride < row_bytes(bitmap))
        return refusal(Errc::invalid_argument,
                       "Bitmap::stride is {}, but a row takes {} bytes; for rows that go upward, "
                       "use RowOrder::bottom_up",
                       bitmap.stride, row_bytes(bitmap));
    if (bitmap.stride > max_bitmap_bytes / bitmap.size.height)
        return refusal(
            Errc::invalid_argument,
            "Bitmap::stride is {}, so {} rows would span more than the limit of {} bytes",
            bitmap.stride, bitmap.size.height, max_bitmap_bytes);
    std::span<const std::uint32_t> palette;
    if (bits <= 8) {
        if (!bitmap.palette || bitmap.palette_size == 0 || bitmap.palette_size > (1U << bits))
            return refusal(Errc::invalid_argument,
                           "a bitmap of {} bits a pixel needs a palette of 1 to {} entries", bits,
                           1U << bits);
        palette = {bitmap.palette, bitmap.palette_size};
    }
    return std::make_unique<BitmapMemory>(bitmap, palette);
}

BitmapMemory::BitmapMemory(const Bitmap& bitmap, std::span<const std::uint32_t> palette)
    : size(bitmap.size), pixels_(static_cast<std::uint8_t*>(bitmap.pixels)),
      width_(static_cast<std::size_t>(size.width)), height_(static_cast<std::size_t>(size.height)),
      stride_(static_cast<std::size_t>(bitmap.stride != 0 ? bitmap.stride : row_bytes(bitmap))),
      row_order_(bitmap.row_order), codec_(bitmap.layout, palette) {}

std::uint8_t* BitmapMemory::row(std::size_t from_bottom) const noexcept {
    return pixels_ +
           stride_ * (row_order_ == RowOrder::bottom_up ? from_bottom : height_ - 1 - from_bottom);
}

std::vector<Rgba> BitmapMemory::read_if_changed(BitmapShadow& shadow) {
    std::vector<PixelCode> codes(width_ * height_);
    {
        const std::lock_guard lock(mutex_);
        for (std::size_t y = 0; y < height_; ++y)
            codec_.load(row(y), {&codes[y * width_], width_});
        shadow.writes_seen = writes_;
    }
    if (codes == shadow.codes)
        return {};
    std::vector<Rgba> picture(codes.size());
    codec_.decode(codes, picture.data());
    shadow.codes = std::move(codes);
    return picture;
}

void BitmapMemory::write(const std::vector<Rgba>& picture, BitmapShadow& shadow) {
    std::vector<PixelCode> drawn(width_);
    std::vector<PixelCode> merged(width_);
    shadow.codes.resize(width_ * height_);
    const std::lock_guard lock(mutex_);
    // If another thread has written meanwhile, its pixels stay wherever this one drew nothing new.
    const bool alone = shadow.writes_seen == writes_;
    for (std::size_t y = 0; y < height_; ++y) {
        PixelCode* const before = &shadow.codes[y * width_];
        codec_.encode(&picture[y * width_], drawn);
        if (!alone) {
            codec_.load(row(y), merged);
            for (std::size_t x = 0; x < width_; ++x)
                merged[x] = drawn[x] != before[x] ? drawn[x] : merged[x];
        }
        codec_.store(alone ? drawn : merged, row(y));
        std::copy(drawn.begin(), drawn.end(), before);
    }
    ++writes_;
    if (alone)
        shadow.writes_seen = writes_;
}

} // namespace glport::detail
