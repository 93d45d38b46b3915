// wglUseFontBitmaps and wglUseFontOutlines.

#include "gdi/font/font.hpp"
#include "gdi/selection.hpp"
#include "wgl/binding.hpp"
#include "wgl/font/tessellate.hpp"
#include "wgl/state/gl_call.hpp"
#include "wgl/state/pixel_store.hpp"

#include <cmath>

namespace glport::win32 {
namespace {

// What one call may put into display lists.
constexpr std::uint64_t most_bitmap_bytes = 256 << 20;
constexpr std::size_t most_outline_points = 2'000'000;
constexpr std::size_t most_points_in_glyph = 20'000;

struct ListRange {
    DWORD first, count, first_list;
    bool wide;
};

/// Null, with the last error set, unless the current context can make these lists now.
std::shared_ptr<Font> font_for_lists(HDC dc, const ListRange& range) {
    auto font = selected_in<Font>(dc, OBJ_FONT);
    const Binding* const binding = current_binding();
    if (!font || !binding)
        return fail(ERROR_INVALID_HANDLE, nullptr);
    if (std::uint64_t{range.first} + range.count > 0x110000 ||
        range.count > MAXDWORD - range.first_list)
        return fail(ERROR_INVALID_PARAMETER, nullptr);
    const auto info = binding->native->info();
    if (!info || !has_fixed_function(*info) || gl_integer(GL_LIST_INDEX) != 0)
        return fail(ERROR_INVALID_OPERATION, nullptr);
    return font;
}

/// Programs pass 0 as the first list, with characters that they never draw. GL has no such list.
template <class Draw>
void compile_list(GLuint list, Draw draw) {
    if (list == 0)
        return;
    glNewList(list, GL_COMPILE);
    draw();
    glEndList();
}

BOOL use_bitmaps(HDC dc, const ListRange& range) {
    const auto font = font_for_lists(dc, range);
    if (!font)
        return FALSE;
    const auto cell = font->with_face([](Face& face) { return face.metrics; });
    if (std::uint64_t{range.count} * cell.tmHeight * (cell.tmAveCharWidth / 8 + 1) >
        most_bitmap_bytes)
        return fail(ERROR_NOT_ENOUGH_MEMORY);
    const PlainPixelStore plain(*current_binding()->native->info());
    std::uint64_t bytes = 0;
    for (DWORD i = 0; i < range.count; ++i) {
        auto glyph = font->with_face(
            [&](Face& face) { return face.bitmap(character_of(range.first + i, range.wide)); });
        bytes += glyph ? glyph->bits.size() : 0;
        if (!glyph || bytes > most_bitmap_bytes)
            return fail(ERROR_NOT_ENOUGH_MEMORY);
        // Mesa 22.3 cannot put a bitmap with no pixels into a list, and would drop its advance.
        if (glyph->bits.empty())
            glyph = GlyphBitmap{1, 1, {}, glyph->advance, {0}};
        compile_list(range.first_list + i, [&] {
            const auto real = [](LONG value) { return static_cast<GLfloat>(value); };
            glBitmap(glyph->width, glyph->height, real(-glyph->corner.x), real(-glyph->corner.y),
                     real(glyph->advance.x), real(glyph->advance.y), glyph->bits.data());
        });
    }
    return TRUE;
}

GLYPHMETRICSFLOAT metrics_of(const GlyphOutline& glyph) noexcept {
    POINTFLOAT low = glyph.contours.empty() ? POINTFLOAT{} : glyph.contours[0][0];
    POINTFLOAT high = low;
    for (const auto& contour : glyph.contours)
        for (const POINTFLOAT& point : contour) {
            low = {std::min(low.x, point.x), std::min(low.y, point.y)};
            high = {std::max(high.x, point.x), std::max(high.y, point.y)};
        }
    return {high.x - low.x, high.y - low.y, {low.x, high.y}, glyph.advance, 0};
}

void draw_loop(const std::vector<POINTFLOAT>& contour, float z) noexcept {
    glBegin(GL_LINE_LOOP);
    for (const POINTFLOAT& point : contour)
        glVertex3f(point.x, point.y, z);
    glEnd();
}

void draw_lines(const GlyphOutline& glyph, float depth) noexcept {
    for (const auto& contour : glyph.contours) {
        draw_loop(contour, 0);
        if (depth == 0)
            continue;
        draw_loop(contour, -depth);
        glBegin(GL_LINES);
        for (const POINTFLOAT& point : contour) {
            glVertex3f(point.x, point.y, 0);
            glVertex3f(point.x, point.y, -depth);
        }
        glEnd();
    }
}

POINTFLOAT normalized(float x, float y) noexcept {
    const float length = std::hypot(x, y);
    return length > 0 ? POINTFLOAT{x / length, y / length} : POINTFLOAT{};
}

/// The wall along a contour. It is shaded smoothly along curves, and keeps its corners sharp.
void draw_wall(const std::vector<POINTFLOAT>& contour, float depth) noexcept {
    const auto at = [&](std::size_t i) { return contour[i % contour.size()]; };
    const auto edge_normal = [&](std::size_t i) {
        return normalized(at(i + 1).y - at(i).y, at(i).x - at(i + 1).x);
    };
    const auto set_normal = [](POINTFLOAT own, POINTFLOAT neighbour) {
        constexpr float cosine_of_30_degrees = 0.866F;
        if (own.x * neighbour.x + own.y * neighbour.y > cosine_of_30_degrees)
            own = normalized(own.x + neighbour.x, own.y + neighbour.y);
        glNormal3f(own.x, own.y, 0);
    };
    glBegin(GL_QUADS);
    for (std::size_t i = 1; i <= contour.size(); ++i) {
        set_normal(edge_normal(i), edge_normal(i - 1));
        glVertex3f(at(i).x, at(i).y, 0);
        glVertex3f(at(i).x, at(i).y, -depth);
        set_normal(edge_normal(i), edge_normal(i + 1));
        glVertex3f(at(i + 1).x, at(i + 1).y, -depth);
        glVertex3f(at(i + 1).x, at(i + 1).y, 0);
    }
    glEnd();
}

// The front comes last, so that it shows even with no depth test.
void draw_solid(const GlyphOutline& glyph, const std::vector<POINTFLOAT>& triangles,
                float depth) noexcept {
    if (depth > 0) {
        glBegin(GL_TRIANGLES);
        glNormal3f(0, 0, -1);
        for (auto point = triangles.rbegin(); point != triangles.rend(); ++point)
            glVertex3f(point->x, point->y, -depth);
        glEnd();
        for (const auto& contour : glyph.contours)
            draw_wall(contour, depth);
    }
    glBegin(GL_TRIANGLES);
    glNormal3f(0, 0, 1);
    for (const POINTFLOAT& point : triangles)
        glVertex3f(point.x, point.y, 0);
    glEnd();
}

BOOL use_outlines(HDC dc, const ListRange& range, float deviation, float extrusion, int format,
                  GLYPHMETRICSFLOAT* metrics) {
    const auto font = font_for_lists(dc, range);
    if (!font)
        return FALSE;
    const bool solid = format == WGL_FONT_POLYGONS;
    if (!(deviation >= 0) || !(extrusion >= 0) || (!solid && format != WGL_FONT_LINES))
        return fail(ERROR_INVALID_PARAMETER);
    if (solid && !can_tessellate())
        return fail(ERROR_MOD_NOT_FOUND);
    std::size_t all_points = 0;
    for (DWORD i = 0; i < range.count; ++i) {
        const GlyphOutline glyph = font->with_face([&](Face& face) {
            return face.outline(character_of(range.first + i, range.wide), deviation);
        });
        std::size_t points = 0;
        for (const auto& contour : glyph.contours)
            points += contour.size();
        all_points += points;
        if (points > most_points_in_glyph || all_points > most_outline_points)
            return fail(ERROR_NOT_ENOUGH_MEMORY);
        if (metrics)
            metrics[i] = metrics_of(glyph);
        const auto triangles = solid ? tessellate(glyph) : std::vector<POINTFLOAT>();
        compile_list(range.first_list + i, [&] {
            if (solid)
                draw_solid(glyph, triangles, extrusion);
            else
                draw_lines(glyph, extrusion);
            glTranslatef(glyph.advance, 0, 0);
        });
    }
    return TRUE;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL wglUseFontBitmapsA(HDC dc, DWORD first, DWORD count, DWORD first_list) {
    return guarded([&] { return use_bitmaps(dc, {first, count, first_list, false}); });
}

BOOL wglUseFontBitmapsW(HDC dc, DWORD first, DWORD count, DWORD first_list) {
    return guarded([&] { return use_bitmaps(dc, {first, count, first_list, true}); });
}

BOOL wglUseFontOutlinesA(HDC dc, DWORD first, DWORD count, DWORD first_list, FLOAT deviation,
                         FLOAT extrusion, int format, LPGLYPHMETRICSFLOAT metrics) {
    return guarded([&] {
        return use_outlines(dc, {first, count, first_list, false}, deviation, extrusion, format,
                            metrics);
    });
}

BOOL wglUseFontOutlinesW(HDC dc, DWORD first, DWORD count, DWORD first_list, FLOAT deviation,
                         FLOAT extrusion, int format, LPGLYPHMETRICSFLOAT metrics) {
    return guarded([&] {
        return use_outlines(dc, {first, count, first_list, true}, deviation, extrusion, format,
                            metrics);
    });
}
