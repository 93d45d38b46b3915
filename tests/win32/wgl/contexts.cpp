#include "fixture.hpp"

using namespace wgl_test;

namespace {

struct Unbound {
    const Extensions& extensions = wgl();
    const std::unique_ptr<Drawable> drawable = any_drawable();
    HDC dc = drawable->dc;

    [[nodiscard]] HGLRC create(std::vector<int> attributes, HGLRC share = nullptr) const {
        attributes.push_back(0);
        return extensions.create_context(dc, share, attributes.data());
    }
    [[nodiscard]] HGLRC create(int major, int minor, int name, int value) const {
        return create({WGL_CONTEXT_MAJOR_VERSION_ARB, major, WGL_CONTEXT_MINOR_VERSION_ARB, minor,
                       name, value});
    }
    /// What GL says in a context with one more attribute.
    [[nodiscard]] GLint effect(int name, int value, GLenum query) const {
        const Context context(create(3, 2, name, value));
        context.bind(dc);
        GLint answer = -1;
        glGetIntegerv(query, &answer);
        return answer;
    }
};

struct TwoContexts : Unbound {
    const Context source{dc};
    const Context destination{dc};
};

GLuint make_list() {
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    clear(magenta);
    glEndList();
    glFinish();
    return list;
}

Finding list_draws(GLuint list) {
    clear(black);
    glCallList(list);
    return {pixel() == magenta, "the colour of the list"};
}

} // namespace

// Programs do this, and the platform's own GL/gl.h forbids it.
PFNGLACTIVETEXTUREPROC glActiveTexture;

TEST_CASE_FIXTURE(TwoContexts, "wglGetProcAddress finds only what the current context has") {
    CHECK(!wglGetProcAddress("glActiveTexture"));
    CHECK(!wglGetProcAddress("wglGetExtensionsStringARB"));
    source.bind(dc);
    for (const char* name : {"", "gl", "glNoSuchFunction", "wglNoSuchFunctionARB", "glClear",
                             "glXSwapBuffers", "glFrameZoomSGIX", "wglEnumGpusNV"})
        CHECK_MESSAGE(!wglGetProcAddress(name), std::string(name));
    CHECK((wglGetProcAddress("glBindBufferARB") != nullptr));
    glActiveTexture = as<PFNGLACTIVETEXTUREPROC>(worked(wglGetProcAddress("glActiveTexture")));
    const auto names = wglGetProcAddress("wglGetExtensionsStringEXT");
    CHECK(mentions(extensions.names, as<PFNWGLGETEXTENSIONSSTRINGEXTPROC>(worked(names))()));
    CHECK(glGetError() == GL_NO_ERROR);

    release();
    destination.bind(dc);
    glActiveTexture(GL_TEXTURE3);
    GLint unit = 0;
    glGetIntegerv(GL_ACTIVE_TEXTURE, &unit);
    CHECK(unit == GL_TEXTURE3);
}

TEST_CASE_FIXTURE(TwoContexts, "opengl32.dll has WGL and GL 1.1, and no more") {
    HMODULE library = worked(LoadLibraryA("opengl32.dll"));
    const auto find = [&](const char* name) { return GetProcAddress(library, name); };
    for (const char* name : {"glActiveTexture", "wglCreateContextAttribsARB", "glNoSuchFunction"})
        CHECK(REFUSED(find(name), ERROR_PROC_NOT_FOUND));
    const auto get_string = as<decltype(&glGetString)>(worked(find("glGetString")));
    CHECK(as<decltype(&wglMakeCurrent)>(worked(find("wglMakeCurrent")))(dc, source));
    CHECK(wglGetCurrentContext() == source.handle);
    CHECK(get_string(GL_VERSION) == glGetString(GL_VERSION));
    CHECK(as<decltype(&GetPixelFormat)>(worked(find("wglGetPixelFormat")))(dc) ==
          GetPixelFormat(dc));
    CHECK(FreeLibrary(library));
}

TEST_CASE_FIXTURE(TwoContexts, "wglShareLists shares what the source has and will have") {
    source.bind(dc);
    const GLuint earlier = make_list();
    SUBCASE("with a destination that was never current") {
        CHECK(wglShareLists(source, destination));
    }
    SUBCASE("while the source is current on another thread") {
        Worker().run([&] { CHECK(wglShareLists(source, destination)); });
    }
    if (!wine::shares_only_with_unused_context) {
        SUBCASE("with a destination that has been current") {
            destination.bind(dc);
            source.bind(dc);
            CHECK(wglShareLists(source, destination));
            CHECK(wglGetCurrentContext() == source.handle);
        }
        SUBCASE("with a destination that is current") {
            destination.bind(dc);
            CHECK(wglShareLists(source, destination));
            CHECK(wglGetCurrentContext() == destination.handle);
            CHECK(list_draws(earlier));
        }
    }
    source.bind(dc);
    const GLuint later = make_list();
    worked(wglDeleteContext(source));
    destination.bind(dc);
    CHECK(list_draws(earlier));
    CHECK(list_draws(later));
}

TEST_CASE_FIXTURE(TwoContexts, "wglShareLists refuses a destination that would lose something") {
    if (wine::shares_whatever_is_lost)
        return;
    destination.bind(dc);
    GLuint name = 0;
    SUBCASE("a display list") {
        name = make_list();
        CHECK_FALSE(wglShareLists(source, destination));
        CHECK(list_draws(name));
    }
    SUBCASE("a texture") {
        glBindTexture(GL_TEXTURE_2D, name = 77);
        release();
        CHECK_FALSE(wglShareLists(source, destination));
        CHECK(nothing_is_current());
        destination.bind(dc);
        CHECK(glIsTexture(name));
        CHECK(glGetError() == GL_NO_ERROR);
    }
    SUBCASE("an object with a large name") {
        for (const GLuint large : {5000U, 3'000'000U, 0xfffffff0U}) {
            const Context other(dc);
            other.bind(dc);
            glBindTexture(GL_TEXTURE_2D, large);
            glBindTexture(GL_TEXTURE_2D, 0);
            CHECK_FALSE(wglShareLists(source, other));
            CHECK(glIsTexture(large));
        }
    }
    SUBCASE("a sync object") {
        GLsync sync = as<PFNGLFENCESYNCPROC>(wglGetProcAddress("glFenceSync"))(
            GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        CHECK_FALSE(wglShareLists(source, destination));
        as<PFNGLDELETESYNCPROC>(wglGetProcAddress("glDeleteSync"))(sync);
        CHECK(wglShareLists(source, destination));
    }
    SUBCASE("its thread") {
        Worker().run([&] { CHECK_FALSE(wglShareLists(source, destination)); });
        CHECK(list_draws(make_list()));
    }
    SUBCASE("the contexts that it shares with") {
        const Context third(dc);
        CHECK(wglShareLists(destination, third));
        CHECK_FALSE(wglShareLists(source, third));
        name = make_list();
        third.bind(dc);
        CHECK(list_draws(name));
    }
}

TEST_CASE_FIXTURE(TwoContexts, "wglCreateContextAttribsARB shares, and takes a null list") {
    source.bind(dc);
    const GLuint list = make_list();
    const Context sharing(extensions.create_context(dc, source, nullptr));
    sharing.bind(dc);
    CHECK(list_draws(list));
    CHECK(REFUSED(create({}, made_up<HGLRC>()), ERROR_INVALID_OPERATION));
    CHECK(REFUSED(extensions.create_context(made_up<HDC>(), nullptr, nullptr), ERROR_DC_NOT_FOUND));
}

TEST_CASE_FIXTURE(Unbound, "wglCreateContextAttribsARB names what is wrong") {
    constexpr int profile = WGL_CONTEXT_PROFILE_MASK_ARB;
    constexpr int flags = WGL_CONTEXT_FLAGS_ARB;
    const auto names = [&](HGLRC context, DWORD code) {
        return refused(context, wine::omits_some_error_codes ? LOWORD(GetLastError()) : code);
    };
    CHECK(names(create(9, 9, flags, 0), ERROR_INVALID_VERSION_ARB));
    CHECK(names(create(1, 6, flags, 0), ERROR_INVALID_VERSION_ARB));
    CHECK(names(create(0, 0, flags, 0), ERROR_INVALID_VERSION_ARB));
    CHECK(names(create(2, 1, flags, WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB),
                ERROR_INVALID_VERSION_ARB));
    for (const int mask : {0, 3, 0x100})
        CHECK(names(create(3, 2, profile, mask), ERROR_INVALID_PROFILE_ARB));
    CHECK(names(create(3, 2, flags, 0x4000), ERROR_INVALID_PARAMETER));
    if (!wine::checks_few_arguments)
        CHECK(REFUSED(create({0x1234, 1}), ERROR_INVALID_PARAMETER));
}

TEST_CASE_FIXTURE(Unbound, "each context attribute that the extensions promise has its effect") {
    constexpr int profile = WGL_CONTEXT_PROFILE_MASK_ARB;
    constexpr int flags = WGL_CONTEXT_FLAGS_ARB;
    CHECK(effect(flags, 0, GL_CONTEXT_PROFILE_MASK) == GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK(effect(profile, WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, GL_CONTEXT_PROFILE_MASK) ==
          GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    CHECK(effect(flags, WGL_CONTEXT_DEBUG_BIT_ARB, GL_CONTEXT_FLAGS) == GL_CONTEXT_FLAG_DEBUG_BIT);
    CHECK(effect(flags, WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB, GL_CONTEXT_FLAGS) ==
          GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
    if (extensions.has("WGL_ARB_create_context_robustness"))
        CHECK(effect(flags, WGL_CONTEXT_ROBUST_ACCESS_BIT_ARB, GL_CONTEXT_FLAGS) ==
              GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT);
    if (extensions.has("WGL_ARB_create_context_no_error"))
        CHECK(effect(WGL_CONTEXT_OPENGL_NO_ERROR_ARB, TRUE, GL_CONTEXT_FLAGS) ==
              GL_CONTEXT_FLAG_NO_ERROR_BIT);
    if (extensions.has("WGL_ARB_context_flush_control"))
        CHECK(effect(WGL_CONTEXT_RELEASE_BEHAVIOR_ARB, WGL_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB,
                     GL_CONTEXT_RELEASE_BEHAVIOR) == GL_NONE);
    if (extensions.has("WGL_EXT_create_context_es2_profile")) {
        const Context context(
            create(wine::system_dlls ? 2 : 1, 0, profile, WGL_CONTEXT_ES2_PROFILE_BIT_EXT));
        context.bind(dc);
        CHECK(mentions(reinterpret_cast<const char*>(glGetString(GL_VERSION)), "OpenGL ES"));
        CHECK((wglGetProcAddress("glCreateShader") != nullptr));
        CHECK(!wglGetProcAddress("glFogCoordf"));
        clear(green);
        CHECK(pixel() == green);
    }
}
