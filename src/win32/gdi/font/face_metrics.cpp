// GDI's rules, as the OpenType specification gives them with its OS/2 and VDMX tables.

#include "gdi/font/face_metrics.hpp"

#include "gdi/font/face.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

struct Extent {
    int em, ascent, descent;
};

/// The heights after hinting that the font lists for square pixels, from small to large.
std::vector<Extent> hinted_extents(FT_Face face) {
    const auto word = [face](long offset) {
        FT_Byte bytes[2] = {};
        FT_ULong size = sizeof bytes;
        const bool read = freetype().FT_Load_Sfnt_Table(face, FT_MAKE_TAG('V', 'D', 'M', 'X'),
                                                        offset, bytes, &size) == 0;
        return read ? bytes[0] << 8 | bytes[1] : 0;
    };
    std::vector<Extent> extents;
    const long ratios = word(4);
    for (long i = 0; i < ratios; ++i) {
        const int charset_and_x = word(6 + 4 * i);
        const int y_range = word(8 + 4 * i);
        const bool any = LOBYTE(charset_and_x) == 0 && y_range == 0;
        const bool square =
            LOBYTE(charset_and_x) == 1 && HIBYTE(y_range) <= 1 && LOBYTE(y_range) >= 1;
        if (HIBYTE(charset_and_x) == 0 || !(any || square))
            continue;
        const long group = word(6 + 4 * ratios + 2 * i);
        for (long at = group + 4, left = word(group); left > 0; --left, at += 6)
            extents.push_back(
                {word(at), static_cast<SHORT>(word(at + 2)), -static_cast<SHORT>(word(at + 4))});
        break;
    }
    return extents;
}

std::optional<Extent> hinted_extent(FT_Face face, LONG height) {
    std::optional<Extent> lower;
    for (const Extent& extent : hinted_extents(face)) {
        const int size = height > 0 ? extent.ascent + extent.descent : -extent.em;
        if (extent.em == 0)
            break;
        if (size == height)
            return extent;
        if (height > 0 && size > height)
            return lower;
        lower = extent;
    }
    return std::nullopt;
}

int em_for_height(const Extent& design, LONG height) noexcept {
    if (height < 0)
        return height < -largest_em ? 1 : -height;
    const auto scale = freetype().FT_MulDiv;
    const int cell = std::max(design.ascent + design.descent, 1);
    height = height == 0 ? 16 : height;
    FT_Long em = scale(design.em, height, cell);
    if (em > 1 && scale(cell, em, design.em) > height)
        --em;
    return em < 1 || em > largest_em ? 1 : static_cast<int>(em);
}

BYTE pitch_and_family(FT_Face face, const TT_OS2& os2) noexcept {
    const int kind = os2.panose[0];
    const int serifs = os2.panose[1];
    const bool fixed = FT_IS_FIXED_WIDTH(face) || os2.panose[3] == 9;
    const int family = kind == 3                      ? FF_SCRIPT
                       : kind == 4                    ? FF_DECORATIVE
                       : fixed                        ? FF_MODERN
                       : serifs >= 2 && serifs <= 10  ? FF_ROMAN
                       : serifs >= 11 && serifs <= 15 ? FF_SWISS
                                                      : FF_DONTCARE;
    FT_ULong size = 0;
    const bool truetype = freetype().FT_Load_Sfnt_Table(face, FT_MAKE_TAG('g', 'l', 'y', 'f'), 0,
                                                        nullptr, &size) == 0;
    // TMPF_FIXED_PITCH means the opposite of its name.
    return family | (fixed ? 0 : TMPF_FIXED_PITCH) | TMPF_VECTOR |
           (truetype ? TMPF_TRUETYPE : TMPF_DEVICE);
}

void describe_style(FT_Face face, const TT_OS2& os2, TEXTMETRICW& metrics) noexcept {
    const bool bold = face->style_flags & FT_STYLE_FLAG_BOLD;
    metrics.tmWeight = bold == (os2.usWeightClass > FW_MEDIUM) ? os2.usWeightClass : FW_REGULAR;
    metrics.tmItalic = face->style_flags & FT_STYLE_FLAG_ITALIC ? 255 : 0;
    metrics.tmPitchAndFamily = pitch_and_family(face, os2);
    const WCHAR first = os2.usFirstCharIndex;
    const bool symbols = HIBYTE(first) == 0xf0;
    metrics.tmFirstChar = symbols ? 0 : first;
    metrics.tmLastChar = symbols ? 0xf0ff : os2.usLastCharIndex;
    metrics.tmBreakChar = first <= 1 ? first + 2 : first > 0xff ? L' ' : first;
    metrics.tmDefaultChar = metrics.tmBreakChar - 1;
}

/// For the fonts that have no such table, such as Type 1.
TT_OS2 plain_os2(FT_Face face) noexcept {
    TT_OS2 os2{};
    os2.xAvgCharWidth = static_cast<FT_Short>(FT_IS_FIXED_WIDTH(face) ? face->max_advance_width
                                                                      : face->units_per_EM / 2);
    os2.usWeightClass = face->style_flags & FT_STYLE_FLAG_BOLD ? FW_BOLD : FW_REGULAR;
    os2.usFirstCharIndex = ' ';
    os2.usLastCharIndex = 0xff;
    return os2;
}

} // namespace

FaceSize measure_face(FT_Face face, LONG height) {
    const FreeType& ft = freetype();
    const TT_OS2 os2 = os2_table(face) ? *os2_table(face) : plain_os2(face);
    const auto* const hhea = static_cast<TT_HoriHeader*>(ft.FT_Get_Sfnt_Table(face, FT_SFNT_HHEA));
    // Some fonts store a negative descent.
    Extent design{face->units_per_EM, os2.usWinAscent,
                  std::abs(static_cast<SHORT>(os2.usWinDescent))};
    if (design.ascent + design.descent == 0)
        design = {design.em, face->ascender, -face->descender};
    const int cell = design.ascent + design.descent;
    const int line = hhea ? hhea->Ascender - hhea->Descender + hhea->Line_Gap : face->height;

    const auto hinted = hinted_extent(face, height);
    FaceSize size{hinted ? hinted->em : em_for_height(design, height)};
    const FT_Fixed scale = ft.FT_MulDiv(size.em, 0x10000, design.em);
    const auto pixels = [&](FT_Long units) {
        return static_cast<LONG>(ft.FT_MulFix(units, scale));
    };
    TEXTMETRICW& metrics = size.metrics;
    metrics.tmAscent = hinted ? hinted->ascent : pixels(design.ascent);
    metrics.tmDescent = hinted ? hinted->descent : pixels(design.descent);
    metrics.tmHeight = metrics.tmAscent + metrics.tmDescent;
    metrics.tmInternalLeading = hinted ? metrics.tmHeight - size.em : pixels(cell - design.em);
    metrics.tmExternalLeading = std::max(pixels(line - cell), 0);
    metrics.tmAveCharWidth = std::max(pixels(os2.xAvgCharWidth), 1);
    metrics.tmMaxCharWidth = pixels(face->bbox.xMax - face->bbox.xMin);
    describe_style(face, os2, metrics);
    return size;
}

} // namespace glport::win32
