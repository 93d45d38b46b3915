#pragma once

// Device-independent bitmaps as programs and files describe them: a BITMAPINFO and its bits.

#include "gdi/bitmap/raster.hpp"

#include <optional>
#include <span>

namespace glport::win32 {

struct DibHeader {
    Raster raster; ///< With no pixels, and no colours until read_colors.
    DWORD compression = BI_RGB;
    DWORD compressed_size = 0;
    DWORD color_count = 0;
    /// Where the colour table starts, and the size of an entry: an RGBQUAD or an RGBTRIPLE.
    std::size_t colors_offset = 0;
    std::size_t color_size = 0;

    [[nodiscard]] bool run_length_encoded() const noexcept {
        return compression == BI_RLE4 || compression == BI_RLE8;
    }
};

/// The most bytes that a header and its colours take.
inline constexpr std::size_t longest_dib_info = sizeof(BITMAPV5HEADER) + 256 * sizeof(RGBQUAD);

/// Reads any version of the header, which may be unaligned. Empty if it makes no sense.
/// Set `read_masks` to false if BI_BITFIELDS asks for masks instead of giving them.
std::optional<DibHeader> read_dib_header(const void* info, bool read_masks = true);

/// With a palette, the table holds indices into it (DIB_PAL_COLORS).
void read_colors(DibHeader& header, const void* info, const Palette* palette);
void write_colors(const DibHeader& header, void* info, bool as_indices) noexcept;

BITMAPINFOHEADER info_header_of(const Raster& raster) noexcept;

/// The most pixels that run-length encoded data, however short, may expand to.
inline constexpr std::int64_t most_encoded_pixels = std::int64_t{4096} * 4096;

/// A run of one pixel takes two bytes, and so does the end of a row.
constexpr std::size_t longest_encoding(std::int64_t pixels) noexcept {
    return static_cast<std::size_t>(4 * pixels + 1024);
}

/// Decodes into the top left of `to`. Fails with the last error set.
bool decode_run_lengths(const DibHeader& header, std::span<const BYTE> data, const Raster& to);

} // namespace glport::win32
