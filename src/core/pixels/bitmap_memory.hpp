#pragma once

#include <glport/result.hpp>

#include "core/pixels/pixel_codec.hpp"

#include <memory>
#include <mutex>

namespace glport::detail {

/// What one drawable last read from a bitmap or wrote to it.
struct BitmapShadow {
    std::vector<PixelCode> codes;
    std::uint64_t writes_seen = 0;
};

/// The caller's pixels. Pictures pass in and out as GL has them: RGBA, bottom row first.
class BitmapMemory {
public:
    /// For a bitmap whose size has been checked.
    static Result<std::unique_ptr<BitmapMemory>> create(const Bitmap& bitmap);
    BitmapMemory(const Bitmap& bitmap, std::span<const std::uint32_t> palette);

    /// Empty if the memory is as the shadow has it, so the drawable keeps its better precision.
    std::vector<Rgba> read_if_changed(BitmapShadow& shadow);
    void write(const std::vector<Rgba>& picture, BitmapShadow& shadow);

    const Size size;

private:
    [[nodiscard]] std::uint8_t* row(std::size_t from_bottom) const noexcept;

    std::uint8_t* const pixels_;
    const std::size_t width_, height_, stride_;
    const RowOrder row_order_;
    const PixelCodec codec_;
    std::mutex mutex_;
    std::uint64_t writes_ = 0;
};

} // namespace glport::detail
