#include "serve_rig.hpp"

#define WAFFLE_API_VERSION 0x0106
#include <waffle.h>

namespace {

using bench::must;

struct Rig {
    using Target = waffle_window*;
    using Context = waffle_context*;
    static constexpr bool context_is_window = false;

    explicit Rig(const std::string& backend) {
        const int32_t platform[] = {WAFFLE_PLATFORM,
                                    backend == "headless" ? WAFFLE_PLATFORM_SURFACELESS_EGL
                                    : backend == "egl"    ? WAFFLE_PLATFORM_X11_EGL
                                                          : WAFFLE_PLATFORM_GLX,
                                    0};
        must(waffle_init(platform), "waffle_init");
        display = must(waffle_display_connect(nullptr), "waffle_display_connect");
        const int32_t wanted[] = {WAFFLE_CONTEXT_API,
                                  WAFFLE_CONTEXT_OPENGL,
                                  WAFFLE_RED_SIZE,
                                  8,
                                  WAFFLE_ALPHA_SIZE,
                                  8,
                                  WAFFLE_DEPTH_SIZE,
                                  24,
                                  WAFFLE_STENCIL_SIZE,
                                  8,
                                  0};
        config = must(waffle_config_choose(display, wanted), "waffle_config_choose");
    }

    Target window() {
        Target window = offscreen({bench::window_side, bench::window_side});
        waffle_window_show(window);
        return window;
    }
    /// A headless window is a pbuffer.
    Target offscreen(bench::Size size) {
        return must(waffle_window_create(config, size.width, size.height), "a window");
    }
    void destroy_offscreen(Target window) { waffle_window_destroy(window); }
    Context context(Target) { return must(waffle_context_create(config, nullptr), "a context"); }
    void destroy(Context context) { waffle_context_destroy(context); }
    bool bind(Context context, Target window) {
        return waffle_make_current(display, window, context);
    }
    bool release() { return bind(nullptr, nullptr); }
    bool has_current() { return waffle_get_current_context() != nullptr; }
    bool swap(Target window) { return waffle_window_swap_buffers(window); }
    /// waffle has no swap interval.
    void no_vsync(Target) {}
    static void* proc(const char* name) { return waffle_get_proc_address(name); }

    waffle_display* display = nullptr;
    waffle_config* config = nullptr;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
