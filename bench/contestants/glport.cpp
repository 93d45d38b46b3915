#include "glport_calls.hpp"
#include "serve_rig.hpp"

#ifdef _WIN32
#include "win32_window.hpp"
#else
#include "x11_window.hpp"
#endif

namespace {

using bench::take;

struct Rig {
    using Target = glport::Surface;
    using Context = glport::Context;
    static constexpr bool context_is_window = false;

    explicit Rig(const std::string& backend)
        : device(take(glport::Device::open(bench::device_options(backend)))),
          format(take(device.choose_format())) {}

    Target window() { return take(device.create_window_surface(format, native_window())); }
    Target offscreen(bench::Size size) {
        return take(device.create_offscreen(format, {size.width, size.height}));
    }
    void destroy_offscreen(Target& target) { target = {}; }
    Context context(const Target& target) { return take(device.create_context(target)); }
    void destroy(Context& context) { context = {}; }
    bool bind(const Context& context, const Target& target) {
        return context.make_current(target).has_value();
    }
    bool release() { return glport::release_current().has_value(); }
    bool has_current() { return static_cast<bool>(glport::current_context()); }
    bool swap(const Target& target) { return target.swap().has_value(); }
    void no_vsync(const Target& target) { static_cast<void>(target.set_swap_interval(0)); }
    static void* proc(const char* name) { return bench::glport_proc(name); }

    glport::Device device;
    glport::PixelFormat format;
#ifdef _WIN32
    glport::NativeWindow native_window() {
        return glport::NativeWindow::hwnd(bench::open_window());
    }
#else
    glport::NativeWindow native_window() {
        return glport::NativeWindow::x11(bench::open_window(display, format.native_visual));
    }
    Display* display = bench::open_display();
#endif
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve_rig<Rig>(argc, argv);
}
