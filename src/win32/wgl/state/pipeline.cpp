// The state that core profiles and OpenGL ES have too.

#include "wgl/state/recorder.hpp"

namespace glport::win32 {
namespace {

void record_color_buffer(Recorder& r) {
    const Names factors = {GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA,
                           GL_BLEND_DST_ALPHA};
    const Names equations = {GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA};
    r.call(GLPORT_GL(glBlendFuncSeparate), factors);
    r.call(GLPORT_GL(glBlendEquationSeparate), equations);
    r.call(glColorMask, {GL_COLOR_WRITEMASK});
    r.call_indexed(GLPORT_GL(glBlendFuncSeparatei), GL_MAX_DRAW_BUFFERS, factors);
    r.call_indexed(GLPORT_GL(glBlendEquationSeparatei), GL_MAX_DRAW_BUFFERS, equations);
    r.call_indexed(GLPORT_GL(glColorMaski), GL_MAX_DRAW_BUFFERS, {GL_COLOR_WRITEMASK});
    r.parameters(GLPORT_GL(glClampColor), {GL_CLAMP_FRAGMENT_COLOR, GL_CLAMP_READ_COLOR});
    r.call(GLPORT_GL(glBlendColor), {GL_BLEND_COLOR});
    r.call(glClearColor, {GL_COLOR_CLEAR_VALUE});
    r.call(glLogicOp, {GL_LOGIC_OP_MODE});
    r.call(glDrawBuffer, {GL_DRAW_BUFFER});
}

void record_stencil_buffer(Recorder& r) {
    const auto function = GLPORT_GL(glStencilFuncSeparate);
    const auto operations = GLPORT_GL(glStencilOpSeparate);
    const auto mask = GLPORT_GL(glStencilMaskSeparate);
    r.call_for(function, GL_FRONT, {GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK});
    r.call_for(function, GL_BACK,
               {GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK});
    r.call_for(operations, GL_FRONT,
               {GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS});
    r.call_for(
        operations, GL_BACK,
        {GL_STENCIL_BACK_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS});
    r.call_for(mask, GL_FRONT, {GL_STENCIL_WRITEMASK});
    r.call_for(mask, GL_BACK, {GL_STENCIL_BACK_WRITEMASK});
    r.call(glClearStencil, {GL_STENCIL_CLEAR_VALUE});
}

void record_polygons(Recorder& r) {
    r.call(glCullFace, {GL_CULL_FACE_MODE});
    r.call(glFrontFace, {GL_FRONT_FACE});
    r.call(glPolygonOffset, {GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS});
    r.call(GLPORT_GL(glPolygonOffsetClamp),
           {GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS, GL_POLYGON_OFFSET_CLAMP});
    r.call(
        +[](GLenum front, GLenum back) {
            glPolygonMode(GL_FRONT_AND_BACK, front);
            glPolygonMode(GL_BACK, back);
        },
        {GL_POLYGON_MODE});
}

void record_rectangles(Recorder& r) {
    if (r.wants(GL_VIEWPORT_BIT)) {
        r.call(glViewport, {GL_VIEWPORT});
        r.call_indexed(GLPORT_GL(glViewportIndexedf), GL_MAX_VIEWPORTS, {GL_VIEWPORT});
    }
    if (r.wants(GL_SCISSOR_BIT)) {
        r.call(glScissor, {GL_SCISSOR_BOX});
        r.call_indexed(GLPORT_GL(glScissorIndexed), GL_MAX_VIEWPORTS, {GL_SCISSOR_BOX});
    }
}

void record_ungrouped(Recorder& r) {
    r.call(GLPORT_GL(glPrimitiveRestartIndex), {GL_PRIMITIVE_RESTART_INDEX});
    r.call_indexed(GLPORT_GL(glSampleMaski), GL_MAX_SAMPLE_MASK_WORDS, {GL_SAMPLE_MASK_VALUE});
    r.parameters(GLPORT_GL(glPatchParameteri), {GL_PATCH_VERTICES});
    r.parameters(GLPORT_GL(glPatchParameterfv),
                 {GL_PATCH_DEFAULT_INNER_LEVEL, GL_PATCH_DEFAULT_OUTER_LEVEL});
    r.switches({GL_DEBUG_OUTPUT_SYNCHRONOUS});
    void* callback = nullptr;
    void* user = nullptr;
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &callback);
    glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &user);
    if (callback)
        r.then([=] {
            GLPORT_GL(glDebugMessageCallback)(reinterpret_cast<GLDEBUGPROC>(callback), user);
        });
}

/// A compatibility profile has no value for attribute 0, which is the vertex itself.
void record_current_attributes(Recorder& r) {
    const auto get = GLPORT_GL(glGetVertexAttribfv);
    for (GLint index = 0; index < gl_integer(GL_MAX_VERTEX_ATTRIBS); ++index)
        if (const auto value =
                try_query<GLfloat>([&](GLfloat* to) { get(index, GL_CURRENT_VERTEX_ATTRIB, to); }))
            r.then([=] { GLPORT_GL(glVertexAttrib4fv)(index, value->data()); });
}

} // namespace

void record_pipeline(Recorder& r) {
    const bool desktop = r.info.api == Api::opengl;
    if (r.wants(GL_COLOR_BUFFER_BIT))
        record_color_buffer(r);
    if (r.wants(GL_CURRENT_BIT))
        record_current_attributes(r);
    if (r.wants(GL_DEPTH_BUFFER_BIT)) {
        r.call(glDepthFunc, {GL_DEPTH_FUNC});
        r.call(glDepthMask, {GL_DEPTH_WRITEMASK});
        r.call(GLPORT_GL(glDepthBoundsEXT), {GL_DEPTH_BOUNDS_EXT});
        if (desktop)
            r.call(glClearDepth, {GL_DEPTH_CLEAR_VALUE});
        else
            r.call(GLPORT_GL(glClearDepthf), {GL_DEPTH_CLEAR_VALUE});
    }
    if (r.wants(GL_HINT_BIT))
        r.parameters(glHint,
                     {GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT,
                      GL_POLYGON_SMOOTH_HINT, GL_FOG_HINT, GL_GENERATE_MIPMAP_HINT,
                      GL_TEXTURE_COMPRESSION_HINT, GL_FRAGMENT_SHADER_DERIVATIVE_HINT});
    if (r.wants(GL_LIGHTING_BIT))
        r.call(GLPORT_GL(glProvokingVertex), {GL_PROVOKING_VERTEX});
    if (r.wants(GL_LINE_BIT))
        r.call(glLineWidth, {GL_LINE_WIDTH});
    if (r.wants(GL_MULTISAMPLE_BIT)) {
        r.call(GLPORT_GL(glSampleCoverage), {GL_SAMPLE_COVERAGE_VALUE, GL_SAMPLE_COVERAGE_INVERT});
        r.call(GLPORT_GL(glMinSampleShading), {GL_MIN_SAMPLE_SHADING_VALUE});
    }
    if (r.wants(GL_PIXEL_MODE_BIT) && r.wants(read_buffer))
        r.call(glReadBuffer, {GL_READ_BUFFER});
    if (r.wants(GL_POINT_BIT)) {
        r.call(glPointSize, {GL_POINT_SIZE});
        r.parameters(GLPORT_GL(glPointParameterfv),
                     {GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE,
                      GL_POINT_DISTANCE_ATTENUATION, GL_POINT_SPRITE_COORD_ORIGIN});
    }
    if (r.wants(GL_POLYGON_BIT))
        record_polygons(r);
    if (r.wants(GL_STENCIL_BUFFER_BIT))
        record_stencil_buffer(r);
    if (r.wants(GL_TRANSFORM_BIT))
        r.call(GLPORT_GL(glClipControl), {GL_CLIP_ORIGIN, GL_CLIP_DEPTH_MODE});
    if (r.wants(GL_VIEWPORT_BIT)) {
        if (desktop)
            r.call(glDepthRange, {GL_DEPTH_RANGE});
        else
            r.call(GLPORT_GL(glDepthRangef), {GL_DEPTH_RANGE});
        r.call_indexed(GLPORT_GL(glDepthRangeIndexed), GL_MAX_VIEWPORTS, {GL_DEPTH_RANGE});
    }
    if (r.wants(surface_rectangles))
        record_rectangles(r);
    if (r.wants(ungrouped_state))
        record_ungrouped(r);
}

} // namespace glport::win32
