#include "gdi/bitmap/bitmap.hpp"

#include "base/immortal.hpp"
#include "gdi/bitmap/dib.hpp"

#include <sys/mman.h>

namespace glport::win32 {
namespace {

struct Encoding {
    int depth;
    ChannelMasks masks;
    PixelLayout layout;
};

constexpr Encoding gl_encodings[] = {
    {32, {0xff0000, 0xff00, 0xff}, PixelLayout::bgra8},
    {32, {0xff, 0xff00, 0xff0000}, PixelLayout::rgba8},
    {24, {0xff0000, 0xff00, 0xff}, PixelLayout::bgr8},
    {16, {0x7c00, 0x3e0, 0x1f}, PixelLayout::rgb555},
    {16, {0xf800, 0x7e0, 0x1f}, PixelLayout::rgb565},
    {8, {}, PixelLayout::indexed8},
    {4, {}, PixelLayout::indexed4},
};

struct StockBitmap {
    const std::shared_ptr<GdiBitmap> bitmap =
        make_stock(GdiBitmap::create_device_dependent(1, 1, 1));
};

/// Calls `copy(row, offset, count)` for the bitmap's rows as GetBitmapBits lays them out.
template <class Copy>
LONG for_word_aligned_rows(const Raster& raster, std::size_t size, Copy copy) {
    const Raster packed{raster.width, raster.height, raster.depth, true, sizeof(WORD)};
    const auto stride = static_cast<std::size_t>(packed.stride());
    size = std::min(size, packed.byte_count());
    for (std::size_t offset = 0; offset < size; offset += stride)
        copy(raster.row(static_cast<int>(offset / stride)), offset,
             std::min(stride, size - offset));
    return static_cast<LONG>(size);
}

} // namespace

std::shared_ptr<GdiBitmap> GdiBitmap::create(Raster layout, Kind kind) {
    if (!layout.has_valid_size())
        return fail(ERROR_INVALID_PARAMETER, nullptr);
    return std::make_shared<GdiBitmap>(std::move(layout), kind);
}

std::shared_ptr<GdiBitmap> GdiBitmap::create_device_dependent(int width, int height, int depth) {
    Raster layout{width, height, depth, true, sizeof(WORD)};
    if (depth <= 8)
        layout.colors = default_colors(depth);
    return create(std::move(layout), Kind::device_dependent);
}

// Whole pages, as on Windows: programs count on that alignment for SIMD.
GdiBitmap::GdiBitmap(Raster layout, Kind its_kind)
    : GdiObject(OBJ_BITMAP), raster(std::move(layout)), kind(its_kind) {
    void* const pages = mmap(nullptr, raster.byte_count(), PROT_READ | PROT_WRITE,
                             MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED)
        throw std::bad_alloc();
    raster.pixels = static_cast<BYTE*>(pages);
}

GdiBitmap::~GdiBitmap() {
    munmap(raster.pixels, raster.byte_count());
}

int GdiBitmap::describe(int size, void* description, bool /*wide*/) const {
    if (description && size < static_cast<int>(sizeof(BITMAP)))
        return fail<int>(ERROR_INSUFFICIENT_BUFFER);
    const bool section = kind == Kind::dib_section;
    DIBSECTION whole{.dsBm = {.bmWidth = raster.width,
                              .bmHeight = raster.height,
                              .bmWidthBytes = static_cast<LONG>(raster.stride()),
                              .bmPlanes = 1,
                              .bmBitsPixel = static_cast<WORD>(raster.depth),
                              .bmBits = section ? raster.pixels : nullptr},
                     .dsBmih = info_header_of(raster)};
    if (!section || !description || size < static_cast<int>(sizeof whole))
        return copy_description(whole.dsBm, size, description);
    whole.dsBmih.biClrUsed = raster.colors.size();
    if (raster.depth == 16 || raster.masks != default_masks(raster.depth)) {
        whole.dsBmih.biCompression = BI_BITFIELDS;
        std::copy(raster.masks.begin(), raster.masks.end(), whole.dsBitfields);
    }
    return copy_description(whole, size, description);
}

std::optional<Bitmap> GdiBitmap::for_gl() const noexcept {
    for (const Encoding& encoding : gl_encodings)
        if (encoding.depth == raster.depth && (raster.depth <= 8 || encoding.masks == raster.masks))
            return Bitmap{.pixels = raster.pixels,
                          .size = {raster.width, raster.height},
                          .stride = static_cast<std::ptrdiff_t>(raster.stride()),
                          .layout = encoding.layout,
                          .row_order = raster.top_down ? RowOrder::top_down : RowOrder::bottom_up,
                          .palette = raster.colors.data(),
                          .palette_size = raster.colors.size()};
    return std::nullopt;
}

const std::shared_ptr<GdiBitmap>& stock_bitmap() {
    return immortal<StockBitmap>().bitmap;
}

} // namespace glport::win32

using namespace glport::win32;

HBITMAP CreateBitmap(int width, int height, UINT planes, UINT bits_per_pixel, const void* bits) {
    return guarded([&] {
        if (width == 0 || height == 0)
            return static_cast<HBITMAP>(stock_bitmap()->handle);
        if (planes != 1 || bits_per_pixel > 32)
            return fail<HBITMAP>(ERROR_INVALID_PARAMETER);
        const UINT depth = bits_per_pixel <= 1   ? 1
                           : bits_per_pixel <= 4 ? 4
                                                 : (bits_per_pixel + 7) / 8 * 8;
        const auto bitmap =
            GdiBitmap::create_device_dependent(width, height, static_cast<int>(depth));
        if (bitmap && bits)
            std::memcpy(bitmap->raster.pixels, bits, bitmap->raster.byte_count());
        return add_bitmap_handle(bitmap);
    });
}

HBITMAP CreateBitmapIndirect(const BITMAP* description) {
    if (!description || description->bmType != 0)
        return fail<HBITMAP>(ERROR_INVALID_PARAMETER);
    return CreateBitmap(description->bmWidth, description->bmHeight, description->bmPlanes,
                        description->bmBitsPixel, description->bmBits);
}

LONG GetBitmapBits(HBITMAP handle, LONG size, LPVOID bits) {
    const auto bitmap = checked_object<GdiBitmap>(handle);
    const auto copy = [&](const BYTE* row, std::size_t offset, std::size_t count) {
        if (bits)
            std::memcpy(static_cast<BYTE*>(bits) + offset, row, count);
    };
    return bitmap ? for_word_aligned_rows(bitmap->raster, bits ? std::max(size, 0) : MAXLONG, copy)
                  : 0;
}

LONG SetBitmapBits(HBITMAP handle, DWORD size, const void* bits) {
    const auto bitmap =
        bits ? checked_object<GdiBitmap>(handle) : fail(ERROR_INVALID_PARAMETER, nullptr);
    const auto copy = [&](BYTE* row, std::size_t offset, std::size_t count) {
        std::memcpy(row, static_cast<const BYTE*>(bits) + offset, count);
    };
    return bitmap ? for_word_aligned_rows(bitmap->raster, size, copy) : 0;
}
