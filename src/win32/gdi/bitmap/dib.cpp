#include "gdi/bitmap/dib.hpp"

#include <wingdi.h>

#include "base/immortal.hpp"
#include "base/last_error.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>

namespace glport::win32 {
namespace {

using Masks = std::array<DWORD, 3>;

struct Encoding {
    int bits;
    Masks masks; ///< Red, green and blue; zeros for BI_RGB.
    PixelLayout layout;
};

constexpr Encoding encodings[] = {
    {32, {}, PixelLayout::bgra8},
    {32, {0xff0000, 0xff00, 0xff}, PixelLayout::bgra8},
    {32, {0xff, 0xff00, 0xff0000}, PixelLayout::rgba8},
    {24, {}, PixelLayout::bgr8},
    {16, {}, PixelLayout::rgb555},
    {16, {0x7c00, 0x3e0, 0x1f}, PixelLayout::rgb555},
    {16, {0xf800, 0x7e0, 0x1f}, PixelLayout::rgb565},
    {8, {}, PixelLayout::indexed8},
    {4, {}, PixelLayout::indexed4},
    {1, {}, PixelLayout::mono1},
};

/// What follows the header is of no declared type, and may be unaligned.
void read_at(const BITMAPINFO& info, std::size_t offset, void* to, std::size_t size) noexcept {
    std::memcpy(to, reinterpret_cast<const char*>(&info) + offset, size);
}

std::optional<PixelLayout> layout_of(const BITMAPINFO& info) noexcept {
    const BITMAPINFOHEADER& header = info.bmiHeader;
    Masks masks{};
    // The longer headers hold the masks at the same place.
    if (header.biCompression == BI_BITFIELDS && header.biBitCount >= 16)
        read_at(info, sizeof header, masks.data(), sizeof masks);
    if (header.biCompression != BI_RGB && masks == Masks{})
        return std::nullopt;
    for (const Encoding& encoding : encodings)
        if (encoding.bits == header.biBitCount && encoding.masks == masks)
            return encoding.layout;
    return std::nullopt;
}

std::vector<std::uint32_t> palette_of(const BITMAPINFO& info) {
    const BITMAPINFOHEADER& header = info.bmiHeader;
    if (header.biBitCount > 8)
        return {};
    const DWORD all = 1U << header.biBitCount;
    std::vector<RGBQUAD> colors(header.biClrUsed ? std::min(header.biClrUsed, all) : all);
    read_at(info, header.biSize, colors.data(), colors.size() * sizeof(RGBQUAD));
    std::vector<std::uint32_t> palette;
    palette.reserve(colors.size());
    for (const RGBQUAD& color : colors)
        palette.push_back(color.rgbRed << 16 | color.rgbGreen << 8 | color.rgbBlue);
    return palette;
}

HBITMAP create_dib(const BITMAPINFO& info, void** bits) {
    constexpr DWORD longest_header = 124; // BITMAPV5HEADER
    const BITMAPINFOHEADER& header = info.bmiHeader;
    if (header.biSize < sizeof header || header.biSize > longest_header)
        return fail<HBITMAP>(ERROR_INVALID_PARAMETER);
    const auto layout = layout_of(info);
    const std::int64_t height = std::abs(std::int64_t{header.biHeight});
    const std::int64_t stride = (std::int64_t{header.biWidth} * header.biBitCount + 31) / 32 * 4;
    if (!layout || header.biPlanes == 0 || header.biWidth <= 0 || height == 0 ||
        stride > MAXLONG / height)
        return fail<HBITMAP>(ERROR_INVALID_PARAMETER);

    const auto dib = std::make_shared<Dib>();
    dib->bits_per_pixel = header.biBitCount;
    dib->palette = palette_of(info);
    dib->bitmap = {.pixels = std::calloc(height, stride),
                   .size = {header.biWidth, static_cast<int>(height)},
                   .stride = stride,
                   .layout = *layout,
                   .row_order = header.biHeight > 0 ? RowOrder::bottom_up : RowOrder::top_down,
                   .palette = dib->palette.data(),
                   .palette_size = dib->palette.size()};
    if (!dib->bitmap.pixels)
        return fail<HBITMAP>(ERROR_NOT_ENOUGH_MEMORY);
    dib->handle = add_handle<HBITMAP>(dib);
    if (bits)
        *bits = dib->bitmap.pixels;
    return dib->handle;
}

struct StockBitmap {
    StockBitmap() {
        dib->bitmap = {.size = {1, 1}, .stride = 2, .layout = PixelLayout::mono1};
        dib->handle = add_handle<HBITMAP>(dib);
    }
    const std::shared_ptr<Dib> dib = std::make_shared<Dib>();
};

} // namespace

const std::shared_ptr<Dib>& stock_bitmap() {
    return immortal<StockBitmap>().dib;
}

} // namespace glport::win32

using namespace glport::win32;

HBITMAP CreateDIBSection(HDC /*dc*/, const BITMAPINFO* info, UINT usage, void** bits,
                         HANDLE section, DWORD /*offset*/) {
    if (bits)
        *bits = nullptr;
    if (section)
        return fail<HBITMAP>(ERROR_INVALID_HANDLE);
    if (!info || usage != DIB_RGB_COLORS)
        return fail<HBITMAP>(ERROR_INVALID_PARAMETER);
    return guarded([&] { return create_dib(*info, bits); });
}

int GetObjectA(HANDLE object, int size, LPVOID description) {
    const auto dib = find_handle<Dib>(object);
    if (!dib)
        return fail<int>(ERROR_INVALID_HANDLE);
    if (description && size < static_cast<int>(sizeof(BITMAP)))
        return fail<int>(ERROR_INSUFFICIENT_BUFFER);
    if (description)
        *static_cast<BITMAP*>(description) = {.bmWidth = dib->bitmap.size.width,
                                              .bmHeight = dib->bitmap.size.height,
                                              .bmWidthBytes = static_cast<LONG>(dib->bitmap.stride),
                                              .bmPlanes = 1,
                                              .bmBitsPixel = static_cast<WORD>(dib->bits_per_pixel),
                                              .bmBits = dib->bitmap.pixels};
    return sizeof(BITMAP);
}

int GetObjectW(HANDLE object, int size, LPVOID description) {
    return GetObjectA(object, size, description);
}
