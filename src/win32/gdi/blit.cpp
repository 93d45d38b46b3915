// Copies between the bitmaps of memory DCs.

#include "gdi/memory_dc.hpp"
#include "gdi/objects/brush.hpp"
#include "gdi/selection.hpp"

using namespace glport::win32;

namespace {

bool reads_source(BYTE operation) noexcept {
    return (operation >> 2 & 0x33) != (operation & 0x33);
}

/// A DC's background is white and its text black, so a mask is white only where the source is.
std::shared_ptr<GdiBitmap> mask_of(const Raster& from) {
    auto mask = GdiBitmap::create_device_dependent(from.width, from.height, 1);
    for (int y = 0; mask && y < from.height; ++y)
        for (int x = 0; x < from.width; ++x)
            mask->raster.set(mask->raster.row(y), x,
                             from.color_of(from.get(from.row(y), x)) == 0xffffff);
    return mask;
}

} // namespace

BOOL StretchBlt(HDC dc, int x, int y, int width, int height, HDC source_dc, int source_x,
                int source_y, int source_width, int source_height, DWORD code) {
    return guarded([&] {
        const BYTE operation = LOBYTE(code >> 16);
        const Area area{x, y, width, height};
        const auto brush = selected_in<Brush>(dc, OBJ_BRUSH);
        const auto target = bitmap_in(dc);
        auto source = reads_source(operation) ? bitmap_in(source_dc) : target;
        if (!brush || !target || !source)
            return FALSE;
        if (target->raster.depth == 1 && target->kind == GdiBitmap::Kind::device_dependent &&
            source->raster.depth > 1)
            source = mask_of(source->raster);
        if (source && !target->stock)
            blit(source->raster,
                 reads_source(operation) ? Area{source_x, source_y, source_width, source_height}
                                         : area,
                 target->raster, area, operation, swap_red_and_blue(brush->logical.lbColor));
        return source ? TRUE : FALSE;
    });
}

BOOL BitBlt(HDC dc, int x, int y, int width, int height, HDC source, int source_x, int source_y,
            DWORD operation) {
    return StretchBlt(dc, x, y, width, height, source, source_x, source_y, width, height,
                      operation);
}

COLORREF GetPixel(HDC dc, int x, int y) {
    const auto bitmap = bitmap_in(dc);
    if (!bitmap)
        return CLR_INVALID;
    const Raster& raster = bitmap->raster;
    if (x < 0 || y < 0 || x >= raster.width || y >= raster.height)
        return fail(ERROR_INVALID_PARAMETER, CLR_INVALID);
    return swap_red_and_blue(raster.color_of(raster.get(raster.row(y), x)));
}
