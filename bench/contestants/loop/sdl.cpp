// SDL's own GL, for SDL2 and SDL3.

#include "loop.hpp"

#ifdef BENCH_SDL3
#include <SDL3/SDL.h>
#else
#include <SDL.h>
#endif

namespace {

using bench::must;

#ifdef BENCH_SDL3
constexpr const char* force_egl = SDL_HINT_VIDEO_FORCE_EGL;
constexpr auto success = true;

SDL_Window* create_window(bench::Size size, Uint32 flags) {
    return SDL_CreateWindow("", size.width, size.height, flags);
}
#else
constexpr const char* force_egl = SDL_HINT_VIDEO_X11_FORCE_EGL;
constexpr auto success = 0;

SDL_Window* create_window(bench::Size size, Uint32 flags) {
    return SDL_CreateWindow("", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, size.width,
                            size.height, flags);
}
#endif

struct Pair {
    Pair() = default;
    Pair(bench::Size size, Uint32 flags)
        : window(must(create_window(size, flags | SDL_WINDOW_OPENGL), "SDL_CreateWindow")),
          context(must(SDL_GL_CreateContext(window), "SDL_GL_CreateContext")) {}

    [[nodiscard]] bool bind() const { return SDL_GL_MakeCurrent(window, context) == success; }

    SDL_Window* window = nullptr;
    SDL_GLContext context = nullptr;
};

class Window {
public:
    Window(const std::string& backend, bench::Size size) {
        SDL_SetHint(force_egl, backend == "glx" ? "0" : "1");
        must(SDL_InitSubSystem(SDL_INIT_VIDEO) == success, "SDL_InitSubSystem");
        for (const auto name : {SDL_GL_RED_SIZE, SDL_GL_ALPHA_SIZE, SDL_GL_STENCIL_SIZE})
            SDL_GL_SetAttribute(name, 8);
        SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);
        shown_ = {size, SDL_WINDOW_RESIZABLE};
        SDL_GL_SetSwapInterval(0);
    }

    void raise_and_bind() const {
        SDL_RaiseWindow(shown_.window);
        must(shown_.bind(), "SDL_GL_MakeCurrent");
    }
    static void pump() {
        for (SDL_Event event; SDL_PollEvent(&event);) {
        }
    }
    [[nodiscard]] bench::Size size() const {
        bench::Size size;
        SDL_GetWindowSizeInPixels(shown_.window, &size.width, &size.height);
        return size;
    }
    [[nodiscard]] bool swap() const {
        SDL_GL_SwapWindow(shown_.window);
        return true;
    }
    void open_loader() {
        SDL_GL_SetAttribute(SDL_GL_SHARE_WITH_CURRENT_CONTEXT, 1);
        loader_ = {{1, 1}, SDL_WINDOW_HIDDEN};
        SDL_GL_SetAttribute(SDL_GL_SHARE_WITH_CURRENT_CONTEXT, 0);
    }
    [[nodiscard]] bool bind_loader() const { return loader_.bind(); }
    static void release_loader() { SDL_GL_MakeCurrent(nullptr, nullptr); }
    static void* proc(const char* name) {
        return reinterpret_cast<void*>(SDL_GL_GetProcAddress(name));
    }

private:
    Pair shown_, loader_;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<bench::Loop<Window>>(argc, argv);
}
