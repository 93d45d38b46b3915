#include "imitation.hpp"

#include "egl/api.hpp"
#include "wayland/api.hpp"

#include <support/native/calls.hpp>

#include <map>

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

CHILD_PROGRAM("only GLES 2") {
    set_variable("MESA_GLES_VERSION_OVERRIDE", "2.0");
    Egl egl;
    egl.fake.eglQueryString = [](EGLDisplay display, EGLint name) {
        return name == EGL_CLIENT_APIS ? "OpenGL_ES" : Egl::real().eglQueryString(display, name);
    };
    const glport::Device device = open_device();
    const Canvas canvas(device, must(device.choose_format()), Kind::bitmap);
    const auto context = must(create_context(device, canvas.surface));
    CHECK(must(context.info()).version == glport::Version{2, 0});
    for (const Image& image : {Image::pattern(canvas.size), Image::filled(canvas.size, cyan)}) {
        canvas.memory->write(image);
        must(context.make_current(canvas.surface));
        CHECK(same(read_pixels(canvas.size), image));
        CHECK(canvas.presents(red));
        must(glport::release_current());
    }
}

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

    TEST_CASE_FIXTURE(Egl, "a colour space that the driver lists reaches it, also after a resize") {
        static std::vector<EGLint> asked;
        static constexpr auto note = [](const EGLint* attributes) {
            std::vector<EGLint> rest;
            for (; *attributes != EGL_NONE; attributes += 2)
                if (*attributes == EGL_GL_COLORSPACE)
                    asked.push_back(attributes[1]);
                else
                    rest.insert(rest.end(), attributes, attributes + 2);
            rest.push_back(EGL_NONE);
            return rest;
        };
        fake.eglQueryString = [](EGLDisplay display, EGLint name) {
            return display && name == EGL_EXTENSIONS ? "EGL_EXT_gl_colorspace_bt2020_pq"
                                                     : real().eglQueryString(display, name);
        };
        fake.eglCreatePbufferSurface = [](EGLDisplay display, EGLConfig config,
                                          const EGLint* attributes) {
            return real().eglCreatePbufferSurface(display, config, note(attributes).data());
        };
        fake.eglCreateWindowSurface = [](EGLDisplay display, EGLConfig config,
                                         EGLNativeWindowType window, const EGLint* attributes) {
            return real().eglCreateWindowSurface(display, config, window, note(attributes).data());
        };
        const glport::Device device = open_device();
        CHECK(must(device.info()).color_spaces == std::vector{glport::ColorSpace::bt2020_pq});
        const auto surface = must(device.create_offscreen(must(device.choose_format()), {4, 4},
                                                          {glport::ColorSpace::bt2020_pq}));
        must(surface.resize({5, 5}));
        CHECK(asked == std::vector<EGLint>(2, EGL_GL_COLORSPACE_BT2020_PQ_EXT));
    }

    TEST_CASE_FIXTURE(Egl, "a priority that the driver lowers is refused") {
        fake.eglQueryString = [](EGLDisplay display, EGLint name) {
            return display && name == EGL_EXTENSIONS ? "EGL_IMG_context_priority"
                                                     : real().eglQueryString(display, name);
        };
        fake.eglCreateContext = [](EGLDisplay display, EGLConfig config, EGLContext share,
                                   const EGLint* attributes) {
            CHECK(lists(attributes, EGL_CONTEXT_PRIORITY_LEVEL_IMG));
            return real().eglCreateContext(display, config, share, nullptr);
        };
        fake.eglQueryContext = [](EGLDisplay, EGLContext, EGLint, EGLint* level) -> EGLBoolean {
            *level = EGL_CONTEXT_PRIORITY_LOW_IMG;
            return EGL_TRUE;
        };
        const glport::Device device = open_device();
        const auto format = must(device.choose_format());
        CHECK(succeeds(device.create_context(format, {.priority = glport::Priority::low})));
        CHECK(fails(device.create_context(format, {.priority = glport::Priority::high}),
                    Errc::unsupported, "context_priority"));
    }

    TEST_CASE("bitmaps work with only OpenGL ES 2") {
        CHECK(run_child("only GLES 2"));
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
    TEST_CASE_FIXTURE(Egl, "W15 where a wl_surface takes one EGLSurface, as on NVIDIA's driver") {
        static std::map<EGLSurface, std::uint32_t> surfaces;
        static std::map<void*, std::uint32_t> ids_by_window;
        using Wayland = Imitation<glport::detail::wayland::api>;
        const Wayland wayland;
        wayland.fake.wl_egl_window_create = [](wl_surface* surface, int width, int height) {
            wl_egl_window* made = Wayland::real().wl_egl_window_create(surface, width, height);
            ids_by_window[made] = LOADED("libwayland-client.so.0",
                                         wl_proxy_get_id)(reinterpret_cast<wl_proxy*>(surface));
            return made;
        };
        fake.eglQueryString = [](EGLDisplay display, EGLint name) {
            return name == EGL_VENDOR ? "NVIDIA" : real().eglQueryString(display, name);
        };
        fake.eglCreateWindowSurface = [](EGLDisplay display, EGLConfig config,
                                         EGLNativeWindowType window, const EGLint* attributes) {
            const std::uint32_t id = ids_by_window[window];
            for (const auto& [other, other_id] : surfaces)
                CHECK(other_id != id);
            EGLSurface made = real().eglCreateWindowSurface(display, config, window, attributes);
            surfaces[made] = id;
            return made;
        };
        fake.eglDestroySurface = [](EGLDisplay display, EGLSurface surface) {
            surfaces.erase(surface);
            return real().eglDestroySurface(display, surface);
        };
        Scene scene;
        const auto second = must(scene.device.create_context(scene.format));
        Worker thread;
        thread.run([&] {
            must(second.make_current(scene.canvas.surface));
            CHECK(scene.canvas.presents(green));
        });
        CHECK(scene.canvas.presents(red));
        must(scene.canvas.resize({50, 60}));
        CHECK(scene.canvas.presents(blue));
        thread.run([&] {
            must(scene.canvas.surface.size());
            CHECK(scene.canvas.presents(yellow));
        });
    }
}

} // namespace test
