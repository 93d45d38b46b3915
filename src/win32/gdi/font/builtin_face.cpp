#include "gdi/font/face.hpp"

#include <algorithm>
#include <string_view>

namespace glport::win32 {
namespace {

constexpr int ink_columns = 5;
constexpr int cell_columns = 6;
constexpr int cap_rows = 7;
constexpr int cell_rows = 10;
constexpr int descent_rows = 2;

// From the space to the tilde, and then the default glyph. Each base-32 digit is a row of five
// pixels, from the top of a capital downwards.
// clang-format off
constexpr std::string_view pixel_glyphs[] = {
    "", "4444404", "aa", "aavavaa", "4fke5u4", "op248j3", "cik8lid", "44", "2488842", "8422248",
    "04lel4", "044v44", "00000cc48", "000v", "00000cc", "11248gg", "ehjlphe", "4c4444e", "eh1248v",
    "v2421he", "26aiv22", "vgu11he", "68guhhe", "v124888", "ehhehhe", "ehhf12c", "0cc0cc",
    "0cc0cc48", "248g842", "00v0v", "8421248", "eh12404", "ehnlnge", "ehhvhhh", "uhhuhhu",
    "ehggghe", "uhhhhhu", "vgguggv", "vgguggg", "ehgnhhf", "hhhvhhh", "e44444e", "72222ic",
    "hikokih", "ggggggv", "hrllhhh", "hhpljhh", "ehhhhhe", "uhhuggg", "ehhhlid", "uhhukih",
    "fgge11u", "v444444", "hhhhhhe", "hhhhha4", "hhhllla", "hha4ahh", "hha4444", "v1248gv",
    "e88888e", "gg84211", "e22222e", "4ah", "0000000v", "84", "00e1fhf", "gguhhhu", "00egghe",
    "11fhhhf", "00ehvge", "698s888", "00fhhhf1e", "gguhhhh", "40c444e", "2062222ic", "ggikoki",
    "c44444e", "00qllll", "00uhhhh", "00ehhhe", "00uhhhugg", "00fhhhf11", "00mpggg", "00fge1u",
    "88s8896", "00hhhjd", "00hhha4", "00hhlla", "00ha4ah", "00hhhhf1e", "00v248v", "2448442",
    "4444444", "8442448", "008l2", "vhhhhhv"};
// clang-format on
static_assert(std::size(pixel_glyphs) == '~' - ' ' + 2);

/// Row 0 stands on the baseline, and rows count upwards.
bool has_ink(char32_t character, int column, int row) noexcept {
    const std::string_view rows =
        pixel_glyphs[character >= ' ' && character <= '~' ? character - ' '
                                                          : std::size(pixel_glyphs) - 1];
    const int index = cap_rows - 1 - row;
    if (column >= ink_columns || index < 0 || index >= std::ssize(rows))
        return false;
    const int pixels = rows[index] <= '9' ? rows[index] - '0' : rows[index] - 'a' + 10;
    return pixels >> (ink_columns - 1 - column) & 1;
}

class BuiltinFace final : public Face {
public:
    explicit BuiltinFace(const LOGFONTW& wanted) {
        const auto size = [](std::int64_t asked, int usual) {
            return asked == 0                     ? usual
                   : std::abs(asked) > largest_em ? 1
                                                  : static_cast<int>(std::abs(asked));
        };
        name = L"Fixedsys";
        metrics.tmHeight = size(wanted.lfHeight, 16);
        metrics.tmDescent = metrics.tmHeight * descent_rows / cell_rows;
        metrics.tmAscent = metrics.tmHeight - metrics.tmDescent;
        metrics.tmAveCharWidth = metrics.tmMaxCharWidth =
            size(wanted.lfWidth, (metrics.tmHeight * cell_columns + cell_rows - 1) / cell_rows);
        metrics.tmWeight = FW_NORMAL;
        metrics.tmFirstChar = metrics.tmBreakChar = L' ';
        metrics.tmLastChar = L'~';
        metrics.tmDefaultChar = 0x7f;
        metrics.tmPitchAndFamily = FF_MODERN;
    }

    ABC widths(char32_t /*character*/) override {
        const int gap = metrics.tmAveCharWidth / cell_columns;
        return {0, static_cast<UINT>(metrics.tmAveCharWidth - gap), gap};
    }

    std::optional<GlyphBitmap> bitmap(char32_t character) override {
        GlyphBitmap glyph{metrics.tmAveCharWidth,
                          metrics.tmHeight,
                          {0, -metrics.tmDescent},
                          {metrics.tmAveCharWidth, 0}};
        if (std::max(glyph.width, glyph.height) > longest_glyph_side)
            return std::nullopt;
        glyph.bits.resize(glyph.stride() * glyph.height);
        for (int y = 0; y < glyph.height; ++y)
            for (int x = 0; x < glyph.width; ++x)
                if (has_ink(character, x * cell_columns / glyph.width,
                            y * cell_rows / glyph.height - descent_rows))
                    glyph.bits[y * glyph.stride() + x / 8] |= 0x80 >> x % 8;
        return glyph;
    }

    GlyphOutline outline(char32_t character, float /*deviation*/) override {
        const auto corner = [](int column, int row) {
            return POINTFLOAT{static_cast<float>(column) / cell_rows,
                              static_cast<float>(row) / cell_rows};
        };
        GlyphOutline glyph{.advance = corner(cell_columns, 0).x};
        for (int y = -descent_rows; y < cap_rows; ++y)
            for (int x = 0; x < ink_columns; ++x)
                if (has_ink(character, x, y))
                    glyph.contours.push_back(
                        {corner(x, y), corner(x + 1, y), corner(x + 1, y + 1), corner(x, y + 1)});
        return glyph;
    }
};

} // namespace

std::unique_ptr<Face> make_builtin_face(const LOGFONTW& wanted) {
    return std::make_unique<BuiltinFace>(wanted);
}

} // namespace glport::win32
