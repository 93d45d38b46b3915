#include "imitation.hpp"

#include "egl/api.hpp"

namespace test {
namespace {

using Egl = Imitation<glport::detail::egl::api>;

bool lists(const EGLint* attributes, EGLint name) {
    for (; attributes && *attributes != EGL_NONE; attributes += 2)
        if (*attributes == name)
            return true;
    return false;
}

const char* query_egl_1_4(EGLDisplay display, EGLint name) {
    const char* answer = display ? Egl::real().eglQueryString(display, name) : nullptr;
    if (!answer)
        return nullptr;
    return name == EGL_EXTENSIONS ? "" : name == EGL_VERSION ? "1.4 Plain" : answer;
}

} // namespace

TEST_SUITE("egl-x11 egl-wayland egl-headless") {
    TEST_CASE_FIXTURE(Egl, "EGL 1.4 with no extensions") {
        fake.eglGetPlatformDisplay = nullptr;
        fake.eglQueryString = query_egl_1_4;
        fake.eglGetDisplay = [](EGLNativeDisplayType native) {
            return native ? real().eglGetDisplay(native)
                          : real().eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr,
                                                         nullptr);
        };
        fake.eglCreateContext = [](EGLDisplay display, EGLConfig config, EGLContext share,
                                   const EGLint* attributes) {
            CHECK(*attributes == EGL_NONE);
            return real().eglCreateContext(display, config, share, attributes);
        };
        fake.eglMakeCurrent = [](EGLDisplay display, EGLSurface draw, EGLSurface read,
                                 EGLContext context) {
            CHECK(!draw == !context);
            return real().eglMakeCurrent(display, draw, read, context);
        };
        const Scene scene(Kind::bitmap);
        CHECK(scene.canvas.presents(red));
        CHECK_FALSE(scene.device.supports(Capability::srgb));
        CHECK(fails(glport::list_gpus(), Errc::unsupported, "gpu_selection"));
        check_plain_contexts(scene);
    }
}

TEST_SUITE("egl-x11 egl-wayland") {
    TEST_CASE_FIXTURE(Egl, "EGL_EXT_present_opaque is listed but refused") {
        fake.eglQueryString = [](EGLDisplay display, EGLint name) {
            return display && name == EGL_EXTENSIONS ? "EGL_EXT_present_opaque"
                                                     : real().eglQueryString(display, name);
        };
        fake.eglCreateWindowSurface = [](EGLDisplay display, EGLConfig config,
                                         EGLNativeWindowType window, const EGLint* attributes) {
            const EGLint unknown[] = {-1, 0, EGL_NONE};
            return real().eglCreateWindowSurface(
                display, config, window,
                lists(attributes, EGL_PRESENT_OPAQUE_EXT) ? unknown : attributes);
        };
        CHECK(Scene().canvas.presents(red));
    }
}

TEST_SUITE("egl-x11") {
    TEST_CASE_FIXTURE(Egl, "a config with no visual is not fit for windows") {
        fake.eglGetConfigAttrib = [](EGLDisplay display, EGLConfig config, EGLint name,
                                     EGLint* value) {
            const EGLBoolean known = real().eglGetConfigAttrib(display, config, name, value);
            *value = name == EGL_NATIVE_VISUAL_ID ? 0 : *value;
            return known;
        };
        glport::FormatRequest request;
        request.use = glport::FormatUse::window;
        CHECK(fails(open_device().choose_format(request), Errc::unsupported_format, "window"));
    }

    TEST_CASE_FIXTURE(Egl, "a swap interval that EGL would clamp is refused") {
        fake.eglGetConfigAttrib = [](EGLDisplay display, EGLConfig config, EGLint name,
                                     EGLint* value) {
            const EGLBoolean known = real().eglGetConfigAttrib(display, config, name, value);
            *value = name == EGL_MIN_SWAP_INTERVAL ? 1 : name == EGL_MAX_SWAP_INTERVAL ? 2 : *value;
            return known;
        };
        const Scene scene;
        CHECK(succeeds(scene.canvas.surface.set_swap_interval(2)));
        for (const int interval : {0, 3})
            CHECK(fails(scene.canvas.surface.set_swap_interval(interval), Errc::unsupported,
                        "1 to 2"));
    }
}

TEST_SUITE("egl-wayland") {
    TEST_CASE_FIXTURE(Egl, "NVIDIA's driver never gets two EGLSurfaces on one wl_surface") {
        fake.eglQueryString = [](EGLDisplay display, EGLint name) {
            return name == EGL_VENDOR ? "NVIDIA" : real().eglQueryString(display, name);
        };
        const Scene scene;
        const auto loader = must(scene.device.create_context(scene.format));
        Worker().run([&] {
            CHECK(fails(loader.make_current(scene.canvas.surface), Errc::surface_busy, "NVIDIA"));
            CHECK(succeeds(loader.make_current_surfaceless()));
        });
        CHECK(scene.canvas.presents(red));
    }
}

} // namespace test
