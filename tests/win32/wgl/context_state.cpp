#include "fixture.hpp"

#include <array>

using namespace wgl_test;

namespace {

struct UsedContexts {
    UsedContexts() {
        source.bind(drawable->dc);
        destination.bind(drawable->dc);
    }

    const Extensions& extensions = wgl();
    const std::unique_ptr<Drawable> drawable = any_drawable();
    const Context source{drawable->dc};
    const Context destination{drawable->dc};
};

const GLfloat some_values[] = {0.25F, 0.5F, 0.75F, 1};

void change_state() {
    glViewport(1, 2, 30, 40);
    glScissor(3, 4, 5, 6);
    glTranslatef(5, 0, 0);
    glLightfv(GL_LIGHT2, GL_POSITION, some_values);
    const GLdouble plane[] = {1, 0, 0, 2};
    glClipPlane(GL_CLIP_PLANE1, plane);
    glPushMatrix();
    glScalef(2, 3, 4);
    glMaterialfv(GL_BACK, GL_SPECULAR, some_values);
    for (const GLenum name : {GL_DEPTH_TEST, GL_BLEND, GL_LIGHT2, GL_CLIP_PLANE1, GL_FOG})
        glEnable(name);
    glDisable(GL_DITHER);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glClearColor(0.25F, 0.5F, 0, 1);
    glColor4fv(some_values);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_FALSE);
    glDepthRange(0.25, 0.5);
    glFogfv(GL_FOG_COLOR, some_values);
    glHint(GL_FOG_HINT, GL_NICEST);
    glLineStipple(3, 0xf0f0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelZoom(2, 3);
    glPolygonMode(GL_BACK, GL_LINE);
    glStencilFunc(GL_LESS, 3, 0x0f);
    glVertexPointer(2, GL_FLOAT, 8, some_values);
    glEnableClientState(GL_VERTEX_ARRAY);
    glMap1f(GL_MAP1_INDEX, 2, 3, 1, 4, some_values);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, some_values);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    loaded<PFNGLACTIVETEXTUREPROC>("glActiveTexture")(GL_TEXTURE2);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
    glTexGenfv(GL_T, GL_EYE_PLANE, some_values);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0, 7, 0);
}

/// Whatever glGet answers to any name in GL's usual ranges, and what has getters of its own.
std::vector<std::pair<GLenum, std::array<GLfloat, 16>>> all_state() {
    std::vector<std::pair<GLenum, std::array<GLfloat, 16>>> state;
    const auto room = [&](GLenum name) {
        return state.emplace_back(name, std::array<GLfloat, 16>{}).second.data();
    };
    for (const auto& [first, end] : {std::pair<GLenum, GLenum>{0xb00, 0xe00},
                                     {0x3000, 0x3008},
                                     {0x4000, 0x4008},
                                     {0x8000, 0x8600}})
        for (GLenum name = first; name < end; ++name)
            glGetFloatv(name, room(name));
    glGetLightfv(GL_LIGHT2, GL_POSITION, room(GL_POSITION));
    glGetMaterialfv(GL_BACK, GL_SPECULAR, room(GL_SPECULAR));
    glGetMapfv(GL_MAP1_INDEX, GL_COEFF, room(GL_COEFF));
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, room(GL_TEXTURE_ENV_MODE));
    glGetTexGenfv(GL_T, GL_EYE_PLANE, room(GL_EYE_PLANE));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, room(GL_TEXTURE));
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, room(GL_TEXTURE_MIN_FILTER));
    GLdouble plane[4] = {};
    glGetClipPlane(GL_CLIP_PLANE1, plane);
    *room(GL_CLIP_PLANE1) = static_cast<GLfloat>(plane[3]);
    glGetError();
    return state;
}

} // namespace

TEST_CASE_FIXTURE(UsedContexts, "wglShareLists keeps the destination's state") {
    if (wine::shares_only_with_unused_context)
        return;
    change_state();
    glLineWidth(2);
    glPushAttrib(GL_LINE_BIT);
    glLineWidth(3);
    const auto before = all_state();
    glLineWidth(-1);
    SUBCASE("while it is current") {
        CHECK(wglShareLists(source, destination));
    }
    SUBCASE("while it is not") {
        source.bind(drawable->dc);
        CHECK(wglShareLists(source, destination));
        destination.bind(drawable->dc);
    }
    CHECK(glGetError() == GL_INVALID_VALUE);
    const auto after = all_state();
    for (std::size_t i = 0; i < before.size(); ++i)
        if (after[i] != before[i])
            FAIL_CHECK("GL name ", before[i].first, " was ", before[i].second[0], ", is ",
                       after[i].second[0]);

    glPopAttrib();
    CHECK(gl_integer(GL_LINE_WIDTH) == 2);
    glMatrixMode(GL_MODELVIEW);
    glPopMatrix();
    GLfloat matrix[16] = {};
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK((matrix[0] == 1 && matrix[12] == 5));
}

TEST_CASE("wglShareLists keeps the state and debug callback of a core profile") {
    if (wine::shares_only_with_unused_context)
        return;
    const auto create = wgl().create_context;
    const auto drawable = any_drawable();
    HDC dc = drawable->dc;
    const int core[] = {
        WGL_CONTEXT_MAJOR_VERSION_ARB, 3, WGL_CONTEXT_MINOR_VERSION_ARB, 3, WGL_CONTEXT_FLAGS_ARB,
        WGL_CONTEXT_DEBUG_BIT_ARB,     0};
    const Context source(create(dc, nullptr, core));
    const Context destination(create(dc, nullptr, core));
    source.bind(dc);
    destination.bind(dc);
    int messages = 0;
    const GLDEBUGPROC count = [](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar*,
                                 const void* user) {
        ++*static_cast<int*>(const_cast<void*>(user));
    };
    loaded<PFNGLDEBUGMESSAGECALLBACKPROC>("glDebugMessageCallback")(count, &messages);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    loaded<PFNGLENABLEIPROC>("glEnablei")(GL_BLEND, 1);
    CHECK(wglShareLists(source, destination));
    CHECK(messages == 0);
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(loaded<PFNGLISENABLEDIPROC>("glIsEnabledi")(GL_BLEND, 1));
    CHECK_FALSE(glIsEnabled(GL_BLEND));
    glEnable(0);
    CHECK(messages == 1);
}

TEST_CASE_FIXTURE(UsedContexts, "wglCopyContext copies the groups of its mask and no more") {
    if (wine::copies_no_state)
        return;
    const Context unused(drawable->dc);
    source.bind(drawable->dc);
    change_state();
    glLineWidth(3);
    CHECK(REFUSED(wglCopyContext(destination, source, GL_ENABLE_BIT), ERROR_BUSY));
    CHECK(REFUSED(wglCopyContext(source, made_up<HGLRC>(), 0), ERROR_INVALID_HANDLE));
    for (const Context* const copy : {&destination, &unused}) {
        CHECK(wglCopyContext(source, *copy, GL_ENABLE_BIT | GL_VIEWPORT_BIT | GL_LIGHTING_BIT));
        copy->bind(drawable->dc);
        GLfloat values[16] = {};
        CHECK((glIsEnabled(GL_BLEND) && !glIsEnabled(GL_DITHER)));
        glGetFloatv(GL_VIEWPORT, values);
        CHECK(values[2] == 30);
        glGetLightfv(GL_LIGHT2, GL_POSITION, values);
        CHECK(values[0] == 5.25F);
        CHECK(gl_integer(GL_LINE_WIDTH) == 1);
        CHECK(gl_integer(GL_BLEND_DST) == GL_ZERO);
        CHECK(gl_integer(GL_MATRIX_MODE) == GL_MODELVIEW);
        CHECK(gl_integer(GL_ACTIVE_TEXTURE) == GL_TEXTURE0);
        CHECK(glGetError() == GL_NO_ERROR);
    }
    source.bind(drawable->dc);
    CHECK(gl_integer(GL_MODELVIEW_STACK_DEPTH) == 2);
    CHECK(glGetError() == GL_NO_ERROR);
}
