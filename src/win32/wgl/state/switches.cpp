// What glEnable turns on. Each switch is in GL_ENABLE_BIT, and most are in one more group.

#include "wgl/state/pixel_store.hpp"
#include "wgl/state/recorder.hpp"

namespace glport::win32 {
namespace {

void record_numbered_switches(Recorder& r, StateGroups group, GLenum first, GLint count) {
    for (GLint i = 0; r.wants(GL_ENABLE_BIT | group) && i < count; ++i)
        r.switches({first + i});
}

void record_indexed_switches(Recorder& r, StateGroups group, GLenum name, GLenum limit) {
    if (!r.wants(GL_ENABLE_BIT | group))
        return;
    r.switches({name});
    const auto is_enabled = GLPORT_GL(glIsEnabledi);
    const bool all = glIsEnabled(name);
    // Only where the context has indexed switches does the first agree with the plain one.
    for (GLint index = 1; r.info.version.major >= 3 && index < gl_integer(limit); ++index)
        if (all == (is_enabled(name, 0) != GL_FALSE) &&
            all != (is_enabled(name, index) != GL_FALSE))
            r.then([=] { (all ? GLPORT_GL(glDisablei) : GLPORT_GL(glEnablei))(name, index); });
}

} // namespace

void record_switches(Recorder& r) {
    const auto group = [&](StateGroups bit, Names names) {
        if (r.wants(GL_ENABLE_BIT | bit))
            r.switches(names);
    };
    group(GL_COLOR_BUFFER_BIT,
          {GL_ALPHA_TEST, GL_DITHER, GL_INDEX_LOGIC_OP, GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB});
    group(GL_DEPTH_BUFFER_BIT, {GL_DEPTH_TEST, GL_DEPTH_BOUNDS_TEST_EXT});
    group(GL_EVAL_BIT, {GL_AUTO_NORMAL});
    group(GL_FOG_BIT, {GL_FOG, GL_COLOR_SUM});
    group(GL_LIGHTING_BIT, {GL_LIGHTING, GL_COLOR_MATERIAL});
    group(GL_LINE_BIT, {GL_LINE_SMOOTH, GL_LINE_STIPPLE});
    group(GL_MULTISAMPLE_BIT, {GL_MULTISAMPLE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE,
                               GL_SAMPLE_COVERAGE, GL_SAMPLE_SHADING, GL_SAMPLE_MASK});
    group(GL_POINT_BIT, {GL_POINT_SMOOTH, GL_POINT_SPRITE});
    group(GL_POLYGON_BIT,
          {GL_CULL_FACE, GL_POLYGON_SMOOTH, GL_POLYGON_STIPPLE, GL_POLYGON_OFFSET_FILL,
           GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT});
    group(GL_STENCIL_BUFFER_BIT, {GL_STENCIL_TEST, GL_STENCIL_TEST_TWO_SIDE_EXT});
    group(GL_TRANSFORM_BIT, {GL_NORMALIZE, GL_RESCALE_NORMAL, GL_DEPTH_CLAMP});
    group(0, {GL_PROGRAM_POINT_SIZE, GL_VERTEX_PROGRAM_TWO_SIDE, GL_VERTEX_PROGRAM_ARB,
              GL_FRAGMENT_PROGRAM_ARB, GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_RASTERIZER_DISCARD,
              GL_PRIMITIVE_RESTART, GL_PRIMITIVE_RESTART_FIXED_INDEX});
    record_indexed_switches(r, GL_COLOR_BUFFER_BIT, GL_BLEND, GL_MAX_DRAW_BUFFERS);
    record_indexed_switches(r, GL_SCISSOR_BIT, GL_SCISSOR_TEST, GL_MAX_VIEWPORTS);
    record_numbered_switches(r, GL_TRANSFORM_BIT, GL_CLIP_PLANE0, gl_integer(GL_MAX_CLIP_PLANES));
    if (!has_fixed_function(r.info))
        return;
    constexpr int evaluators = GL_MAP1_VERTEX_4 - GL_MAP1_COLOR_4 + 1;
    record_numbered_switches(r, GL_LIGHTING_BIT, GL_LIGHT0, gl_integer(GL_MAX_LIGHTS));
    record_numbered_switches(r, GL_EVAL_BIT, GL_MAP1_COLOR_4, evaluators);
    record_numbered_switches(r, GL_EVAL_BIT, GL_MAP2_COLOR_4, evaluators);
    r.with_each_unit([&] {
        group(GL_TEXTURE_BIT, {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP,
                               GL_TEXTURE_RECTANGLE, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T,
                               GL_TEXTURE_GEN_R, GL_TEXTURE_GEN_Q});
    });
}

} // namespace glport::win32
