// The system's images, and .ico and .cur files.

#include "base/last_error.hpp"
#include "base/path.hpp"
#include "base/text.hpp"
#include "base/window_graphics.hpp"
#include "user/input/icons.hpp"

#include <wingdi.h>
#include <winuser.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <span>

namespace glport::win32 {
namespace {

using Bytes = std::span<const BYTE>;

constexpr std::uint64_t largest_icon_file = 16 << 20;
constexpr std::size_t directory_bytes = 6;
constexpr std::size_t entry_bytes = 16;

// Little-endian. 0 past the end.
DWORD number_at(Bytes bytes, std::size_t offset, std::size_t length) {
    DWORD value = 0;
    for (std::size_t index = length; index-- > 0 && offset + length <= bytes.size();)
        value = value << 8 | bytes[offset + index];
    return value;
}

OwnedBitmap bitmap_from(Size size, DWORD bits, Bytes palette, Bytes rows) {
    struct {
        BITMAPINFOHEADER header;
        RGBQUAD colors[256];
    } info{{sizeof info.header, size.width, size.height, 1, static_cast<WORD>(bits), BI_RGB}, {}};
    std::copy(palette.begin(), palette.end(), reinterpret_cast<BYTE*>(info.colors));
    void* pixels = nullptr;
    OwnedBitmap bitmap(CreateDIBSection(nullptr, reinterpret_cast<BITMAPINFO*>(&info),
                                        DIB_RGB_COLORS, &pixels, nullptr, 0),
                       DeleteObject);
    if (bitmap)
        std::memcpy(pixels, rows.data(), rows.size());
    return bitmap;
}

bool is_bitmap(Bytes image) {
    return number_at(image, 0, 4) == sizeof(BITMAPINFOHEADER);
}

// An image is a DIB of twice its height: the colours, and then the mask.
std::shared_ptr<Icon> decode_image(Bytes image, ICONINFO parts) {
    const DWORD width = number_at(image, 4, 4);
    const DWORD height = number_at(image, 8, 4) / 2;
    const DWORD bits = number_at(image, 14, 2);
    const DWORD listed_colors = number_at(image, 32, 4);
    const std::size_t colors = bits > 8 ? 0 : listed_colors != 0 ? listed_colors : 1U << bits;
    if (!is_bitmap(image) || width - 1 >= largest_icon_side || height - 1 >= largest_icon_side ||
        bits - 1 >= 32 || colors > 256 || number_at(image, 16, 4) != BI_RGB)
        return fail(ERROR_INVALID_DATA, nullptr);
    const auto plane_bytes = [&](std::size_t depth) {
        return (width * depth + 31) / 32 * 4 * height;
    };
    const std::size_t first_row = sizeof(BITMAPINFOHEADER) + colors * sizeof(RGBQUAD);
    if (image.size() < first_row + plane_bytes(bits) + (bits == 32 ? 0 : plane_bytes(1)))
        return fail(ERROR_INVALID_DATA, nullptr);

    constexpr BYTE black_and_white[] = {0, 0, 0, 0, 0xff, 0xff, 0xff, 0};
    const Size size{static_cast<int>(width), static_cast<int>(height)};
    const Bytes rest = image.subspan(first_row + plane_bytes(bits));
    const auto color =
        bitmap_from(size, bits, image.subspan(sizeof(BITMAPINFOHEADER), colors * sizeof(RGBQUAD)),
                    image.subspan(first_row, plane_bytes(bits)));
    const auto mask =
        bitmap_from(size, 1, black_and_white, rest.first(std::min(rest.size(), plane_bytes(1))));
    parts.hbmColor = color.get();
    parts.hbmMask = mask.get();
    return color && mask ? icon_from(parts) : fail(ERROR_INVALID_DATA, nullptr);
}

// Takes the image whose width is nearest, and of those the one with most colours. PNG is passed
// over.
std::shared_ptr<Icon> decode_file(Bytes file, bool is_icon, int wanted_width) {
    const DWORD kind = number_at(file, 0, 4) >> 16;
    const std::size_t count = number_at(file, 4, 2);
    if (number_at(file, 0, 2) != 0 || (kind != IMAGE_ICON && kind != IMAGE_CURSOR) ||
        file.size() < directory_bytes + count * entry_bytes)
        return fail(ERROR_INVALID_DATA, nullptr);
    const auto distance = [&](Bytes image) {
        const LONGLONG width = number_at(image, 4, 4);
        return std::pair{wanted_width != 0 ? std::abs(width - wanted_width) : 0,
                         -static_cast<int>(number_at(image, 14, 2))};
    };
    Bytes best;
    ICONINFO parts{is_icon};
    for (std::size_t index = 0; index < count; ++index) {
        const Bytes entry = file.subspan(directory_bytes + index * entry_bytes, entry_bytes);
        const Bytes image =
            file.subspan(std::min<std::size_t>(number_at(entry, 12, 4), file.size()));
        if (!is_bitmap(image) || (!best.empty() && distance(image) >= distance(best)))
            continue;
        best = image;
        if (kind == IMAGE_CURSOR)
            parts = {is_icon, number_at(entry, 4, 2), number_at(entry, 6, 2)};
    }
    return decode_image(best, parts);
}

// A side of 0 is the image's own, or with LR_DEFAULTSIZE the system's.
template <class Decode>
HICON load_icon(Size size, UINT flags, Decode decode) {
    if (size.width < 0 || size.height < 0 || size.width > largest_icon_side ||
        size.height > largest_icon_side)
        return fail<HICON>(ERROR_INVALID_PARAMETER);
    const auto or_else = [&](int width, int height) {
        size = {size.width ? size.width : width, size.height ? size.height : height};
    };
    if (flags & LR_DEFAULTSIZE)
        or_else(usual_icon_side, usual_icon_side);
    return guarded([&] {
        const std::shared_ptr<Icon> icon = decode(size.width);
        if (icon)
            or_else(icon->size.width, icon->size.height);
        return publish_icon(icon, size);
    });
}

std::shared_ptr<Icon> read_icon_file(LPCWSTR name, bool is_icon, int width) {
    const InputFile file = open_input_file(narrow(name));
    if (!file.stream)
        return nullptr;
    if (file.size > largest_icon_file)
        return fail(ERROR_INVALID_DATA, nullptr);
    std::vector<BYTE> bytes(static_cast<std::size_t>(file.size) + 1);
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.stream.get()));
    return decode_file(bytes, is_icon, width);
}

HICON load_system_image(IconRef (*find)(WORD), HINSTANCE instance, const void* name) {
    if (instance)
        return fail<HICON>(ERROR_RESOURCE_TYPE_NOT_FOUND);
    return guarded([&] {
        const IconRef found = IS_INTRESOURCE(name) ? find(LOWORD(name)) : nullptr;
        return found ? found->handle : fail<HICON>(ERROR_RESOURCE_NAME_NOT_FOUND);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HCURSOR LoadCursorA(HINSTANCE instance, LPCSTR name) {
    return load_system_image(system_cursor, instance, name);
}

HCURSOR LoadCursorW(HINSTANCE instance, LPCWSTR name) {
    return load_system_image(system_cursor, instance, name);
}

HICON LoadIconA(HINSTANCE instance, LPCSTR name) {
    return load_system_image(system_icon, instance, name);
}

HICON LoadIconW(HINSTANCE instance, LPCWSTR name) {
    return load_system_image(system_icon, instance, name);
}

HANDLE LoadImageW(HINSTANCE instance, LPCWSTR name, UINT type, int width, int height, UINT flags) {
    if (type > IMAGE_CURSOR || ((flags & LR_LOADFROMFILE) && IS_INTRESOURCE(name)))
        return fail<HANDLE>(ERROR_INVALID_PARAMETER);
    if (type == IMAGE_BITMAP)
        return (flags & LR_LOADFROMFILE) ? load_bitmap_file(name, width, height, flags)
                                         : fail<HBITMAP>(ERROR_RESOURCE_TYPE_NOT_FOUND);
    if (!(flags & LR_LOADFROMFILE))
        return load_system_image(type == IMAGE_ICON ? system_icon : system_cursor, instance, name);
    return load_icon({width, height}, flags,
                     [&](int wanted) { return read_icon_file(name, type == IMAGE_ICON, wanted); });
}

HANDLE LoadImageA(HINSTANCE instance, LPCSTR name, UINT type, int width, int height, UINT flags) {
    if (IS_INTRESOURCE(name))
        return LoadImageW(instance, MAKEINTRESOURCEW(LOWORD(name)), type, width, height, flags);
    return guarded(
        [&] { return LoadImageW(instance, widen(name).c_str(), type, width, height, flags); });
}

HCURSOR LoadCursorFromFileA(LPCSTR name) {
    return static_cast<HCURSOR>(
        LoadImageA(nullptr, name, IMAGE_CURSOR, 0, 0, LR_LOADFROMFILE | LR_DEFAULTSIZE));
}

HCURSOR LoadCursorFromFileW(LPCWSTR name) {
    return static_cast<HCURSOR>(
        LoadImageW(nullptr, name, IMAGE_CURSOR, 0, 0, LR_LOADFROMFILE | LR_DEFAULTSIZE));
}

// A cursor's data starts with its hot spot.
HICON CreateIconFromResourceEx(PBYTE data, DWORD size, BOOL is_icon, DWORD /*version*/, int width,
                               int height, UINT flags) {
    if (!data || size < sizeof(BITMAPINFOHEADER))
        return fail<HICON>(ERROR_INVALID_PARAMETER);
    const Bytes bytes(data, size);
    return load_icon({width, height}, flags, [&](int /*wanted*/) {
        return decode_image(bytes.subspan(is_icon ? 0 : 4),
                            {is_icon, number_at(bytes, 0, 2), number_at(bytes, 2, 2)});
    });
}

HICON CreateIconFromResource(PBYTE data, DWORD size, BOOL is_icon, DWORD version) {
    return CreateIconFromResourceEx(data, size, is_icon, version, 0, 0, LR_DEFAULTSIZE);
}
