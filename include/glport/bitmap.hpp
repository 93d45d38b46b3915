/// \file
/// Pixels in the caller's memory that a context can draw to.

#pragma once

#include <glport/geometry.hpp>

#include <cstddef>
#include <cstdint>

namespace glport {

/// How a Bitmap stores one pixel. The first four name their bytes in memory order. The others are
/// as in a Windows device-independent bitmap (DIB).
enum class PixelLayout {
    bgra8,    ///< Blue, green, red and alpha bytes.
    bgr8,     ///< Blue, green and red bytes.
    rgba8,    ///< Red, green, blue and alpha bytes.
    rgb8,     ///< Red, green and blue bytes.
    rgb565,   ///< Little-endian 16 bits, red highest.
    rgb555,   ///< Little-endian 16 bits, red highest, top bit unused.
    indexed8, ///< A palette index in each byte. Colours go to the nearest entry.
    indexed4, ///< Two palette indices in each byte, the left pixel in the high half.
    mono1,    ///< Always refused, as Windows refuses it.
};

/// Which row of a Bitmap comes first in memory.
enum class RowOrder {
    top_down,  ///< The top row, as in most image files.
    bottom_up, ///< The bottom row, as in GL.
};

/// Pixels in the caller's memory, which must outlive the surface and its last binding.
///
/// glport reads them when a thread binds the surface. It writes them when that thread releases,
/// switches, swaps or calls Surface::flush. It never touches the padding between rows.
struct Bitmap {
    void* pixels = nullptr;    ///< The lowest address, whatever the row order.
    Size size;                 ///< The width and height in pixels.
    std::ptrdiff_t stride = 0; ///< Bytes from one row to the next; 0 for rows with no padding.
    PixelLayout layout = PixelLayout::bgra8; ///< How each pixel is stored.
    RowOrder row_order = RowOrder::top_down; ///< Which row comes first.
    const std::uint32_t* palette = nullptr;  ///< 0x00RRGGBB entries for indexed layouts; copied.
    std::size_t palette_size = 0;            ///< The number of entries in `palette`.
};

} // namespace glport
