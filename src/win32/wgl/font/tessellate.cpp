#include "wgl/font/tessellate.hpp"

#include "base/immortal.hpp"
#include "gdi/objects/optional_library.hpp"

#include <GL/gl.h>

#include <deque>

namespace glport::win32 {
namespace {

// Declared here so that building needs no GLU.
struct Glu : OptionalLibrary {
    Glu() : OptionalLibrary("libGLU.so.1") {}

    enum : GLenum {
        edge_flag = 100104,
        vertex_data = 100107,
        combine_data = 100111,
        winding_nonzero = 100131,
        winding_rule = 100140,
    };

    template <class Function>
    using Import = Function* const;
    Import<void*()> create = find<void*()>("gluNewTess");
    Import<void(void*)> destroy = find<void(void*)>("gluDeleteTess");
    Import<void(void*, GLenum, PROC)> callback = find<void(void*, GLenum, PROC)>("gluTessCallback");
    Import<void(void*, GLenum, double)> property =
        find<void(void*, GLenum, double)>("gluTessProperty");
    Import<void(void*, double, double, double)> normal =
        find<void(void*, double, double, double)>("gluTessNormal");
    Import<void(void*, void*)> begin_polygon = find<void(void*, void*)>("gluTessBeginPolygon");
    Import<void(void*)> begin_contour = find<void(void*)>("gluTessBeginContour");
    Import<void(void*, double*, const void*)> vertex =
        find<void(void*, double*, const void*)>("gluTessVertex");
    Import<void(void*)> end_contour = find<void(void*)>("gluTessEndContour");
    Import<void(void*)> end_polygon = find<void(void*)>("gluTessEndPolygon");
};

struct Mesh {
    std::vector<POINTFLOAT> triangles;
    std::deque<POINTFLOAT> crossings;
    bool out_of_memory = false; ///< No exception may pass through GLU.
};

void add_corner(const POINTFLOAT* point, Mesh* mesh) noexcept try {
    mesh->triangles.push_back(*point);
} catch (const std::bad_alloc&) {
    mesh->out_of_memory = true;
}

void add_crossing(const double* place, void** /*neighbours*/, float* /*weights*/, void** point,
                  Mesh* mesh) noexcept try {
    *point = &mesh->crossings.emplace_back(
        POINTFLOAT{static_cast<float>(place[0]), static_cast<float>(place[1])});
} catch (const std::bad_alloc&) {
    mesh->out_of_memory = true;
}

} // namespace

bool can_tessellate() {
    return static_cast<bool>(immortal<Glu>());
}

std::vector<POINTFLOAT> tessellate(const GlyphOutline& glyph) {
    const Glu& glu = immortal<Glu>();
    Mesh mesh;
    void* const tessellator = glu.create();
    if (!tessellator)
        throw std::bad_alloc();
    glu.callback(tessellator, Glu::vertex_data, reinterpret_cast<PROC>(add_corner));
    glu.callback(tessellator, Glu::combine_data, reinterpret_cast<PROC>(add_crossing));
    // With this callback it makes no strips or fans.
    glu.callback(tessellator, Glu::edge_flag, reinterpret_cast<PROC>(+[](GLboolean) {}));
    glu.property(tessellator, Glu::winding_rule, Glu::winding_nonzero);
    glu.normal(tessellator, 0, 0, 1);
    glu.begin_polygon(tessellator, &mesh);
    for (const auto& contour : glyph.contours) {
        glu.begin_contour(tessellator);
        for (const POINTFLOAT& point : contour) {
            double place[] = {point.x, point.y, 0};
            glu.vertex(tessellator, place, &point);
        }
        glu.end_contour(tessellator);
    }
    glu.end_polygon(tessellator);
    glu.destroy(tessellator);
    if (mesh.out_of_memory)
        throw std::bad_alloc();
    return std::move(mesh.triangles);
}

} // namespace glport::win32
