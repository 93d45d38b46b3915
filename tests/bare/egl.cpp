// Faults of EGL drivers, shown without glport. Each case exits with 1 where the driver has its
// fault:
//   scripts/run-on --stack STACK TARGET build/dev/tests/bare/bare_egl CASE

#include <support/native/calls.hpp>

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl3.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include <chrono>
#include <cstdio>
#include <map>
#include <thread>

#define EGL(name) LOADED("libEGL.so.1", egl##name)
#define GL(name) reinterpret_cast<decltype(&gl##name)>(EGL(GetProcAddress)("gl" #name))

namespace test {
namespace {

/// A current context on a window, or on a pbuffer where there is no X server.
struct Bare {
    explicit Bare(EGLint samples) {
        display = x ? EGL(GetDisplay)(x)
                    : EGL(GetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
        checked(EGL(Initialize)(display, nullptr, nullptr), "eglInitialize");
        const bool desktop = EGL(BindAPI)(EGL_OPENGL_API) &&
                             std::string(EGL(QueryString)(display, EGL_CLIENT_APIS)) != "OpenGL_ES";
        if (!desktop)
            EGL(BindAPI)(EGL_OPENGL_ES_API);
        const EGLint wanted[] = {EGL_SURFACE_TYPE,
                                 x ? EGL_WINDOW_BIT : EGL_PBUFFER_BIT,
                                 EGL_RENDERABLE_TYPE,
                                 0,
                                 EGL_ALPHA_SIZE,
                                 8,
                                 EGL_DEPTH_SIZE,
                                 24,
                                 EGL_SAMPLES,
                                 samples,
                                 EGL_NONE};
        EGLConfig config = nullptr;
        EGLint count = 0;
        checked(EGL(ChooseConfig)(display, wanted, &config, 1, &count) && count > 0,
                "eglChooseConfig");
        if (x) {
            window = XCreateSimpleWindow(x, DefaultRootWindow(x), 0, 0, 8, 8, 0, 0, 0);
            XMapWindow(x, window);
            XSync(x, False);
        }
        const EGLint size[] = {EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE};
        surface = x ? EGL(CreateWindowSurface)(display, config, window, nullptr)
                    : EGL(CreatePbufferSurface)(display, config, size);
        const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
        context = checked(EGL(CreateContext)(display, config, EGL_NO_CONTEXT, version),
                          "eglCreateContext");
        checked(EGL(MakeCurrent)(display, surface, surface, context), "eglMakeCurrent");
    }

    Display* x = XOpenDisplay(nullptr);
    Window window = 0;
    EGLDisplay display;
    EGLSurface surface;
    EGLContext context;
};

bool frame_arrives(EGLint samples) {
    const Bare bare(samples);
    GL(ClearColor)(0, 1, 0, 1);
    GL(Clear)(GL_COLOR_BUFFER_BIT);
    if (!bare.x) {
        unsigned char pixel[4] = {};
        GL(ReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        return pixel[1] == 255;
    }
    EGL(SwapBuffers)(bare.display, bare.surface);
    for (int look = 0; look < 500; ++look) {
        XImage* shot = XGetImage(bare.x, bare.window, 0, 0, 1, 1, AllPlanes, ZPixmap);
        const bool green = (XGetPixel(shot, 0, 0) & 0xffffff) == 0x00ff00;
        XDestroyImage(shot);
        if (green)
            return true;
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return false;
}

bool draw_buffer_outlasts_release() {
    const Bare bare(0);
    const GLenum none = GL_NONE;
    GL(DrawBuffers)(1, &none);
    EGL(MakeCurrent)(bare.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    EGL(MakeCurrent)(bare.display, bare.surface, bare.surface, bare.context);
    GLint buffer = -1;
    GL(GetIntegerv)(GL_DRAW_BUFFER0, &buffer);
    return buffer == GL_NONE;
}

} // namespace
} // namespace test

int main(int argc, char** argv) {
    const std::map<std::string, bool (*)()> cases = {
        {"control", [] { return test::frame_arrives(0); }},
        {"multisample", [] { return test::frame_arrives(4); }},
        {"draw-buffer", test::draw_buffer_outlasts_release},
    };
    const auto chosen = cases.find(argc == 2 ? argv[1] : "");
    if (chosen == cases.end()) {
        for (const auto& [name, run] : cases)
            std::puts(name.c_str());
        return 2;
    }
    const bool right = chosen->second();
    std::printf("%s: %s\n", argv[1], right ? "the driver is right" : "the driver is at fault");
    return right ? 0 : 1;
}
