#include "fixture.hpp"

#include <array>

using namespace wgl_test;

namespace {

/// A memory DC that owns its bitmap.
struct Sheet {
    explicit Sheet(HBITMAP its_bitmap) : bitmap(worked(its_bitmap)) {
        worked(SelectObject(dc, bitmap));
    }
    /// One row of colours.
    explicit Sheet(const std::vector<Color>& row)
        : Sheet(CreateBitmap(static_cast<int>(row.size()), 1, 1, 32, row.data())) {}
    ~Sheet() {
        DeleteDC(dc);
        DeleteObject(bitmap);
    }

    [[nodiscard]] Color at(int x, int y = 0) const {
        const COLORREF color = GetPixel(dc, x, y);
        return rgb(GetRValue(color), GetGValue(color), GetBValue(color));
    }

    HDC dc = worked(CreateCompatibleDC(nullptr));
    HBITMAP bitmap;
};

struct DibInfo {
    DibInfo(int width, int height, WORD depth) : header{sizeof header, width, height, 1, depth} {}
    operator BITMAPINFO*() { return reinterpret_cast<BITMAPINFO*>(this); }

    BITMAPINFOHEADER header;
    std::array<Color, 256> colors{};
};

BITMAP bitmap_of(HGDIOBJ handle) {
    BITMAP bitmap{};
    worked(GetObject(handle, sizeof bitmap, &bitmap));
    return bitmap;
}

} // namespace

TEST_CASE("CreateBitmap takes rows of whole WORDs, from the top") {
    const BYTE rows[] = {0x80, 0, 0x40, 0};
    const Sheet sheet(CreateBitmap(3, 2, 1, 1, rows));
    CHECK((sheet.at(0, 0) == white && sheet.at(1, 0) == black && sheet.at(1, 1) == white));
    CHECK(GetPixel(sheet.dc, 3, 0) == CLR_INVALID);
    const BITMAP bitmap = bitmap_of(sheet.bitmap);
    CHECK((bitmap.bmWidthBytes == 2 && bitmap.bmBitsPixel == 1 && !bitmap.bmBits));
    CHECK(GetCurrentObject(sheet.dc, OBJ_BITMAP) == sheet.bitmap);
    CHECK((GetObjectType(sheet.bitmap) == OBJ_BITMAP && GetObjectType(sheet.dc) == OBJ_MEMDC));

    BYTE back[8] = {};
    CHECK(SetBitmapBits(sheet.bitmap, 2, rows + 2) == 2);
    CHECK(GetBitmapBits(sheet.bitmap, sizeof back, back) == 4);
    CHECK((back[0] == 0x40 && back[2] == 0x40));
    CHECK(REFUSED(CreateBitmap(4, 4, 1, 33, nullptr), ERROR_INVALID_PARAMETER));
    CHECK_FALSE(CreateBitmap(1 << 26, 1 << 26, 1, 32, nullptr));
}

TEST_CASE("a compatible bitmap is like the screen, or like the one in a memory DC") {
    const Sheet like_screen(CreateCompatibleBitmap(screen_dc(), 2, 2));
    CHECK(bitmap_of(like_screen.bitmap).bmBitsPixel == 32);
    HDC fresh = CreateCompatibleDC(nullptr);
    CHECK(bitmap_of(Sheet(CreateCompatibleBitmap(fresh, 2, 2)).bitmap).bmBitsPixel == 1);
    DeleteDC(fresh);
    const MemoryDc memory(24);
    const Sheet section(CreateCompatibleBitmap(memory.dc, 5, 2));
    DIBSECTION description{};
    CHECK(GetObject(section.bitmap, sizeof description, &description) == sizeof description);
    CHECK((description.dsBmih.biBitCount == 24 && description.dsBmih.biSizeImage == 32));
    CHECK(reinterpret_cast<std::uintptr_t>(description.dsBm.bmBits) % 4096 == 0);
}

TEST_CASE("GetDIBits and SetDIBits convert, and count scan lines from the bottom") {
    const Color column[] = {red | 0x80000000, green, blue};
    HBITMAP bitmap = worked(CreateBitmap(1, 3, 1, 32, column));
    DibInfo query(0, 0, 0);
    CHECK(GetDIBits(screen_dc(), bitmap, 0, 0, nullptr, query, DIB_RGB_COLORS));
    CHECK((query.header.biHeight == 3 && query.header.biBitCount == 32 &&
           query.header.biSizeImage == 12));

    using Rows = std::array<Color, 3>;
    const auto read = [&](int height, WORD depth, UINT first, int count) {
        Rows rows{};
        CHECK(GetDIBits(screen_dc(), bitmap, first, count, rows.data(), DibInfo(1, height, depth),
                        DIB_RGB_COLORS) == count);
        return rows;
    };
    CHECK(read(-3, 32, 0, 3) == Rows{column[0], green, blue});
    CHECK(read(3, 24, 0, 3) == Rows{blue, green, red});
    CHECK(read(3, 16, 1, 2) == Rows{0x03e0, 0x7c00, 0});

    DibInfo indexed(1, 3, 8);
    indexed.colors[1] = yellow;
    const Color line = 1;
    CHECK(SetDIBits(screen_dc(), bitmap, 0, 1, &line, indexed, DIB_RGB_COLORS) == 1);
    CHECK(read(3, 24, 0, 3) == Rows{yellow, green, red});
    DeleteObject(bitmap);

    const Rows indices{1, 0, 0};
    const Sheet made(CreateDIBitmap(screen_dc(), &indexed.header, CBM_INIT, indices.data(), indexed,
                                    DIB_RGB_COLORS));
    CHECK((made.at(0, 2) == yellow && made.at(0, 0) == black));
}

TEST_CASE("BitBlt clips, overlaps, converts and combines") {
    const Sheet source({red, green, blue, white});
    const Sheet target({cyan, cyan, cyan, cyan});
    SUBCASE("at the edges") {
        CHECK(BitBlt(target.dc, -1, 0, 100, 100, source.dc, 1, 0, SRCCOPY));
        CHECK((target.at(0) == blue && target.at(1) == white && target.at(2) == cyan));
    }
    SUBCASE("within one bitmap") {
        CHECK(BitBlt(source.dc, 1, 0, 3, 1, source.dc, 0, 0, SRCCOPY));
        CHECK((source.at(1) == red && source.at(3) == blue));
    }
    SUBCASE("with raster operations") {
        CHECK(BitBlt(target.dc, 0, 0, 2, 1, source.dc, 0, 0, SRCINVERT));
        CHECK(SelectObject(target.dc, GetStockObject(BLACK_BRUSH)) == GetStockObject(WHITE_BRUSH));
        CHECK(BitBlt(target.dc, 2, 0, 1, 1, nullptr, 0, 0, PATCOPY));
        CHECK((target.at(0) == white && target.at(1) == blue && target.at(2) == black));
    }
    SUBCASE("to a mask") {
        const Sheet mask(CreateBitmap(4, 1, 1, 1, nullptr));
        CHECK(BitBlt(mask.dc, 0, 0, 4, 1, Sheet({yellow, white}).dc, 0, 0, SRCCOPY));
        CHECK((mask.at(0) == black && mask.at(1) == white));
    }
    SUBCASE("stretched and mirrored") {
        CHECK(StretchBlt(target.dc, 0, 0, 4, 1, source.dc, 0, 0, 2, 1, SRCCOPY));
        CHECK((target.at(0) == red && target.at(1) == red && target.at(3) == green));
        CHECK(StretchBlt(target.dc, 3, 0, -4, 1, source.dc, 0, 0, 4, 1, SRCCOPY));
        CHECK((target.at(0) == white && target.at(3) == red));
    }
    SUBCASE("from what GL drew") {
        const MemoryDc memory;
        const Context context(memory.dc);
        context.bind(memory.dc);
        clear(magenta);
        glFinish();
        CHECK(BitBlt(target.dc, 0, 0, 4, 1, memory.dc, 0, 0, SRCCOPY));
        CHECK(target.at(3) == magenta);
    }
}

TEST_CASE("a palette holds colours, and gives them to a bitmap") {
    struct {
        LOGPALETTE start{0x300, 2, {{255, 0, 0, PC_RESERVED}}};
        PALETTEENTRY second{0, 0, 255, 0};
    } logical;
    HPALETTE palette = worked(CreatePalette(&logical.start));
    const PALETTEENTRY greens[] = {{0, 255, 0, 0}, {0, 255, 0, 0}};
    CHECK(AnimatePalette(palette, 0, 2, greens));
    CHECK(GetNearestPaletteIndex(palette, RGB(0, 200, 20)) == 0);
    CHECK(GetNearestPaletteIndex(palette, RGB(0, 20, 200)) == 1);
    CHECK(ResizePalette(palette, 3));
    CHECK(SetPaletteEntries(palette, 2, 2, greens) == 1);
    PALETTEENTRY entries[256] = {};
    CHECK(GetPaletteEntries(palette, 1, 9, entries) == 2);
    CHECK((entries[0].peBlue == 255 && entries[1].peGreen == 255));

    HDC dc = CreateCompatibleDC(nullptr);
    CHECK(SelectPalette(dc, palette, FALSE) == GetStockObject(DEFAULT_PALETTE));
    CHECK(RealizePalette(dc) != GDI_ERROR);
    CHECK(GetSystemPaletteEntries(screen_dc(), 0, 256, entries) == 0);
    CHECK((entries[249].peRed == 255 && entries[249].peGreen == 0));
    DibInfo info(1, 1, 1);
    info.colors[0] = 1;
    const Sheet sheet(CreateDIBSection(dc, info, DIB_PAL_COLORS, nullptr, nullptr, 0));
    CHECK(sheet.at(0) == blue);
    RGBQUAD color{0, 0, 255, 0};
    CHECK(SetDIBColorTable(sheet.dc, 0, 1, &color) == 1);
    CHECK(sheet.at(0) == red);
    CHECK(GetDIBColorTable(sheet.dc, 1, 1, &color) == 1);
    CHECK(color.rgbGreen == 255);
    DeleteDC(dc);
    CHECK(DeleteObject(palette));
}

TEST_CASE("a region is a rectangle with its corners in order") {
    HRGN region = worked(CreateRectRgn(0, 0, -1, -1));
    RECT box{};
    CHECK(OffsetRgn(region, 5, 7) == SIMPLEREGION);
    CHECK(GetRgnBox(region, &box) == SIMPLEREGION);
    CHECK((box.left == 4 && box.top == 6 && box.right == 5 && box.bottom == 7));
    CHECK((PtInRegion(region, 4, 6) && !PtInRegion(region, 5, 6)));
    HRGN twin = CreateRectRgnIndirect(&box);
    CHECK(EqualRgn(region, twin));
    CHECK(SetRectRgn(region, 3, 3, 3, 9));
    CHECK(GetRgnBox(region, &box) == NULLREGION);
    CHECK((DeleteObject(region) && DeleteObject(twin)));
    CHECK(GetRgnBox(region, &box) == RGN_ERROR);
}
