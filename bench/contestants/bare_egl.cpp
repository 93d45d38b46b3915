// EGL on X11 at its best: no call that the work does not need.

#include "serve.hpp"
#include "x11_window.hpp"

#include <EGL/egl.h>
#include <EGL/eglext.h>

namespace {

using bench::must;

struct Rig {
    using Target = EGLSurface;
    using Context = EGLContext;
    static constexpr bool context_is_window = false;

    explicit Rig(const char* /*backend*/) {
        must(eglInitialize(display, nullptr, nullptr), "eglInitialize");
        eglBindAPI(EGL_OPENGL_API);
        const EGLint wanted[] = {EGL_SURFACE_TYPE,
                                 EGL_WINDOW_BIT | EGL_PBUFFER_BIT,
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
    Target offscreen() {
        const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
        return eglCreatePbufferSurface(display, config, size);
    }
    Context context(Target) {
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

    Display* x11 = bench::open_display();
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, x11, nullptr);
    EGLConfig config = nullptr;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<Rig>(argc, argv);
}
