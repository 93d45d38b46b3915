#include "core/pixels/bitmap_memory.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <cstring>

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
      row_bytes_(static_cast<std::size_t>(row_bytes(bitmap))),
      stride_(static_cast<std::size_t>(bitmap.stride != 0 ? bitmap.stride : row_bytes(bitmap))),
      row_order_(bitmap.row_order), is_bgra_(bitmap.layout == PixelLayout::bgra8),
      is_picture_(is_bgra_ && row_order_ == RowOrder::bottom_up && stride_ == row_bytes_),
      codec_(bitmap.layout, width_, palette) {}

std::uint8_t* BitmapMemory::row(std::size_t from_bottom) const noexcept {
    return pixels_ +
           stride_ * (row_order_ == RowOrder::bottom_up ? from_bottom : height_ - 1 - from_bottom);
}

void BitmapMemory::settle() {
    if (!unsettled_)
        return;
    for (std::size_t y = 0; y < height_; ++y)
        std::memcpy(&unsettled_->rows[y * row_bytes_], row(y), row_bytes_);
    unsettled_ = nullptr;
}

std::span<const std::uint8_t> BitmapMemory::read_if_changed(BitmapShadow& shadow,
                                                            std::vector<std::uint8_t>& room) {
    const std::lock_guard lock(mutex_);
    bool same = !shadow.rows.empty() && unsettled_ != &shadow;
    for (std::size_t y = 0; same && y < height_; ++y)
        same = std::memcmp(&shadow.rows[y * row_bytes_], row(y), row_bytes_) == 0;
    room.resize(same || is_bgra_ ? 0 : 4 * width_ * height_);
    shadow.rows.resize(row_bytes_ * height_);
    if (unsettled_ != &shadow)
        settle();
    unsettled_ = same ? nullptr : &shadow;
    settle();
    shadow.writes_seen = writes_;
    if (same)
        return {};
    if (is_bgra_)
        return shadow.rows;
    for (std::size_t y = 0; y < height_; ++y)
        codec_.decode(&shadow.rows[y * row_bytes_], &room[4 * width_ * y]);
    return room;
}

Result<void> BitmapMemory::write(BitmapShadow& shadow, bool leaving, const FetchRows& fetch) {
    // A strip stays in the cache from the driver to the memory and the shadow.
    constexpr std::size_t strip_bytes = std::size_t{256} << 10;
    const std::size_t strip_rows = std::clamp<std::size_t>(strip_bytes / (4 * width_), 1, height_);
    const std::lock_guard lock(mutex_);
    shadow.rows.resize(row_bytes_ * height_);
    strip_.resize(4 * width_ * strip_rows + row_bytes_);
    if (unsettled_ != &shadow)
        settle();
    // If another thread has written meanwhile, its pixels stay wherever this one drew nothing new.
    const bool alone = shadow.writes_seen == writes_++;
    if (alone) {
        shadow.writes_seen = writes_;
        unsettled_ = &shadow;
    }
    const bool in_place = alone && is_picture_;
    const std::size_t step = in_place && !leaving ? height_ : strip_rows;
    std::uint8_t* const drawn = &strip_[4 * width_ * strip_rows];
    for (std::size_t first = 0; first < height_; first += step) {
        const std::size_t count = std::min(step, height_ - first);
        if (auto fetched = fetch(static_cast<int>(first), static_cast<int>(count),
                                 in_place ? row(first) : strip_.data());
            !fetched)
            return fetched;
        for (std::size_t y = first; y < first + count; ++y) {
            std::uint8_t* const before = &shadow.rows[y * row_bytes_];
            if (!in_place)
                codec_.encode(&strip_[4 * width_ * (y - first)], alone ? row(y) : drawn);
            if (!alone)
                codec_.merge(drawn, before, row(y));
            if (!alone || leaving)
                std::memcpy(before, alone ? row(y) : drawn, row_bytes_);
        }
    }
    if (leaving)
        unsettled_ = nullptr;
    return {};
}

} // namespace glport::detail
