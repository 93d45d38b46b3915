#include "fixture.hpp"

#ifndef _WIN32
#include <GL/glaux.h>
#endif

#include <cstring>

using namespace wgl_test;

namespace {

using Bytes = std::vector<BYTE>;

/// Three by two pixels: red, blue, red above blue, blue, red.
struct BmpFile {
    const char* name;
    WORD depth;
    Bytes bits;
    DWORD compression = BI_RGB;
    DWORD header_size = sizeof(BITMAPINFOHEADER);
    LONG height = 2;
    LONG width = 3;

    [[nodiscard]] Bytes bytes() const {
        BITMAPV5HEADER info{
            header_size, width, height, 1, depth, compression, static_cast<DWORD>(bits.size())};
        info.bV5ClrUsed = depth <= 8 ? 2 : 0;
        info.bV5RedMask = depth == 16 ? 0xf800 : 0xff00;
        info.bV5GreenMask = depth == 16 ? 0x07e0 : 0xff0000;
        info.bV5BlueMask = depth == 16 ? 0x001f : 0xff000000;
        const DWORD info_size = std::max<DWORD>(header_size, compression == BI_BITFIELDS ? 52 : 0);
        const Color colors[] = {red, blue};
        BITMAPFILEHEADER start{0x4d42};
        start.bfOffBits = sizeof start + info_size + (depth <= 8 ? sizeof colors : 0);
        start.bfSize = start.bfOffBits + info.bV5SizeImage;
        Bytes file(start.bfOffBits + sizeof colors);
        std::memcpy(file.data(), &start, sizeof start);
        std::memcpy(file.data() + sizeof start, &info, info_size);
        std::memcpy(file.data() + sizeof start + info_size, colors, sizeof colors);
        file.resize(start.bfOffBits);
        file.insert(file.end(), bits.begin(), bits.end());
        return file;
    }
};

std::vector<BmpFile> ordinary_files() {
    const Bytes indices = {1, 1, 0, 0, 0, 1, 0, 0};
    return {
        {"1 bit", 1, {0xc0, 0, 0, 0, 0x40, 0, 0, 0}},
        {"4 bits", 4, {0x11, 0, 0, 0, 0x01, 0, 0, 0}},
        {"8 bits", 8, indices},
        {"16 bits", 16, {31, 0, 31, 0, 0, 0x7c, 0, 0, 0, 0x7c, 31, 0, 0, 0x7c, 0, 0}},
        {"565", 16, {31, 0, 31, 0, 0, 0xf8, 0, 0, 0, 0xf8, 31, 0, 0, 0xf8, 0, 0}, BI_BITFIELDS},
        {"24 bits", 24, {255, 0, 0,   255, 0, 0, 0, 0, 255, 0, 0, 0,
                         0,   0, 255, 255, 0, 0, 0, 0, 255, 0, 0, 0}},
        {"32 bits", 32, {255, 0, 0,   0, 255, 0, 0, 0, 0, 0, 255, 0,
                         0,   0, 255, 0, 255, 0, 0, 0, 0, 0, 255, 0}},
        {"V5 with masks",
         32,
         {0, 0, 0, 255, 0, 0, 0, 255, 0, 255, 0, 0, 0, 255, 0, 0, 0, 0, 0, 255, 0, 255, 0, 0},
         BI_BITFIELDS,
         sizeof(BITMAPV5HEADER)},
        {"V4", 8, indices, BI_RGB, sizeof(BITMAPV4HEADER)},
        {"top-down", 8, {0, 1, 0, 0, 1, 1, 0, 0}, BI_RGB, sizeof(BITMAPINFOHEADER), -2},
        {"RLE8", 8, {2, 1, 1, 0, 0, 0, 0, 3, 0, 1, 0, 0, 0, 1}, BI_RLE8},
        {"RLE4", 4, {2, 0x11, 1, 0, 0, 0, 3, 0x01, 0, 1}, BI_RLE4},
    };
}

const std::vector<Color> file_pixels = {blue, blue, red, red, blue, red};

HBITMAP load_file(const std::string& name, UINT flags = 0, int width = 0, int height = 0) {
    return static_cast<HBITMAP>(
        LoadImageA(nullptr, name.c_str(), IMAGE_BITMAP, width, height, LR_LOADFROMFILE | flags));
}

/// From the bottom row. It deletes the bitmap.
std::vector<Color> take_pixels(HBITMAP bitmap) {
    BITMAP size{};
    worked(GetObject(bitmap, sizeof size, &size));
    BITMAPINFO info{{sizeof info.bmiHeader, size.bmWidth, size.bmHeight, 1, 32}};
    std::vector<Color> pixels(static_cast<std::size_t>(size.bmWidth) * size.bmHeight);
    worked(GetDIBits(screen_dc(), bitmap, 0, size.bmHeight, pixels.data(), &info, DIB_RGB_COLORS));
    DeleteObject(bitmap);
    return pixels;
}

} // namespace

TEST_CASE("LoadImage reads every ordinary kind of BMP") {
    for (const BmpFile& kind : ordinary_files()) {
        INFO(std::string(kind.name));
        if (wine::misreads_top_down_files && kind.height < 0)
            continue;
        const TemporaryFile file(kind.bytes());
        CHECK(take_pixels(worked(load_file(file.name))) == file_pixels);
        HBITMAP section = worked(load_file(file.name, LR_CREATEDIBSECTION));
        BITMAP description{};
        GetObject(section, sizeof description, &description);
        CHECK((description.bmBits && description.bmBitsPixel == kind.depth));
        DeleteObject(section);
    }
}

TEST_CASE("LoadImage scales, and finds the file in any letter case") {
    const TemporaryFile file(ordinary_files()[2].bytes());
    const auto pixels = take_pixels(worked(load_file(".\\g" + file.name.substr(1), 0, 6, 4)));
    REQUIRE(pixels.size() == 24);
    CHECK((pixels[0] == blue && pixels[5] == red && pixels[18] == red));
    CHECK(REFUSED(load_file("no such file.bmp"), ERROR_FILE_NOT_FOUND));
}

TEST_CASE("a BMP that is cut short, odd or huge is refused") {
    if (wine::reads_damaged_files)
        return;
    const auto gives = [](const Bytes& bytes, DWORD error) {
        return REFUSED(load_file(TemporaryFile(bytes).name), error);
    };
    for (const BmpFile& kind : ordinary_files()) {
        INFO(std::string(kind.name));
        // The last bytes may be padding.
        for (Bytes bytes = kind.bytes(); bytes.size() > 3; bytes.pop_back())
            REQUIRE(gives({bytes.begin(), bytes.end() - 4}, ERROR_INVALID_DATA));
    }
    CHECK(gives(BmpFile{"", 7, Bytes(64)}.bytes(), ERROR_INVALID_DATA));
    CHECK(gives(BmpFile{"", 24, Bytes(64), BI_PNG}.bytes(), ERROR_INVALID_DATA));
    CHECK(gives(BmpFile{"", 32, Bytes(64), BI_RGB, 40, 8000, 8000}.bytes(), ERROR_INVALID_DATA));
    CHECK(gives(BmpFile{"", 32, Bytes(64), BI_RGB, 40, MAXLONG, MAXLONG}.bytes(),
                ERROR_NOT_ENOUGH_MEMORY));
    CHECK(gives(BmpFile{"", 8, {0, 1}, BI_RLE8, 40, 5000, 5000}.bytes(), ERROR_NOT_ENOUGH_MEMORY));
}

// Windows has no glaux any more.
#ifndef _WIN32
TEST_CASE("auxDIBImageLoad gives packed RGB from the bottom row") {
    for (const BmpFile& kind : ordinary_files()) {
        INFO(std::string(kind.name));
        AUX_RGBImageRec* const image =
            worked(auxDIBImageLoad(TemporaryFile(kind.bytes()).name.c_str()));
        CHECK((image->sizeX == 3 && image->sizeY == 2));
        const BYTE* next = image->data;
        for (const Color color : file_pixels) {
            CHECK(rgb(next[0], next[1], next[2]) == color);
            next += 3;
        }
        free(image->data);
        free(image);
    }
    CHECK(REFUSED(auxDIBImageLoadW(L"no such file.bmp"), ERROR_FILE_NOT_FOUND));
}
#endif
