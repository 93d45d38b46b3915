// GLX at its best: GLXWindows, and no call that the work does not need.

#include "serve_rig.hpp"
#include "x11_window.hpp"

#include <GL/glx.h>

namespace {

using bench::must;

struct Rig {
    using Target = GLXDrawable;
    using Context = GLXContext;
    static constexpr bool context_is_window = false;

    explicit Rig(const char* /*backend*/) {
        const int wanted[] = {GLX_DRAWABLE_TYPE,
                              GLX_WINDOW_BIT | GLX_PBUFFER_BIT,
                              GLX_DOUBLEBUFFER,
                              True,
                              GLX_RED_SIZE,
                              8,
                              GLX_ALPHA_SIZE,
                              8,
                              GLX_DEPTH_SIZE,
                              24,
                              GLX_STENCIL_SIZE,
                              8,
                              None};
        int count = 0;
        config = *must(glXChooseFBConfig(display, DefaultScreen(display), wanted, &count),
                       "glXChooseFBConfig");
    }

    Target window() {
        int visual = 0;
        glXGetFBConfigAttrib(display, config, GLX_VISUAL_ID, &visual);
        return glXCreateWindow(display, config, bench::open_window(display, visual), nullptr);
    }
    Target offscreen(bench::Size size) {
        const int sides[] = {GLX_PBUFFER_WIDTH, size.width, GLX_PBUFFER_HEIGHT, size.height, None};
        return glXCreatePbuffer(display, config, sides);
    }
    void destroy_offscreen(Target target) { glXDestroyPbuffer(display, target); }
    Context context(Target) {
        return must(create_context(display, config, nullptr, True, nullptr), "a context");
    }
    void destroy(Context context) { glXDestroyContext(display, context); }
    bool bind(Context context, Target target) {
        return glXMakeContextCurrent(display, target, target, context);
    }
    bool release() { return glXMakeContextCurrent(display, None, None, nullptr); }
    bool has_current() { return glXGetCurrentContext() != nullptr; }
    bool swap(Target target) {
        glXSwapBuffers(display, target);
        return true;
    }
    void no_vsync(Target target) {
        if (std::string(glXQueryExtensionsString(display, DefaultScreen(display)))
                .find("GLX_EXT_swap_control") != std::string::npos)
            reinterpret_cast<PFNGLXSWAPINTERVALEXTPROC>(proc("glXSwapIntervalEXT"))(display, target,
                                                                                    0);
    }
    static void* proc(const char* name) {
        return reinterpret_cast<void*>(
            glXGetProcAddressARB(reinterpret_cast<const GLubyte*>(name)));
    }

    Display* display = bench::open_display();
    GLXFBConfig config = nullptr;
    PFNGLXCREATECONTEXTATTRIBSARBPROC create_context =
        reinterpret_cast<PFNGLXCREATECONTEXTATTRIBSARBPROC>(proc("glXCreateContextAttribsARB"));
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
