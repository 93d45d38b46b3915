// The figures are Wine's, for version 2 of the Liberation fonts.

#include "fixture.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>

using namespace wgl_test;

namespace {

/// A DC with a font in it.
struct Lettering {
    Lettering(const char* face, int height, int weight = FW_NORMAL, int width = 0)
        : font(worked(CreateFontA(height, width, 0, 0, weight, FALSE, FALSE, FALSE, ANSI_CHARSET,
                                  OUT_TT_PRECIS, CLIP_DEFAULT_PRECIS, ANTIALIASED_QUALITY,
                                  DEFAULT_PITCH, face))) {
        CHECK(SelectObject(dc, font) == GetStockObject(SYSTEM_FONT));
    }
    ~Lettering() {
        DeleteDC(dc);
        DeleteObject(font);
    }

    [[nodiscard]] TEXTMETRICA metrics() const {
        TEXTMETRICA all{};
        worked(GetTextMetricsA(dc, &all));
        return all;
    }
    [[nodiscard]] int width(const std::string& text) const {
        SIZE size{};
        worked(GetTextExtentPoint32A(dc, text.c_str(), static_cast<int>(text.size()), &size));
        return size.cx;
    }

    HDC dc = worked(CreateCompatibleDC(nullptr));
    HFONT font;
};

struct Page {
    Page() {
        context.bind(pbuffer.dc);
        clear(black);
    }

    [[nodiscard]] static Image image() {
        return Image::of({side, side}, [](int x, int y) { return pixel(x, y); });
    }

    const Pbuffer pbuffer;
    const Context context{pbuffer.dc};
};

/// An L has more ink in its left half and in its lower half.
Finding looks_like_l(const Image& image) {
    std::vector<int> xs;
    std::vector<int> ys;
    for (int i = 0; i < side * side; ++i)
        if (image.pixels[i] != black) {
            xs.push_back(i % side);
            ys.push_back(i / side);
        }
    const auto leans_low = [](std::vector<int>& all) {
        std::sort(all.begin(), all.end());
        return 2 * all[all.size() / 2] < all.front() + all.back();
    };
    return {xs.size() > 30 && leans_low(xs) && leans_low(ys),
            std::to_string(xs.size()) + " pixels of ink"};
}

constexpr char sample_text[] = "The quick brown fox, WAVE 0123";

} // namespace

TEST_CASE("a font's metrics follow from its file and its height") {
    const struct {
        const char* face;
        int height, weight, width;
        int ascent, descent, leading, average, extent;
    } fonts[] = {{"Liberation Sans", -12, FW_NORMAL, 0, 11, 3, 1, 7, 181},
                 {"Liberation Sans", 37, FW_BOLD, 0, 30, 7, 4, 20, 516},
                 {"Liberation Sans", 37, FW_NORMAL, 11, 30, 7, 4, 11, 299},
                 {"Liberation Sans", 0, FW_NORMAL, 11, 13, 3, 2, 8, 212},
                 {"liberation serif", 37, FW_NORMAL, 0, 29, 7, 4, 18, 473}};
    for (const auto& expected : fonts) {
        const Lettering text(expected.face, expected.height, expected.weight, expected.width);
        const TEXTMETRICA metrics = text.metrics();
        CHECK(metrics.tmAscent == expected.ascent);
        CHECK(metrics.tmDescent == expected.descent);
        CHECK(metrics.tmInternalLeading == expected.leading);
        CHECK(metrics.tmAveCharWidth == expected.average);
        CHECK(metrics.tmWeight == expected.weight);
        CHECK(text.width(sample_text) == expected.extent);
    }
}

TEST_CASE("the width functions agree with each other") {
    const Lettering text("Liberation Serif", 37);
    int width = 0;
    ABC parts{};
    ABCFLOAT real_parts{};
    FLOAT sixteenths = 0;
    CHECK(GetCharWidth32A(text.dc, 'f', 'f', &width));
    CHECK(GetCharABCWidthsW(text.dc, 'f', 'f', &parts));
    CHECK(GetCharABCWidthsFloatA(text.dc, 'f', 'f', &real_parts));
    CHECK(GetCharWidthFloatW(text.dc, 'f', 'f', &sixteenths));
    CHECK(width == text.width("f"));
    CHECK((parts.abcA == 1 && parts.abcB == 10 && parts.abcC == width - 11));
    CHECK((real_parts.abcfB == 10 && sixteenths * 16 == static_cast<FLOAT>(width)));

    int fitting = 0;
    int ends[3] = {};
    SIZE size{};
    CHECK(GetTextExtentExPointW(text.dc, L"fff", 3, 2 * width + 1, &fitting, ends, &size));
    CHECK((fitting == 2 && ends[1] == 2 * width && size.cx == 3 * width && size.cy == 36));
    int euro = 0;
    CHECK(GetCharWidthA(text.dc, 0x80, 0x80, &euro));
    CHECK(GetTextExtentPointW(text.dc, L"\u20ac", 1, &size));
    CHECK(size.cx == euro);

    LOGFONTW logical{};
    WCHAR name[LF_FACESIZE] = {};
    CHECK(GetObjectW(text.font, sizeof logical, &logical) == sizeof logical);
    CHECK(GetTextFaceW(text.dc, LF_FACESIZE, name) == 17);
    CHECK(std::wstring(name) == logical.lfFaceName);
}

TEST_CASE("the faces of Windows have stand-ins with their widths") {
    if (wine::has_no_stand_in_fonts)
        return;
    for (const auto& [face, stand_in] : {std::pair{"Arial", "Liberation Sans"},
                                         {"Courier New", "Liberation Mono"},
                                         {"Times New Roman", "Liberation Serif"}})
        CHECK(Lettering(face, -40).width(sample_text) ==
              Lettering(stand_in, -40).width(sample_text));
    const Lettering text("Arial", -40);
    CHECK(text.width("\xc3\xa9") == text.width("\xe9"));
    CHECK(Lettering("Wingdings", -40).metrics().tmCharSet == SYMBOL_CHARSET);
}

TEST_CASE("any font: each stock font has a size") {
    HDC dc = CreateCompatibleDC(nullptr);
    for (const int which : {OEM_FIXED_FONT, ANSI_FIXED_FONT, ANSI_VAR_FONT, SYSTEM_FONT,
                            DEVICE_DEFAULT_FONT, SYSTEM_FIXED_FONT, DEFAULT_GUI_FONT}) {
        TEXTMETRICW metrics{};
        CHECK(SelectObject(dc, GetStockObject(which)));
        CHECK(GetTextMetricsW(dc, &metrics));
        CHECK((metrics.tmHeight >= 8 && metrics.tmHeight <= 20 && metrics.tmAveCharWidth >= 4));
    }
    DeleteDC(dc);
}

TEST_CASE_FIXTURE(Page,
                  "any font: wglUseFontBitmaps draws upright, and moves the raster position") {
    const Lettering text("No Such Face", -32);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    REQUIRE(wglUseFontBitmapsA(text.dc, 32, 96, 1032));
    CHECK(gl_integer(GL_UNPACK_ALIGNMENT) == 8);
    glRasterPos2f(-0.5F, -0.5F);
    glCallList(1000 + 'L');
    CHECK(looks_like_l(image()));
    GLfloat position[4] = {};
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    CHECK(position[0] == doctest::Approx(side / 4.0 + text.width("L")));
    CHECK((wine::has_crude_font_lists || glGetError() == GL_NO_ERROR));
}

TEST_CASE_FIXTURE(Page, "any font: wglUseFontOutlines fills an em square, facing the viewer") {
    const Lettering text("No Such Face", -12);
    GLYPHMETRICSFLOAT metrics{};
    REQUIRE(wglUseFontOutlinesW(text.dc, 'L', 1, 1, 0, 0.25F, WGL_FONT_POLYGONS, &metrics));
    CHECK(metrics.gmfBlackBoxY == doctest::Approx(0.7).epsilon(0.05));
    CHECK(metrics.gmfptGlyphOrigin.y == doctest::Approx(metrics.gmfBlackBoxY));
    glEnable(GL_CULL_FACE);
    glCallList(1);
    CHECK(looks_like_l(image()));
    GLfloat matrix[16] = {};
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK(matrix[12] == doctest::Approx(metrics.gmfCellIncX));
    if (wine::has_crude_font_lists)
        return;
    // Seen from its left, the stem is a wall as deep as the extrusion.
    clear(black);
    glLoadIdentity();
    glRotatef(90, 0, 1, 0);
    glCallList(1);
    CHECK(
        (pixel(side / 2 - 3, side / 2 + 8) == white && pixel(side / 2 - 8, side / 2 + 8) == black));
}

TEST_CASE_FIXTURE(Page, "WGL_FONT_LINES leaves the inside empty") {
    REQUIRE(wglUseFontOutlinesA(Lettering("Liberation Sans", -12, FW_BOLD).dc, 'I', 1, 1, 0, 0,
                                WGL_FONT_LINES, nullptr));
    glScalef(3, 1, 1);
    glCallList(1);
    const Image seen = image();
    const auto row = seen.pixels.begin() + std::ptrdiff_t{side} * (side / 2 + 8);
    CHECK(std::count(row, row + side, white) == 2);
}

TEST_CASE_FIXTURE(Page, "any font: lists that cannot be made are refused") {
    if (wine::has_crude_font_lists)
        return;
    const Lettering text("Arial", -12);
    CHECK(REFUSED(wglUseFontBitmapsA(Lettering("Arial", -60000).dc, 0, 256, 1),
                  ERROR_NOT_ENOUGH_MEMORY));
    CHECK(REFUSED(wglUseFontBitmapsW(text.dc, 5, MAXDWORD, 1), ERROR_INVALID_PARAMETER));
    CHECK(REFUSED(wglUseFontOutlinesA(text.dc, 0, 1, 1, -1, 0, WGL_FONT_LINES, nullptr),
                  ERROR_INVALID_PARAMETER));
    CHECK(Lettering("Arial", INT_MIN).metrics().tmHeight <= 2);
    release();
    CHECK(REFUSED(wglUseFontBitmapsA(text.dc, 0, 1, 1), ERROR_INVALID_HANDLE));
}

TEST_CASE("a font that the program brings is found by its family, unless it is damaged") {
    std::vector<BYTE> bytes;
    const char* const fonts = wine::system_dlls ? "Z:/usr/share/fonts" : "/usr/share/fonts";
    for (const auto& entry : std::filesystem::recursive_directory_iterator(fonts))
        if (entry.path().filename() == "LiberationMono-Regular.ttf") {
            std::ifstream stream(entry.path(), std::ios::binary);
            bytes.assign(std::istreambuf_iterator<char>(stream), {});
        }
    REQUIRE_MESSAGE(!bytes.empty(), "the Liberation fonts are not installed");
    // The family becomes "Liberation Mine", which is not installed.
    for (const std::string_view name :
         {std::string_view("n Mono"), std::string_view("n\0 \0M\0o\0n\0o", 11)})
        for (auto at = bytes.begin();
             (at = std::search(at, bytes.end(), name.begin(), name.end())) != bytes.end();) {
            at[name.size() == 6 ? 3 : 6] = 'i';
            at[std::ssize(name) - 1] = 'e';
        }
    const auto is_found = [] {
        const Lettering text("Liberation Mine", -20);
        return text.width("i") == text.width("W");
    };
    SUBCASE("as a file") {
        const TemporaryFile file(bytes);
        CHECK(AddFontResourceExA(file.name.c_str(), FR_PRIVATE, nullptr) == 1);
        CHECK(is_found());
        CHECK(RemoveFontResourceExA(file.name.c_str(), FR_PRIVATE, nullptr));
    }
    SUBCASE("in memory") {
        DWORD count = 0;
        HANDLE resource = worked(AddFontMemResourceEx(bytes.data(), bytes.size(), nullptr, &count));
        CHECK((count == 1 && is_found()));
        CHECK(RemoveFontMemResourceEx(resource));
    }
    SUBCASE("cut short") {
        for (const std::size_t size : {200, 11, 0}) {
            bytes.resize(size);
            const TemporaryFile file(bytes);
            CHECK(AddFontResourceA(file.name.c_str()) == 0);
            CHECK((wine::reads_damaged_files || GetLastError() == ERROR_INVALID_DATA));
        }
    }
}
