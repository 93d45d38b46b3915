// One source for two contestants: the bare driver under Wine, and glport::win32 on Linux.

#include "serve.hpp"
#include "win32_window.hpp"

#include <GL/gl.h>

namespace {

using bench::must;

struct Rig {
    using Target = HDC;
    using Context = HGLRC;
    static constexpr bool context_is_window = false;

    /// The backend is chosen by GLPORT_BACKEND.
    explicit Rig(const char* /*backend*/) {}

    Target window() {
        HDC dc = GetDC(bench::open_window());
        PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1,
                                     PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                     PFD_TYPE_RGBA, 32};
        wanted.cAlphaBits = wanted.cStencilBits = 8;
        wanted.cDepthBits = 24;
        must(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted), "SetPixelFormat");
        return dc;
    }
    Context context(Target dc) { return must(wglCreateContext(dc), "wglCreateContext"); }
    void destroy(Context context) { wglDeleteContext(context); }
    bool bind(Context context, Target dc) { return wglMakeCurrent(dc, context); }
    bool release() { return wglMakeCurrent(nullptr, nullptr); }
    bool has_current() { return wglGetCurrentContext() != nullptr; }
    bool swap(Target dc) { return SwapBuffers(dc); }
    void no_vsync(Target) {
        if (auto* set = reinterpret_cast<void*>(wglGetProcAddress("wglSwapIntervalEXT")))
            reinterpret_cast<BOOL(WINAPI*)(int)>(set)(0);
    }
    static void* proc(const char* name) {
        return reinterpret_cast<void*>(GetProcAddress(LoadLibraryA("opengl32.dll"), name));
    }
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<Rig>(argc, argv);
}
