// EGL, on X11 or headless, at its best: no call that the work does not need.

#include "serve_rig.hpp"
#include "x11_window.hpp"

#include <EGL/egl.h>
#include <EGL/eglext.h>

namespace {

using bench::must;

struct Rig {
    using Target = EGLSurface;
    using Context = EGLContext;
    static constexpr bool context_is_window = false;

    explicit Rig(const std::string& backend)
        : x11(backend == "headless" ? nullptr : bench::open_display()),
          display(eglGetPlatformDisplay(x11 ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA,
                                        x11, nullptr)) {
        must(eglInitialize(display, nullptr, nullptr), "eglInitialize");
        const EGLint wanted[] = {EGL_SURFACE_TYPE,
                                 (x11 ? EGL_WINDOW_BIT : 0) | EGL_PBUFFER_BIT,
                                 EGL_RENDERABLE_TYPE,
                                 EGL_OPENGL_BIT,
                                 EGL_RED_SIZE,
                                 8,
                                 EGL_ALPHA_SIZE,
                                 8,
                                 EGL_DEPTH_SIZE,
                                 24,
                                 EGL_STENCIL_SIZE,
                                 8,
                                 EGL_NONE};
        EGLint count = 0;
        must(eglChooseConfig(display, wanted, &config, 1, &count) && count > 0, "eglChooseConfig");
    }

    Target window() {
        EGLint visual = 0;
        eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &visual);
        return eglCreateWindowSurface(display, config, bench::open_window(x11, visual), nullptr);
    }
    Target offscreen(bench::Size size) {
        const EGLint sides[] = {EGL_WIDTH, size.width, EGL_HEIGHT, size.height, EGL_NONE};
        return eglCreatePbufferSurface(display, config, sides);
    }
    void destroy_offscreen(Target target) { eglDestroySurface(display, target); }
    Context context(Target) {
        eglBindAPI(EGL_OPENGL_API);
        return must(eglCreateContext(display, config, nullptr, nullptr), "a context");
    }
    void destroy(Context context) { eglDestroyContext(display, context); }
    bool bind(Context context, Target target) {
        return eglMakeCurrent(display, target, target, context);
    }
    bool release() { return eglMakeCurrent(display, nullptr, nullptr, nullptr); }
    bool has_current() { return eglGetCurrentContext() != nullptr; }
    bool swap(Target target) { return eglSwapBuffers(display, target); }
    void no_vsync(Target) { eglSwapInterval(display, 0); }
    static void* proc(const char* name) { return reinterpret_cast<void*>(eglGetProcAddress(name)); }

    Display* x11;
    EGLDisplay display;
    EGLConfig config = nullptr;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
