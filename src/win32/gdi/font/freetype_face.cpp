#include "gdi/font/freetype_face.hpp"

#include "base/text.hpp"
#include "gdi/font/face_metrics.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <unordered_map>

namespace glport::win32 {
namespace {

// FreeType's coordinates are in 64ths of a pixel, and its factors in 65536ths.
constexpr int pixel = 64;
constexpr FT_Fixed unity = 0x10000;

int pixel_below(double position) noexcept {
    return static_cast<int>(std::clamp(std::floor(position / pixel), -1e8, 1e8));
}

int pixel_above(double position) noexcept {
    return -pixel_below(-position);
}

/// Receives FT_Outline_Decompose's curves, and keeps them as chords.
struct Flattener {
    [[nodiscard]] POINTFLOAT point(const FT_Vector* from) const noexcept {
        return {static_cast<float>(from->x) * scale, static_cast<float>(from->y) * scale};
    }

    /// A Bézier curve from the latest point. Its second differences bound how far a chord strays.
    int add(std::initializer_list<const FT_Vector*> rest) noexcept try {
        std::vector<POINTFLOAT>& contour = contours.back();
        std::vector<POINTFLOAT> control{contour.back()};
        for (const FT_Vector* const next : rest)
            control.push_back(point(next));
        float bend = 0;
        for (std::size_t i = 2; i < control.size(); ++i)
            bend =
                std::max(bend, std::hypot(control[i].x - 2 * control[i - 1].x + control[i - 2].x,
                                          control[i].y - 2 * control[i - 1].y + control[i - 2].y));
        const auto factor = static_cast<float>(rest.size() * (rest.size() - 1)) / 8;
        const auto chords = static_cast<int>(
            std::clamp(std::ceil(std::sqrt(factor * bend / deviation)), 1.F, 32.F));
        for (int chord = 1; chord <= chords; ++chord) {
            const float t = static_cast<float>(chord) / static_cast<float>(chords);
            auto p = control;
            for (std::size_t left = p.size() - 1; left > 0; --left)
                for (std::size_t i = 0; i < left; ++i)
                    p[i] = {std::lerp(p[i].x, p[i + 1].x, t), std::lerp(p[i].y, p[i + 1].y, t)};
            if (p[0].x != contour.back().x || p[0].y != contour.back().y)
                contour.push_back(p[0]);
        }
        return 0;
    } catch (const std::bad_alloc&) {
        return FT_Err_Out_Of_Memory;
    }

    int start(const FT_Vector* at) noexcept try {
        contours.push_back({point(at)});
        return 0;
    } catch (const std::bad_alloc&) {
        return FT_Err_Out_Of_Memory;
    }

    float scale;
    float deviation;
    std::vector<std::vector<POINTFLOAT>> contours;
};

using Point = const FT_Vector*;
constexpr FT_Outline_Funcs flatten = {
    [](Point to, void* self) { return static_cast<Flattener*>(self)->start(to); },
    [](Point to, void* self) { return static_cast<Flattener*>(self)->add({to}); },
    [](Point a, Point to, void* self) {
        return static_cast<Flattener*>(self)->add({a, to});
    },
    [](Point a, Point b, Point to, void* self) {
        return static_cast<Flattener*>(self)->add({a, b, to});
    },
};

class FreeTypeFace final : public Face {
public:
    FreeTypeFace(FacePointer face, const LOGFONTW& wanted, std::u16string_view symbols)
        : face_(std::move(face)), symbols_(symbols),
          has_symbol_map_(ft_.FT_Select_Charmap(face_.get(), FT_ENCODING_UNICODE) != 0 &&
                          ft_.FT_Select_Charmap(face_.get(), FT_ENCODING_MS_SYMBOL) == 0),
          embolden_(wanted.lfWeight > 550 && !(face_->style_flags & FT_STYLE_FLAG_BOLD)),
          slant_(wanted.lfItalic && !(face_->style_flags & FT_STYLE_FLAG_ITALIC)),
          angle_(wanted.lfEscapement % 3600 * std::numbers::pi / 1800) {
        const FaceSize size = measure_face(face_.get(), wanted.lfHeight);
        em_ = size.em;
        ft_.FT_Set_Pixel_Sizes(face_.get(), 0, em_);
        name = widen(face_->family_name);
        metrics = size.metrics;
        // GDI ignores a width with no height, and one that is out of all proportion.
        const std::int64_t width = std::abs(std::int64_t{wanted.lfWidth});
        if (wanted.lfHeight != 0 && width > 0 && width <= std::int64_t{100} * metrics.tmHeight)
            stretch_ = static_cast<double>(width) / metrics.tmAveCharWidth;
        for (LONG* const measure : {&metrics.tmAveCharWidth, &metrics.tmMaxCharWidth})
            *measure = static_cast<LONG>(std::lround((*measure + embolden_) * stretch_));
        metrics.tmWeight = embolden_ ? FW_BOLD : metrics.tmWeight;
        metrics.tmItalic = slant_ ? 255 : metrics.tmItalic;
        metrics.tmCharSet = has_symbol_map_ || !symbols.empty() ? SYMBOL_CHARSET : ANSI_CHARSET;
    }

    ABC widths(char32_t character) override {
        const FT_UInt index = glyph_index(character);
        const auto [known, is_new] = widths_.try_emplace(index);
        if (is_new && load(index, FT_LOAD_DEFAULT, em_)) {
            const FT_BBox box = bounds();
            const int left = pixel_below(static_cast<double>(box.xMin));
            const int ink = std::max(pixel_above(static_cast<double>(box.xMax)) - left, 1);
            known->second = {left, static_cast<UINT>(ink), pixel_above(advance()) - left - ink};
        }
        return known->second;
    }

    std::optional<GlyphBitmap> bitmap(char32_t character) override {
        // The same advance as GetCharWidth gives, which hinting for one bit a pixel could change.
        const int step = advance_of(widths(character));
        GlyphBitmap glyph;
        if (!load(glyph_index(character), FT_LOAD_TARGET_MONO, em_))
            return glyph;
        const double cosine = std::cos(angle_);
        const double sine = std::sin(angle_);
        transform(cosine, -sine, sine, cosine);
        const auto whole = [&](double part) { return static_cast<LONG>(std::lround(step * part)); };
        glyph.advance = {whole(cosine), whole(sine)};

        const FT_BBox box = bounds();
        glyph.corner = {pixel_below(static_cast<double>(box.xMin)),
                        pixel_below(static_cast<double>(box.yMin))};
        glyph.width = pixel_above(static_cast<double>(box.xMax)) - glyph.corner.x;
        glyph.height = pixel_above(static_cast<double>(box.yMax)) - glyph.corner.y;
        if (std::max(glyph.width, glyph.height) > longest_glyph_side)
            return std::nullopt;
        glyph.bits.resize(glyph.stride() * glyph.height);
        FT_Bitmap target{};
        target.rows = glyph.height;
        target.width = glyph.width;
        target.pitch = -static_cast<int>(glyph.stride());
        target.buffer = glyph.bits.data();
        target.pixel_mode = FT_PIXEL_MODE_MONO;
        ft_.FT_Outline_Translate(&face_->glyph->outline, FT_Pos{-pixel} * glyph.corner.x,
                                 FT_Pos{-pixel} * glyph.corner.y);
        if (!glyph.bits.empty())
            ft_.FT_Outline_Get_Bitmap(ft_.library, &face_->glyph->outline, &target);
        return glyph;
    }

    GlyphOutline outline(char32_t character, float deviation) override {
        // Large enough that rounding to 64ths of a pixel does not show.
        constexpr int em = 1024;
        Flattener flattener{1.F / (em * pixel), std::max(1.F / (2 * em), deviation)};
        ft_.FT_Set_Pixel_Sizes(face_.get(), 0, em);
        const bool loaded = load(glyph_index(character), FT_LOAD_NO_HINTING, em);
        ft_.FT_Set_Pixel_Sizes(face_.get(), 0, em_);
        FT_Outline* const shape = &face_->glyph->outline;
        if (!loaded || ft_.FT_Outline_Decompose(shape, &flatten, &flattener) != 0)
            return {};
        GlyphOutline glyph{std::move(flattener.contours),
                           static_cast<float>(advance()) * flattener.scale};
        const bool clockwise = ft_.FT_Outline_Get_Orientation(shape) == FT_ORIENTATION_FILL_RIGHT;
        for (auto& contour : glyph.contours) {
            contour.pop_back(); // It repeats the first point.
            if (clockwise)
                std::reverse(contour.begin(), contour.end());
        }
        std::erase_if(glyph.contours, [](const auto& contour) { return contour.size() < 3; });
        return glyph;
    }

private:
    [[nodiscard]] FT_UInt glyph_index(char32_t character) const noexcept {
        constexpr char32_t symbol_page = 0xf000;
        if (!symbols_.empty() && character >> 8 == symbol_page >> 8)
            character -= symbol_page;
        if (character >= '!' && character - '!' < symbols_.size())
            character = symbols_[character - '!'];
        const FT_UInt symbol = has_symbol_map_ && character <= 0xff
                                   ? ft_.FT_Get_Char_Index(face_.get(), symbol_page + character)
                                   : 0;
        return symbol ? symbol : ft_.FT_Get_Char_Index(face_.get(), character);
    }

    /// Leaves the outline in the face's glyph slot, with the style that the file itself lacks.
    bool load(FT_UInt index, FT_Int32 flags, int em) noexcept {
        if (ft_.FT_Load_Glyph(face_.get(), index, flags | FT_Int32{FT_LOAD_NO_BITMAP}) != 0 ||
            face_->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
            return false;
        if (embolden_)
            ft_.FT_Outline_Embolden(&face_->glyph->outline, ft_.FT_MulDiv(em, pixel, 24));
        transform(stretch_, slant_ ? 0.25 : 0, 0, 1);
        return true;
    }

    void transform(double xx, double xy, double yx, double yy) noexcept {
        const auto fixed = [](double value) {
            return static_cast<FT_Fixed>(std::llround(value * unity));
        };
        const FT_Matrix matrix{fixed(xx), fixed(xy), fixed(yx), fixed(yy)};
        ft_.FT_Outline_Transform(&face_->glyph->outline, &matrix);
    }

    [[nodiscard]] FT_BBox bounds() const noexcept {
        FT_BBox box{};
        ft_.FT_Outline_Get_CBox(&face_->glyph->outline, &box);
        return box;
    }

    [[nodiscard]] double advance() const noexcept {
        return std::round(static_cast<double>(face_->glyph->metrics.horiAdvance) * stretch_) +
               (embolden_ ? pixel : 0);
    }

    const FreeType& ft_ = freetype();
    const FacePointer face_;
    const std::u16string_view symbols_;
    const bool has_symbol_map_;
    const bool embolden_;
    const bool slant_;
    const double angle_;
    double stretch_ = 1;
    int em_ = 0;
    std::unordered_map<FT_UInt, ABC> widths_;
};

} // namespace

std::unique_ptr<Face> make_freetype_face(const FontSource& source, const LOGFONTW& wanted,
                                         std::u16string_view symbols) {
    FacePointer face = open_face(source);
    return face ? std::make_unique<FreeTypeFace>(std::move(face), wanted, symbols) : nullptr;
}

} // namespace glport::win32
