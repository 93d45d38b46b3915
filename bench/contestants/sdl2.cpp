#include "serve_rig.hpp"

#include <SDL.h>

namespace {

using bench::must;

struct Rig {
    using Target = SDL_Window*;
    using Context = SDL_GLContext;
    static constexpr bool context_is_window = false;

    explicit Rig(const std::string& backend) {
        SDL_SetHint(SDL_HINT_VIDEO_X11_FORCE_EGL, backend == "egl" ? "1" : "0");
        must(SDL_VideoInit("x11") == 0, "SDL_VideoInit");
        for (const SDL_GLattr name : {SDL_GL_RED_SIZE, SDL_GL_ALPHA_SIZE, SDL_GL_STENCIL_SIZE})
            SDL_GL_SetAttribute(name, 8);
        SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);
    }

    Target window() {
        return must(
            SDL_CreateWindow("", 0, 0, bench::window_side, bench::window_side, SDL_WINDOW_OPENGL),
            "SDL_CreateWindow");
    }
    Context context(Target window) {
        return must(SDL_GL_CreateContext(window), "SDL_GL_CreateContext");
    }
    void destroy(Context context) { SDL_GL_DeleteContext(context); }
    bool bind(Context context, Target window) { return SDL_GL_MakeCurrent(window, context) == 0; }
    bool release() { return SDL_GL_MakeCurrent(nullptr, nullptr) == 0; }
    bool has_current() { return SDL_GL_GetCurrentContext() != nullptr; }
    bool swap(Target window) {
        SDL_GL_SwapWindow(window);
        return true;
    }
    void no_vsync(Target) { SDL_GL_SetSwapInterval(0); }
    static void* proc(const char* name) { return SDL_GL_GetProcAddress(name); }
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
