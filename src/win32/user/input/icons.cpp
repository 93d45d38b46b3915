#include "user/input/icons.hpp"

#include "base/last_error.hpp"

#include <wingdi.h>

#include <algorithm>
#include <optional>

namespace glport::win32 {
namespace {

constexpr std::uint32_t opaque_black = 0xff00'0000;

struct Pixels {
    Size size;
    std::vector<std::uint32_t> values;
};

std::optional<Pixels> pixels_of(HBITMAP bitmap) {
    BITMAP description{};
    if (GetObjectW(bitmap, sizeof description, &description) == 0)
        return fail<std::optional<Pixels>>(ERROR_INVALID_HANDLE);
    const Size size{description.bmWidth, description.bmHeight};
    if (size.width > largest_icon_side || size.height > 2 * largest_icon_side)
        return fail<std::optional<Pixels>>(ERROR_INVALID_PARAMETER);
    Pixels pixels{size, std::vector<std::uint32_t>(static_cast<std::size_t>(size.width) *
                                                   static_cast<std::size_t>(size.height))};
    BITMAPINFO wanted{{sizeof wanted.bmiHeader, size.width, -size.height, 1, 32, BI_RGB}};
    HDC dc = CreateCompatibleDC(nullptr);
    const int rows = GetDIBits(dc, bitmap, 0, static_cast<UINT>(size.height), pixels.values.data(),
                               &wanted, DIB_RGB_COLORS);
    DeleteDC(dc);
    return rows > 0 ? std::optional(std::move(pixels)) : std::nullopt;
}

HICON icon_from_bits(ICONINFO parts, Size size, BYTE planes, BYTE bits, const void* mask,
                     const void* colors) {
    if (!mask || !colors || size.width <= 0 || size.height <= 0 || size.width > largest_icon_side ||
        size.height > largest_icon_side)
        return fail<HICON>(ERROR_INVALID_PARAMETER);
    const OwnedBitmap mask_bitmap(CreateBitmap(size.width, size.height, 1, 1, mask), DeleteObject);
    const OwnedBitmap color_bitmap(CreateBitmap(size.width, size.height, planes, bits, colors),
                                   DeleteObject);
    parts.hbmMask = mask_bitmap.get();
    parts.hbmColor = color_bitmap.get();
    return mask_bitmap && color_bitmap ? CreateIconIndirect(&parts) : nullptr;
}

// One of the system's images has no pixels, and reads as an empty square.
void fill_parts(const Icon& icon, ICONINFO& parts) {
    const Size size = icon.system_id ? Size{usual_icon_side, usual_icon_side} : icon.size;
    const auto width = static_cast<std::size_t>(size.width);
    auto pixels = icon.pixels;
    pixels.resize(width * static_cast<std::size_t>(size.height));
    const std::size_t stride = (width + 15) / 16 * 2;
    std::vector<BYTE> mask(stride * static_cast<std::size_t>(size.height));
    for (std::size_t index = 0; index < pixels.size(); ++index) {
        if (pixels[index] < 0x0100'0000)
            mask[index / width * stride + index % width / 8] |=
                static_cast<BYTE>(0x80 >> index % width % 8);
    }
    parts = {!icon.is_cursor, static_cast<DWORD>(icon.hot_spot.x),
             static_cast<DWORD>(icon.hot_spot.y),
             CreateBitmap(size.width, size.height, 1, 1, mask.data()),
             CreateBitmap(size.width, size.height, 1, 32, pixels.data())};
}

} // namespace

std::shared_ptr<Icon> icon_from(const ICONINFO& parts) {
    const auto mask = pixels_of(parts.hbmMask);
    auto colors = mask && parts.hbmColor ? pixels_of(parts.hbmColor) : mask;
    if (!mask || !colors)
        return nullptr;
    if (!parts.hbmColor) {
        colors->size.height /= 2;
        colors->values.erase(colors->values.begin(),
                             colors->values.end() -
                                 std::ptrdiff_t{colors->size.width} * colors->size.height);
    }
    const auto [width, height] = colors->size;
    if (height == 0)
        return fail(ERROR_INVALID_PARAMETER, nullptr);
    auto icon = std::make_shared<Icon>();
    icon->is_cursor = !parts.fIcon;
    icon->size = colors->size;
    icon->hot_spot =
        parts.fIcon ? POINT{width / 2, height / 2}
                    : POINT{static_cast<LONG>(
                                std::min<DWORD>(parts.xHotspot, static_cast<DWORD>(width) - 1)),
                            static_cast<LONG>(
                                std::min<DWORD>(parts.yHotspot, static_cast<DWORD>(height) - 1))};
    icon->pixels = std::move(colors->values);
    // The mask counts only where there is no alpha. What would invert the screen becomes black.
    if (std::any_of(icon->pixels.begin(), icon->pixels.end(),
                    [](std::uint32_t pixel) { return (pixel & opaque_black) != 0; }))
        return icon;
    auto pixel = icon->pixels.begin();
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x, ++pixel) {
            const bool keeps_screen =
                x < mask->size.width && y < mask->size.height &&
                (mask->values.begin()[y * mask->size.width + x] & ~opaque_black) != 0;
            *pixel = !keeps_screen ? *pixel | opaque_black : *pixel != 0 ? opaque_black : 0;
        }
    }
    return icon;
}

HICON publish_icon(const std::shared_ptr<Icon>& icon, Size size) {
    if (!icon)
        return nullptr;
    if (const Size former = icon->size; size != Size{} && size != former) {
        std::vector<std::uint32_t> scaled;
        for (int y = 0; y < size.height; ++y) {
            for (int x = 0; x < size.width; ++x)
                scaled.push_back(
                    icon->pixels.begin()[y * former.height / size.height * former.width +
                                         x * former.width / size.width]);
        }
        icon->pixels = std::move(scaled);
        icon->hot_spot = {icon->hot_spot.x * size.width / former.width,
                          icon->hot_spot.y * size.height / former.height};
        icon->size = size;
    }
    return icon->handle = add_handle<HICON>(icon);
}

} // namespace glport::win32

using namespace glport::win32;

HICON CreateIconIndirect(PICONINFO parts) {
    return parts ? guarded([&] { return publish_icon(icon_from(*parts)); })
                 : fail<HICON>(ERROR_NOACCESS);
}

HICON CreateIcon(HINSTANCE /*instance*/, int width, int height, BYTE planes, BYTE bits,
                 const BYTE* mask, const BYTE* colors) {
    return icon_from_bits({TRUE}, {width, height}, planes, bits, mask, colors);
}

HCURSOR CreateCursor(HINSTANCE /*instance*/, int hot_x, int hot_y, int width, int height,
                     const void* mask, const void* colors) {
    return icon_from_bits({FALSE, static_cast<DWORD>(hot_x), static_cast<DWORD>(hot_y)},
                          {width, height}, 1, 1, mask, colors);
}

HICON CopyIcon(HICON handle) {
    const auto icon = find_handle<Icon>(handle);
    if (!icon)
        return fail<HICON>(ERROR_INVALID_CURSOR_HANDLE);
    return guarded([&] {
        const auto copy = std::make_shared<Icon>();
        copy->is_cursor = icon->is_cursor;
        copy->system_id = icon->system_id;
        copy->size = icon->size;
        copy->hot_spot = icon->hot_spot;
        copy->pixels = icon->pixels;
        return publish_icon(copy);
    });
}

BOOL GetIconInfo(HICON handle, PICONINFO parts) {
    const auto icon = find_handle<Icon>(handle);
    if (!icon || !parts)
        return fail(icon ? ERROR_NOACCESS : ERROR_INVALID_CURSOR_HANDLE);
    return guarded([&] {
        fill_parts(*icon, *parts);
        return TRUE;
    });
}

BOOL DestroyIcon(HICON handle) {
    const auto icon = find_handle<Icon>(handle);
    if (!icon)
        return fail(ERROR_INVALID_CURSOR_HANDLE);
    if (icon != system_cursor(icon->system_id) && icon != system_icon(icon->system_id))
        remove_object(handle);
    return TRUE;
}

BOOL DestroyCursor(HCURSOR cursor) {
    return DestroyIcon(cursor);
}
