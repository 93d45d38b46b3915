// One source for two contestants: the bare driver under Wine, and glport::win32 on Linux.

#include "serve_rig.hpp"
#include "win32_window.hpp"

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
        bench::set_format(dc, PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER);
        return dc;
    }
    Context context(Target dc) { return must(wglCreateContext(dc), "wglCreateContext"); }
    void destroy(Context context) { wglDeleteContext(context); }
    bool bind(Context context, Target dc) { return wglMakeCurrent(dc, context); }
    bool release() { return wglMakeCurrent(nullptr, nullptr); }
    bool has_current() { return wglGetCurrentContext() != nullptr; }
    bool swap(Target dc) { return SwapBuffers(dc); }
    void no_vsync(Target) { bench::no_vsync(); }
    static void* proc(const char* name) { return bench::opengl32_proc(name); }
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
