#pragma once

#include <glport/result.hpp>

#include "core/pixels/pixel_codec.hpp"

#include <functional>
#include <memory>
#include <mutex>

namespace glport::detail {

/// What one drawable last read from a bitmap or wrote to it.
struct BitmapShadow {
    std::vector<std::uint8_t> rows; ///< In the bitmap's layout, bottom row first, with no padding.
    std::uint64_t writes_seen = 0;
};

/// The caller's pixels. Pictures pass in and out as BGRA bytes, bottom row first.
class BitmapMemory {
public:
    /// For a bitmap whose size has been checked.
    static Result<std::unique_ptr<BitmapMemory>> create(const Bitmap& bitmap);
    BitmapMemory(const Bitmap& bitmap, std::span<const std::uint32_t> palette);

    /// Empty if the memory is as the shadow has it, so the drawable keeps its better precision.
    /// The picture is the shadow itself if that has the layout of one, and is otherwise in `room`.
    std::span<const std::uint8_t> read_if_changed(BitmapShadow& shadow,
                                                  std::vector<std::uint8_t>& room);

    /// Fetches `count` rows of the picture, from the row `first` upward.
    using FetchRows = std::function<Result<void>(int first, int count, std::uint8_t* to)>;
    /// `leaving` says that the thread lets go, after which the caller may change the memory.
    Result<void> write(BitmapShadow& shadow, bool leaving, const FetchRows& fetch);

    const Size size;

private:
    [[nodiscard]] std::uint8_t* row(std::size_t from_bottom) const noexcept;
    void settle();

    std::uint8_t* const pixels_;
    const std::size_t width_, height_, row_bytes_, stride_;
    const RowOrder row_order_;
    /// Whether a row, and the whole memory, is laid out as in a picture.
    const bool is_bgra_, is_picture_;
    std::mutex mutex_;
    PixelCodec codec_;
    std::vector<std::uint8_t> strip_;
    std::uint64_t writes_ = 0;
    /// A flush leaves its shadow behind the memory, and the copy is made only if someone needs it.
    BitmapShadow* unsettled_ = nullptr;
};

} // namespace glport::detail
