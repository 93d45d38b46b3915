#include "driver/errors.hpp"
#include "egl/wayland_copy.hpp"

namespace glport::detail::egl {
namespace {

class WaylandDevice final : public Device {
public:
    WaylandDevice(SharedDisplay shared, std::unique_ptr<wayland::Connection>&& connection)
        : Device(std::move(shared)), connection_(std::move(connection)) {
        declare_windows();
        declare(Capability::swap_interval, true);
    }
    ~WaylandDevice() override { close_display(); }

    Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                          const NativeWindow& window,
                                                          const SurfaceRecipe& recipe) override {
        if (window.kind != NativeWindow::Kind::wayland)
            return wrong_window_kind(Platform::wayland);
        if (auto server = status(); !server)
            return std::move(server).error();
        const WindowRecipe whole{format, recipe, window.transparent};
        void* const surface = reinterpret_cast<void*>(window.handle);
        if (copies_frames())
            return open_copied_window(*this, *connection_, whole, surface, window.size);
        return opened<WindowDrawable>(std::make_unique<WaylandWindow>(*this, *connection_), whole,
                                      surface, window.size);
    }

    // Mesa has no pbuffers on Wayland. A window that is never shown or swapped is as good.
    Result<std::unique_ptr<NativeDrawable>> create_offscreen(const PixelFormat& format, Size size,
                                                             const SurfaceRecipe& recipe) override {
        if (attribute(config_of(format), EGL_SURFACE_TYPE) & EGL_PBUFFER_BIT)
            return Device::create_offscreen(format, size, recipe);
        auto surface = connection_->create_surface();
        if (!surface)
            return std::move(surface).error();
        void* const proxy = surface->get();
        return opened<NativeDrawable>(
            std::make_unique<WaylandWindow>(*this, *connection_, *std::move(surface)),
            WindowRecipe{format, recipe}, proxy, size);
    }

    Result<void> status() noexcept override { return connection_->status(); }
    [[nodiscard]] int min_swap_interval(const PixelFormat& /*format*/) const override { return 0; }
    [[nodiscard]] int max_swap_interval(const PixelFormat& /*format*/) const override { return 1; }

    [[nodiscard]] DeviceInfo info() const override {
        DeviceInfo info = Device::info();
        info.platform = Platform::wayland;
        info.native_display = connection_->display;
        return info;
    }

private:
    void set_uses(PixelFormat& format, EGLint surface_types) const noexcept override {
        Device::set_uses(format, surface_types);
        format.offscreen = format.offscreen || format.window;
        // OpenGL ES cannot copy into a multisampled surface.
        if (format.samples > 0 && copies_frames() && !supports(Capability::opengl))
            format.window = false;
        format.transparent = format.window && format.alpha_bits > 0;
    }

    [[nodiscard]] bool copies_frames() const noexcept {
        return workarounds.has(Workaround::present_through_copy) &&
               (supports(Capability::opengl) || supports(Capability::gles3));
    }

    std::unique_ptr<wayland::Connection> connection_;
};

} // namespace

Result<std::unique_ptr<NativeDevice>> open_wayland(const DeviceOptions& options) {
    auto connection = wayland::Connection::open(options);
    if (!connection)
        return std::move(connection).error();
    auto display = SharedDisplay::open(EGL_PLATFORM_WAYLAND_KHR, (*connection)->display,
                                       SharedDisplay::Lifetime::counted);
    if (!display)
        return std::move(display).error();
    return Device::if_usable(
        std::make_unique<WaylandDevice>(*std::move(display), std::move(*connection)));
}

} // namespace glport::detail::egl
