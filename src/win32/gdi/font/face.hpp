#pragma once

#include <wingdi.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glport::win32 {

/// A glyph at one bit a pixel, as glBitmap takes it: the bottom row first, each in whole bytes.
struct GlyphBitmap {
    int width = 0;
    int height = 0;
    POINT corner{}; ///< The bottom left, from the pen. Upwards is positive.
    POINT advance{};
    std::vector<BYTE> bits;

    [[nodiscard]] std::size_t stride() const noexcept { return (width + 7) / 8; }
};

/// In units of the em square. The ink is to the left of each contour's direction.
struct GlyphOutline {
    std::vector<std::vector<POINTFLOAT>> contours;
    float advance = 0;
};

inline int advance_of(const ABC& widths) noexcept {
    return widths.abcA + static_cast<int>(widths.abcB) + widths.abcC;
}

/// The longest side of a GlyphBitmap.
inline constexpr int longest_glyph_side = 4096;

/// A typeface at one size and style. Call it, and destroy it, with font_mutex() held.
class Face {
public:
    Face() = default;
    Face(const Face&) = delete;
    Face& operator=(const Face&) = delete;
    virtual ~Face() = default;

    // A character that the face lacks gets its default glyph, and a damaged glyph is blank.
    virtual ABC widths(char32_t character) = 0;
    /// Empty if it would be too large.
    virtual std::optional<GlyphBitmap> bitmap(char32_t character) = 0;
    /// Curves become chords that stray from them by `deviation` at most.
    virtual GlyphOutline outline(char32_t character, float deviation) = 0;

    TEXTMETRICW metrics{};
    std::wstring name;
};

/// The pixels to the em that Windows still takes. Beyond that a font is one pixel high.
inline constexpr int largest_em = 0xffff;

/// A plain pixel font of ASCII, for a machine with no fonts or no FreeType.
std::unique_ptr<Face> make_builtin_face(const LOGFONTW& wanted);

} // namespace glport::win32
