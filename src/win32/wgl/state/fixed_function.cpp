// The state that only compatibility profiles have, apart from textures and arrays.

#include "wgl/state/pixel_store.hpp"
#include "wgl/state/recorder.hpp"

#include <memory>

namespace glport::win32 {
namespace {

using Matrix = std::array<GLfloat, 16>;

/// GL gives positions and planes in eye space, and transforms them again when they are set.
template <class Body>
void in_eye_space(Recorder& r, Body body) {
    r.with(GL_MATRIX_MODE, glMatrixMode, GL_MODELVIEW, [&] {
        const auto modelview = std::make_shared<Matrix>();
        r.then([=] {
            glGetFloatv(GL_MODELVIEW_MATRIX, modelview->data());
            glLoadIdentity();
        });
        body();
        r.then([=] { glLoadMatrixf(modelview->data()); });
    });
}

void set_raster_position(GLfloat x, GLfloat y, GLfloat z) noexcept {
    glPushAttrib(GL_VIEWPORT_BIT);
    glDepthRange(0, 1);
    GLPORT_GL(glWindowPos3f)(x, y, z);
    glPopAttrib();
}

void record_current_values(Recorder& r) {
    // The raster position takes the current colour with it.
    r.call(glColor4f, {GL_CURRENT_RASTER_COLOR});
    r.call(set_raster_position, {GL_CURRENT_RASTER_POSITION});
    if (!gl_integer(GL_CURRENT_RASTER_POSITION_VALID))
        r.then([] { glRasterPos4f(1e30F, 1e30F, 1e30F, 1); });
    r.call(glColor4f, {GL_CURRENT_COLOR});
    r.call(GLPORT_GL(glSecondaryColor3f), {GL_CURRENT_SECONDARY_COLOR});
    r.call(glNormal3f, {GL_CURRENT_NORMAL});
    r.call(GLPORT_GL(glFogCoordf), {GL_CURRENT_FOG_COORD});
    r.call(glIndexf, {GL_CURRENT_INDEX});
    r.call(glEdgeFlag, {GL_EDGE_FLAG});
    r.with_each_unit([&] {
        r.call_for(GLPORT_GL(glMultiTexCoord4f), gl_integer(GL_ACTIVE_TEXTURE),
                   {GL_CURRENT_TEXTURE_COORDS});
    });
}

void record_lighting(Recorder& r) {
    // Materials cannot be set while they follow the colour. Its switch is in this group too.
    r.then([] { glDisable(GL_COLOR_MATERIAL); });
    r.call(glShadeModel, {GL_SHADE_MODEL});
    r.call(glColorMaterial, {GL_COLOR_MATERIAL_FACE, GL_COLOR_MATERIAL_PARAMETER});
    r.parameters(GLPORT_GL(glClampColor), {GL_CLAMP_VERTEX_COLOR});
    r.parameters(glLightModelfv, {GL_LIGHT_MODEL_AMBIENT, GL_LIGHT_MODEL_LOCAL_VIEWER,
                                  GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_COLOR_CONTROL});
    for (const GLenum face : {GL_FRONT, GL_BACK})
        r.parameters(
            glGetMaterialfv, glMaterialfv, face,
            {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS, GL_COLOR_INDEXES});
    for (GLint i = 0; i < gl_integer(GL_MAX_LIGHTS); ++i)
        r.parameters(glGetLightfv, glLightfv, GL_LIGHT0 + i,
                     {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_POSITION, GL_SPOT_DIRECTION,
                      GL_SPOT_EXPONENT, GL_SPOT_CUTOFF, GL_CONSTANT_ATTENUATION,
                      GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION});
}

void record_clip_planes(Recorder& r) {
    for (GLint i = 0; i < gl_integer(GL_MAX_CLIP_PLANES); ++i)
        if (const auto plane =
                try_query<GLdouble>([&](GLdouble* to) { glGetClipPlane(GL_CLIP_PLANE0 + i, to); }))
            r.then([=] { glClipPlane(GL_CLIP_PLANE0 + i, plane->data()); });
}

void record_texture_environment(Recorder& r) {
    r.parameters(glGetTexEnvfv, glTexEnvfv, GL_TEXTURE_ENV,
                 {GL_TEXTURE_ENV_MODE, GL_TEXTURE_ENV_COLOR, GL_COMBINE_RGB, GL_COMBINE_ALPHA,
                  GL_RGB_SCALE, GL_ALPHA_SCALE});
    for (GLenum i = 0; i < 3; ++i)
        r.parameters(
            glGetTexEnvfv, glTexEnvfv, GL_TEXTURE_ENV,
            {GL_SRC0_RGB + i, GL_SRC0_ALPHA + i, GL_OPERAND0_RGB + i, GL_OPERAND0_ALPHA + i});
    r.parameters(glGetTexEnvfv, glTexEnvfv, GL_TEXTURE_FILTER_CONTROL, {GL_TEXTURE_LOD_BIAS});
    for (const GLenum coordinate : {GL_S, GL_T, GL_R, GL_Q})
        r.parameters(glGetTexGenfv, glTexGenfv, coordinate,
                     {GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE, GL_EYE_PLANE});
}

void record_evaluator_grids(Recorder& r) {
    const auto steps = try_get<GLint>(GL_MAP2_GRID_SEGMENTS);
    const auto plane = try_get<GLfloat>(GL_MAP2_GRID_DOMAIN);
    const auto line = try_get<GLfloat>(GL_MAP1_GRID_DOMAIN);
    if (steps && plane && line)
        r.then([n = *steps, p = *plane, l = *line, segments = gl_integer(GL_MAP1_GRID_SEGMENTS)] {
            glMapGrid1f(segments, l[0], l[1]);
            glMapGrid2f(n[0], p[0], p[1], n[1], p[2], p[3]);
        });
}

void record_evaluator(Recorder& r, GLenum map, GLint components) {
    std::array<GLint, 2> order{1, 1};
    std::array<GLfloat, 4> domain{};
    glGetMapiv(map, GL_ORDER, order.data());
    glGetMapfv(map, GL_DOMAIN, domain.data());
    std::vector<GLfloat> points(std::size_t{4} * order[0] * order[1]);
    glGetMapfv(map, GL_COEFF, points.data());
    r.then([=] {
        if (map < GL_MAP2_COLOR_4)
            glMap1f(map, domain[0], domain[1], components, order[0], points.data());
        else
            glMap2f(map, domain[0], domain[1], components * order[1], order[0], domain[2],
                    domain[3], components, order[1], points.data());
    });
}

void record_polygon_stipple(Recorder& r) {
    std::array<GLubyte, 128> pattern{};
    const PlainPixelStore plain(r.info);
    glGetPolygonStipple(pattern.data());
    r.then([pattern, info = r.info] {
        const PlainPixelStore also_plain(info);
        glPolygonStipple(pattern.data());
    });
}

void record_matrix_stack(Recorder& r, GLenum mode, GLenum matrix, GLenum depth) {
    r.with(GL_MATRIX_MODE, glMatrixMode, mode, [&] {
        std::vector<Matrix> stack(gl_integer(depth));
        for (std::size_t level = stack.size(); level-- > 0;) {
            glGetFloatv(matrix, stack[level].data());
            if (level > 0)
                glPopMatrix();
        }
        r.then([stack] {
            for (const Matrix& level : stack) {
                if (&level != stack.data())
                    glPushMatrix();
                glLoadMatrixf(level.data());
            }
        });
    });
}

void record_tables_and_matrices(Recorder& r) {
    // GL takes evaluators only while the first texture unit is active.
    r.with(GL_ACTIVE_TEXTURE, GLPORT_GL(glActiveTexture), GL_TEXTURE0, [&] {
        GLenum offset = 0;
        for (const GLint components : {4, 1, 3, 1, 2, 3, 4, 3, 4}) {
            record_evaluator(r, GL_MAP1_COLOR_4 + offset, components);
            record_evaluator(r, GL_MAP2_COLOR_4 + offset++, components);
        }
    });
    for (GLenum map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_A_TO_A; ++map) {
        std::vector<GLfloat> table(
            gl_integer(map - GL_PIXEL_MAP_I_TO_I + GL_PIXEL_MAP_I_TO_I_SIZE));
        glGetPixelMapfv(map, table.data());
        r.then([=] { glPixelMapfv(map, static_cast<GLsizei>(table.size()), table.data()); });
    }
    void* hits = nullptr;
    void* feedback = nullptr;
    glGetPointerv(GL_SELECTION_BUFFER_POINTER, &hits);
    glGetPointerv(GL_FEEDBACK_BUFFER_POINTER, &feedback);
    if (hits)
        r.then([hits, size = gl_integer(GL_SELECTION_BUFFER_SIZE)] {
            glSelectBuffer(size, static_cast<GLuint*>(hits));
        });
    if (feedback)
        r.then([feedback, size = gl_integer(GL_FEEDBACK_BUFFER_SIZE),
                type = gl_integer(GL_FEEDBACK_BUFFER_TYPE)] {
            glFeedbackBuffer(size, type, static_cast<GLfloat*>(feedback));
        });
    record_matrix_stack(r, GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH);
    record_matrix_stack(r, GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH);
    r.with_each_unit(
        [&] { record_matrix_stack(r, GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH); });
}

} // namespace

void record_fixed_function(Recorder& r) {
    if (r.wants(GL_ACCUM_BUFFER_BIT))
        r.call(glClearAccum, {GL_ACCUM_CLEAR_VALUE});
    if (r.wants(GL_COLOR_BUFFER_BIT)) {
        r.call(glAlphaFunc, {GL_ALPHA_TEST_FUNC, GL_ALPHA_TEST_REF});
        r.call(glClearIndex, {GL_INDEX_CLEAR_VALUE});
        r.call(glIndexMask, {GL_INDEX_WRITEMASK});
    }
    if (r.wants(GL_CURRENT_BIT))
        record_current_values(r);
    if (r.wants(GL_EVAL_BIT))
        record_evaluator_grids(r);
    if (r.wants(GL_FOG_BIT))
        r.parameters(glFogfv, {GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_INDEX,
                               GL_FOG_COLOR, GL_FOG_COORD_SRC, GL_FOG_DISTANCE_MODE_NV});
    if (r.wants(GL_LINE_BIT))
        r.call(glLineStipple, {GL_LINE_STIPPLE_REPEAT, GL_LINE_STIPPLE_PATTERN});
    if (r.wants(GL_LIST_BIT))
        r.call(glListBase, {GL_LIST_BASE});
    if (r.wants(GL_PIXEL_MODE_BIT)) {
        r.call(glPixelZoom, {GL_ZOOM_X, GL_ZOOM_Y});
        r.parameters(glPixelTransferf,
                     {GL_MAP_COLOR, GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_RED_SCALE,
                      GL_RED_BIAS, GL_GREEN_SCALE, GL_GREEN_BIAS, GL_BLUE_SCALE, GL_BLUE_BIAS,
                      GL_ALPHA_SCALE, GL_ALPHA_BIAS, GL_DEPTH_SCALE, GL_DEPTH_BIAS});
    }
    if (r.wants(GL_POINT_BIT))
        r.with_each_unit(
            [&] { r.parameters(glGetTexEnvfv, glTexEnvfv, GL_POINT_SPRITE, {GL_COORD_REPLACE}); });
    if (r.wants(GL_POLYGON_STIPPLE_BIT))
        record_polygon_stipple(r);
    in_eye_space(r, [&] {
        if (r.wants(GL_LIGHTING_BIT))
            record_lighting(r);
        if (r.wants(GL_TRANSFORM_BIT))
            record_clip_planes(r);
        if (r.wants(GL_TEXTURE_BIT))
            r.with_each_unit([&] { record_texture_environment(r); });
    });
    if (r.wants(ungrouped_state))
        record_tables_and_matrices(r);
    if (r.wants(GL_TRANSFORM_BIT))
        r.call(glMatrixMode, {GL_MATRIX_MODE});
}

} // namespace glport::win32
