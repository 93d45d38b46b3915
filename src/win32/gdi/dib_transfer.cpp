// Bitmaps made from, written from and read into a BITMAPINFO and its bits.

#include "gdi/bitmap/dib.hpp"
#include "gdi/memory_dc.hpp"
#include "gdi/selection.hpp"

using namespace glport::win32;

namespace {

/// With its colours. Empty, with the last error set, if the arguments make no sense.
std::optional<DibHeader> read_info(HDC dc, const BITMAPINFO* info, UINT usage) {
    auto header = info && usage <= DIB_PAL_COLORS ? read_dib_header(info) : std::nullopt;
    if (!header || !header->raster.has_valid_size())
        return fail(ERROR_INVALID_PARAMETER, std::nullopt);
    const bool indexed = usage == DIB_PAL_COLORS && header->color_count > 0;
    const auto palette = indexed ? selected_in<Palette>(dc, OBJ_PAL) : nullptr;
    if (indexed && !palette)
        return std::nullopt;
    read_colors(*header, info, palette.get());
    return header;
}

/// Narrows the raster to the scan lines that `bits` holds, which count from the bottom. Returns the
/// row of the whole image at which they start.
int take_lines(Raster& raster, UINT first, UINT count, const void* bits) noexcept {
    const UINT above = raster.height - std::min<UINT>(first, raster.height);
    raster.height = static_cast<int>(std::min(count, above));
    raster.pixels = static_cast<BYTE*>(const_cast<void*>(bits));
    return static_cast<int>(above) - raster.height;
}

int write_lines(DibHeader header, UINT first, UINT count, const void* bits, const Raster& to) {
    if (header.run_length_encoded()) {
        const std::span data(static_cast<const BYTE*>(bits), header.compressed_size);
        return decode_run_lengths(header, data, to) ? header.raster.height : 0;
    }
    const int top = take_lines(header.raster, first, count, bits);
    copy_pixels(header.raster, to, top);
    return header.raster.height;
}

/// Answers a GetDIBits that names no depth. False if it names one.
bool fill_header(const Raster& raster, BITMAPINFO* info) noexcept {
    BITMAPINFOHEADER header = info_header_of(raster);
    if (info->bmiHeader.biSize == sizeof(BITMAPCOREHEADER)) {
        auto* const core = reinterpret_cast<BITMAPCOREHEADER*>(info);
        if (core->bcBitCount != 0)
            return false;
        *core = {sizeof *core, LOWORD(raster.width), LOWORD(raster.height), 1, header.biBitCount};
        return true;
    }
    if (info->bmiHeader.biSize < sizeof header || info->bmiHeader.biBitCount != 0)
        return false;
    header.biSize = info->bmiHeader.biSize;
    header.biCompression = raster.depth == 16 || raster.depth == 32 ? BI_BITFIELDS : BI_RGB;
    header.biClrUsed = header.biClrImportant = raster.depth <= 8 ? 1U << raster.depth : 0;
    info->bmiHeader = header;
    return true;
}

/// The bitmap's own colours or masks where the depths agree, and else Windows' defaults.
void choose_colors(DibHeader& header, const Raster& source, const Palette* palette) {
    Raster& raster = header.raster;
    const bool same_depth = raster.depth == source.depth;
    if (raster.depth <= 8) {
        raster.colors = palette      ? palette->colors()
                        : same_depth ? source.colors
                                     : default_colors(raster.depth);
        raster.colors.resize(std::size_t{1} << raster.depth);
    } else if (header.compression == BI_BITFIELDS && same_depth) {
        raster.masks = source.masks;
    } else if (header.compression == BI_BITFIELDS && raster.depth == 16) {
        raster.masks = {0xf800, 0x7e0, 0x1f};
    }
}

int read_lines(const Raster& from, UINT first, UINT count, void* bits, BITMAPINFO* info,
               const Palette* palette) {
    if (fill_header(from, info))
        return from.height;
    auto header = read_dib_header(info, false);
    if (!header || header->run_length_encoded() || !header->raster.has_valid_size())
        return fail<int>(ERROR_INVALID_PARAMETER);
    Raster& to = header->raster;
    choose_colors(*header, from, palette);
    write_colors(*header, info, palette != nullptr);
    if (header->color_size == sizeof(RGBQUAD)) {
        info->bmiHeader.biSizeImage = to.byte_count();
        info->bmiHeader.biClrUsed = 0;
    }
    if (!bits || count == 0)
        return 1;
    const int top = take_lines(to, first, count, bits);
    std::memset(bits, 0, to.byte_count());
    copy_pixels(from, to, -top);
    return std::clamp(from.height - top, 0, to.height);
}

} // namespace

HBITMAP CreateDIBSection(HDC dc, const BITMAPINFO* info, UINT usage, void** bits, HANDLE section,
                         DWORD /*offset*/) {
    if (bits)
        *bits = nullptr;
    if (section)
        return fail<HBITMAP>(ERROR_INVALID_HANDLE);
    return guarded([&] {
        const auto header = read_info(dc, info, usage);
        if (!header || header->run_length_encoded())
            return fail<HBITMAP>(ERROR_INVALID_PARAMETER);
        const auto bitmap = GdiBitmap::create(header->raster, GdiBitmap::Kind::dib_section);
        HBITMAP handle = add_bitmap_handle(bitmap);
        if (handle && bits)
            *bits = bitmap->raster.pixels;
        return handle;
    });
}

HBITMAP CreateCompatibleBitmap(HDC dc, int width, int height) {
    return guarded([&]() -> HBITMAP {
        const DWORD type = GetObjectType(dc);
        const auto model = type == OBJ_MEMDC ? bitmap_in(dc) : nullptr;
        if (!model && type != OBJ_DC)
            return fail<HBITMAP>(ERROR_INVALID_HANDLE);
        if (!model || model->kind == GdiBitmap::Kind::device_dependent)
            return CreateBitmap(width, height, 1, model ? model->raster.depth : 32, nullptr);
        Raster layout = model->raster;
        layout.width = width;
        layout.height = height;
        layout.top_down = false;
        return add_bitmap_handle(GdiBitmap::create(std::move(layout), model->kind));
    });
}

HBITMAP CreateDIBitmap(HDC dc, const BITMAPINFOHEADER* header, DWORD flags, const void* bits,
                       const BITMAPINFO* info, UINT usage) {
    return guarded([&]() -> HBITMAP {
        const auto size = header ? read_dib_header(header, false) : std::nullopt;
        if (!size)
            return fail<HBITMAP>(ERROR_INVALID_PARAMETER);
        const int width = size->raster.width;
        const int height = size->raster.height;
        HBITMAP bitmap = dc ? CreateCompatibleBitmap(dc, width, height)
                            : CreateBitmap(width, height, 1, 1, nullptr);
        if (!bitmap || !(flags & CBM_INIT) || !bits ||
            SetDIBits(dc, bitmap, 0, height, bits, info, usage))
            return bitmap;
        DeleteObject(bitmap);
        return nullptr;
    });
}

int SetDIBits(HDC dc, HBITMAP handle, UINT first_line, UINT lines, const void* bits,
              const BITMAPINFO* info, UINT usage) {
    return guarded([&] {
        const auto bitmap =
            bits ? checked_object<GdiBitmap>(handle) : fail(ERROR_INVALID_PARAMETER, nullptr);
        auto header = bitmap ? read_info(dc, info, usage) : std::nullopt;
        return header ? write_lines(*std::move(header), first_line, lines, bits, bitmap->raster)
                      : 0;
    });
}

int GetDIBits(HDC dc, HBITMAP handle, UINT first_line, UINT lines, LPVOID bits, LPBITMAPINFO info,
              UINT usage) {
    return guarded([&] {
        const auto palette = selected_in<Palette>(dc, OBJ_PAL);
        const auto bitmap = palette ? checked_object<GdiBitmap>(handle) : nullptr;
        if (!bitmap)
            return 0;
        if (!info || usage > DIB_PAL_COLORS)
            return fail<int>(ERROR_INVALID_PARAMETER);
        return read_lines(bitmap->raster, first_line, lines, bits, info,
                          usage == DIB_PAL_COLORS ? palette.get() : nullptr);
    });
}
