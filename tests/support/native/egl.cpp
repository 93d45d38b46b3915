#include <support/native.hpp>
#include <support/native/calls.hpp>
#include <support/target.hpp>
#include <support/window.hpp>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <wayland-egl-core.h>

#define EGL(name) LOADED("libEGL.so.1", egl##name)
#define WAYLAND_EGL(name) LOADED("libwayland-egl.so.1", wl_egl_window_##name)

namespace test {
namespace {

/// EGL gives everyone who names a native display the same EGLDisplay, so glport may have it too.
/// That is why it is never terminated here.
EGLDisplay application_display() {
    EGLenum platform = EGL_PLATFORM_SURFACELESS_MESA;
    if (target().platform == glport::Platform::x11)
        platform = EGL_PLATFORM_X11_KHR;
    if (target().platform == glport::Platform::wayland)
        platform = EGL_PLATFORM_WAYLAND_KHR;
    EGLDisplay display = EGL(GetPlatformDisplay)(platform, window_system().native_display(), {});
    if (!display)
        display = EGL(GetDisplay)(window_system().native_display());
    checked(EGL(Initialize)(display, nullptr, nullptr), "eglInitialize");
    return display;
}

class ForeignEgl : public ForeignContext {
public:
    ForeignEgl() {
        EGLDisplay display = binding.display = application_display();
        // Mesa has no pbuffers on Wayland.
        const bool wayland = target().platform == glport::Platform::wayland;
        const EGLint type = wayland ? EGL_WINDOW_BIT : EGL_PBUFFER_BIT;
        const bool desktop =
            mentions(EGL(QueryString)(display, EGL_CLIENT_APIS) + std::string(" "), "OpenGL ")
                .holds;
        const EGLint wanted[] = {EGL_SURFACE_TYPE,
                                 type,
                                 EGL_RENDERABLE_TYPE,
                                 desktop ? EGL_OPENGL_BIT : EGL_OPENGL_ES2_BIT,
                                 EGL_ALPHA_SIZE,
                                 8,
                                 EGL_NONE};
        EGLConfig config = nullptr;
        EGLint count = 0;
        EGL(ChooseConfig)(display, wanted, &config, 1, &count);
        checked(count, "eglChooseConfig");
        if (wayland) {
            window_ = window_system().create_window({side, side});
            egl_window_ = WAYLAND_EGL(create)(
                reinterpret_cast<wl_surface*>(window_->native().handle), side, side);
            surface_ = EGL(CreatePlatformWindowSurface)(display, config, egl_window_, nullptr);
        } else {
            const EGLint size[] = {EGL_WIDTH, side, EGL_HEIGHT, side, EGL_NONE};
            surface_ = EGL(CreatePbufferSurface)(display, config, size);
        }
        binding.draw = reinterpret_cast<std::uintptr_t>(checked(surface_, "EGL surface"));
        binding.read = binding.draw;
        EGL(BindAPI)(desktop ? EGL_OPENGL_API : EGL_OPENGL_ES_API);
        const EGLint version_2[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
        binding.context = checked(EGL(CreateContext)(display, config, EGL_NO_CONTEXT, version_2),
                                  "eglCreateContext");
    }
    ~ForeignEgl() override {
        EGL(DestroyContext)(binding.display, binding.context);
        EGL(DestroySurface)(binding.display, surface_);
        if (egl_window_)
            WAYLAND_EGL(destroy)(egl_window_);
    }

private:
    std::unique_ptr<Window> window_;
    wl_egl_window* egl_window_ = nullptr;
    EGLSurface surface_ = nullptr;
};

struct Egl final : NativeApi {
    [[nodiscard]] NativeBinding current() const override {
        return {EGL(GetCurrentDisplay)(), EGL(GetCurrentContext)(),
                reinterpret_cast<std::uintptr_t>(EGL(GetCurrentSurface)(EGL_DRAW)),
                reinterpret_cast<std::uintptr_t>(EGL(GetCurrentSurface)(EGL_READ))};
    }
    void bind(const NativeBinding& to) const override {
        checked(EGL(MakeCurrent)(to.display, reinterpret_cast<EGLSurface>(to.draw),
                                 reinterpret_cast<EGLSurface>(to.read), to.context),
                "eglMakeCurrent");
    }
    void release() const override {
        if (EGLDisplay display = EGL(GetCurrentDisplay)())
            bind({display});
    }
    [[nodiscard]] std::unique_ptr<ForeignContext> create_foreign() const override {
        return std::make_unique<ForeignEgl>();
    }
    [[nodiscard]] glport::Priority priority_of(void* display, void* context) const override {
        EGLint level = 0;
        checked(EGL(QueryContext)(display, context, EGL_CONTEXT_PRIORITY_LEVEL_IMG, &level),
                "eglQueryContext");
        return level == EGL_CONTEXT_PRIORITY_LOW_IMG    ? glport::Priority::low
               : level == EGL_CONTEXT_PRIORITY_HIGH_IMG ? glport::Priority::high
                                                        : glport::Priority::normal;
    }
};

} // namespace

const NativeApi& native_egl() {
    static const Egl api;
    return api;
}

} // namespace test
