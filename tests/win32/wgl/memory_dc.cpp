#include "fixture.hpp"

#include <algorithm>
#include <cstring>

using namespace wgl_test;

namespace {

struct Bound {
    Bound() { context.bind(memory.dc); }

    const MemoryDc memory;
    const Context context{memory.dc};
};

/// Blue, with red in the bottom row.
void draw_two_colors() {
    clear(blue);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, side, 1);
    clear(red);
    glFinish();
}

} // namespace

TEST_CASE("GL sees the pixels of the bitmap") {
    if (wine::has_crude_bitmaps)
        return;
    const MemoryDc memory;
    auto* const pixels = static_cast<DWORD*>(memory.picture.pixels);
    std::fill_n(pixels, side * side, green);
    pixels[2 * side + 3] = red;
    const Context context(memory.dc);
    context.bind(memory.dc);
    CHECK(pixel(3, 2) == red);
    CHECK(pixel(2, 3) == green);
}

TEST_CASE_FIXTURE(Bound, "glFlush and glFinish reach the bitmap, however they were found") {
    HMODULE library = worked(LoadLibraryA("opengl32.dll"));
    using Flush = decltype(&glFlush);
    int frame = 0;
    for (const Flush flush : {&glFlush, &glFinish, as<Flush>(GetProcAddress(library, "glFlush")),
                              as<Flush>(GetProcAddress(library, "glFinish"))}) {
        clear(nth_color(++frame));
        flush();
        CHECK(GdiFlush());
        CHECK(memory.picture.at(side * side - 1) == nth_color(frame));
    }
    FreeLibrary(library);
}

TEST_CASE_FIXTURE(Bound, "a bitmap has only a front buffer") {
    glDrawBuffer(GL_FRONT);
    glReadBuffer(GL_FRONT);
    clear(cyan);
    glFinish();
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(pixel() == cyan);
    CHECK(memory.picture.at(0) == cyan);
}

TEST_CASE("rows are in the order of the bitmap, and padded") {
    if (wine::has_crude_bitmaps)
        return;
    constexpr int width = 5;
    constexpr int stride = 16;
    for (const int height : {2, -2}) {
        const MemoryDc memory(24, height, width);
        const Context context(memory.dc);
        context.bind(memory.dc);
        draw_two_colors();
        const auto* const bytes = static_cast<const BYTE*>(memory.picture.pixels);
        CHECK(std::memcmp(bytes + (height > 0 ? 0 : stride), "\0\0\xff", 3) == 0);
        CHECK(std::memcmp(bytes + (height > 0 ? stride : 0) + 12, "\xff\0\0", 3) == 0);
    }
}

TEST_CASE("W3 bitmaps of 4, 8 and 16 bits") {
    if (wine::has_crude_bitmaps)
        return;
    const struct {
        int bits;
        WORD red, blue;
    } depths[] = {{16, 0x7c00, 0x001f}, {8, 0x0101, 0x0202}, {4, 0x1111, 0x2222}};
    for (const auto& depth : depths) {
        const MemoryDc memory(depth.bits);
        const Context context(memory.dc);
        context.bind(memory.dc);
        draw_two_colors();
        const auto* const words = static_cast<const WORD*>(memory.picture.pixels);
        CHECK(words[0] == depth.red);
        CHECK(words[side * depth.bits / 16] == depth.blue);
    }
}

TEST_CASE_FIXTURE(Bound, "drawing follows the selected bitmap") {
    const Picture next;
    clear(red);
    glFinish();
    CHECK(SelectObject(memory.dc, next.handle) == memory.picture.handle);
    if (wine::has_crude_bitmaps) {
        release();
        context.bind(memory.dc);
    }
    clear(green);
    glFinish();
    CHECK(next.at(0) == green);
    CHECK(memory.picture.at(0) == red);
    release();
    CHECK(SelectObject(memory.dc, memory.picture.handle) == next.handle);
}

TEST_CASE("a bitmap is in one DC at a time, and the stock bitmap in any") {
    const Picture picture(24, -7, 5);
    HDC one = worked(CreateCompatibleDC(screen_dc()));
    HDC two = worked(CreateCompatibleDC(nullptr));
    HGDIOBJ stock = worked(SelectObject(one, picture.handle));
    CHECK(SelectObject(one, picture.handle) == picture.handle);
    CHECK_FALSE(SelectObject(two, picture.handle));
    CHECK_FALSE(SelectObject(screen_dc(), picture.handle));
    CHECK_FALSE(SelectObject(one, made_up<HGDIOBJ>()));
    CHECK(DeleteDC(one));
    CHECK_FALSE(DeleteDC(one));
    CHECK(SelectObject(two, picture.handle) == stock);
    CHECK(SelectObject(two, stock) == picture.handle);
    CHECK(DeleteObject(two));

    BITMAP bitmap{};
    CHECK(GetObject(picture.handle, sizeof bitmap, &bitmap) == sizeof bitmap);
    CHECK(bitmap.bmHeight == 7);
    CHECK(bitmap.bmWidthBytes == 16);
    CHECK(bitmap.bmBits == picture.pixels);
    CHECK(DeleteObject(picture.handle));
    CHECK_FALSE(DeleteObject(picture.handle));
}

TEST_CASE_FIXTURE(Bound, "a bitmap that is deleted while drawn to lasts until the release") {
    CHECK(DeleteObject(memory.picture.handle));
    clear(red);
    glFinish();
    CHECK(pixel() == red);
    release();
}

TEST_CASE("a bitmap that makes no sense is refused") {
    const BITMAPINFOHEADER headers[] = {{40, 0, 4, 1, 32},
                                        {40, -4, 4, 1, 32},
                                        {40, 4, 0, 1, 32},
                                        {40, 4, 4, 1, 7},
                                        {3, 4, 4, 1, 32},
                                        {40, 4, 4, 1, 32, 9},
                                        {40, 4, 4, 1, 24, BI_BITFIELDS},
                                        {40, MAXLONG, MAXLONG, 1, 32}};
    for (const BITMAPINFOHEADER& header : headers) {
        const BITMAPINFO info[2] = {{header}};
        void* pixels = &pixels;
        CHECK_FALSE(CreateDIBSection(nullptr, info, DIB_RGB_COLORS, &pixels, nullptr, 0));
        CHECK(pixels == nullptr);
    }
}

TEST_CASE("brushes are objects, and the stock ones stay") {
    HBRUSH brush = worked(CreateSolidBrush(RGB(1, 2, 3)));
    CHECK(DeleteObject(brush));
    CHECK_FALSE(DeleteObject(brush));
    HGDIOBJ stock = worked(GetStockObject(BLACK_BRUSH));
    CHECK(DeleteObject(stock));
    CHECK(DeleteObject(stock));
    CHECK(GetStockObject(BLACK_BRUSH) == stock);
}
