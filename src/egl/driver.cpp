#include "egl/device.hpp"

namespace glport::detail {
namespace egl {
namespace {

Result<std::unique_ptr<NativeDevice>> open(const DeviceOptions& options) {
    if (auto loaded = Loaded<Api>::load(); !loaded)
        return std::move(loaded).error();
    switch (options.platform) {
    case Platform::x11: return open_x11(options);
    case Platform::wayland: return open_wayland(options);
    default: return open_headless(options);
    }
}

// EGL does not say which window system a display is on, so this device makes no windows.
Result<std::unique_ptr<NativeDevice>> open_foreign(const NativeBinding& binding) {
    return std::unique_ptr<NativeDevice>(
        std::make_unique<Device>(SharedDisplay::borrow(binding.display)));
}

NativeBinding current() noexcept {
    if (!Library::in_use<Api>(library_names))
        return {};
    const Api& egl = api();
    void* const context = egl.eglGetCurrentContext();
    if (!context)
        return {};
    return {Backend::egl, egl.eglGetCurrentDisplay(), context,
            reinterpret_cast<std::uintptr_t>(egl.eglGetCurrentSurface(EGL_DRAW)),
            reinterpret_cast<std::uintptr_t>(egl.eglGetCurrentSurface(EGL_READ))};
}

bool make_current(const NativeBinding& binding) noexcept {
    return api().eglMakeCurrent(binding.display, reinterpret_cast<EGLSurface>(binding.draw),
                                reinterpret_cast<EGLSurface>(binding.read), binding.context);
}

} // namespace
} // namespace egl

extern const Driver egl_driver = {Backend::egl,  egl::open,         egl::open_foreign,
                                  egl::current,  egl::make_current, egl::proc_address,
                                  egl::list_gpus};

} // namespace glport::detail
