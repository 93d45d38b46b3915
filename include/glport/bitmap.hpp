#pragma once

#include <glport/geometry.hpp>

#include <cstddef>
#include <cstdint>

namespace glport {

/// Byte layouts name their bytes in memory order. The others are as in a Windows DIB.
enum class PixelLayout {
    bgra8,
    bgr8,
    rgba8,
    rgb8,
    rgb565,   ///< Little-endian 16 bits, red highest.
    rgb555,   ///< Little-endian 16 bits, red highest, top bit unused.
    indexed8, ///< A palette index in each byte. Colours go to the nearest entry.
    indexed4, ///< Two palette indices in each byte, the left pixel in the high half.
    mono1,    ///< Always refused, as Windows refuses it.
};

enum class RowOrder { top_down, bottom_up };

/// Pixels in the caller's memory, which must outlive the surface and its last binding.
///
/// glport reads them when a thread binds the surface. It writes them when that thread releases,
/// switches, swaps or calls Surface::flush. It never touches the padding between rows.
struct Bitmap {
    void* pixels = nullptr; ///< The lowest address, whatever the row order.
    Size size;
    std::ptrdiff_t stride = 0; ///< Bytes from one row to the next; 0 for rows with no padding.
    PixelLayout layout = PixelLayout::bgra8;
    RowOrder row_order = RowOrder::top_down;
    const std::uint32_t* palette = nullptr; ///< 0x00RRGGBB entries for indexed layouts; copied.
    std::size_t palette_size = 0;
};

} // namespace glport
