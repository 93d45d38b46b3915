#include "driver/errors.hpp"
#include "egl/drawables.hpp"
#include "wayland/client.hpp"

#include <cstdlib>

namespace glport::detail::egl {
namespace {

using wayland::Owned;

// Such a driver asks for a wl_surface's synchronisation object once for each EGLSurface. A second
// request is a protocol error, which would end the application's connection.
bool syncs_explicitly(const Device& device) {
    return device.workarounds.has(Workaround::one_egl_surface_per_wl_surface) &&
           or_empty(std::getenv("__NV_DISABLE_EXPLICIT_SYNC")) != "1";
}

/// A wl_egl_window of its own, so several can take turns to put frames on one wl_surface (W15).
class WaylandTarget final : public Swappable {
public:
    WaylandTarget(Device& device, wayland::Connection& connection, Owned<wl_proxy> own_surface = {})
        : Swappable(device), connection_(connection), own_surface_(std::move(own_surface)) {}
    ~WaylandTarget() override { destroy_surface(); }

    Result<void> open(const PixelFormat& format, void* surface, Size size) {
        format_ = format;
        first_size = wanted_ = size;
        if (auto paced = pacer_.open(connection_, surface); !paced)
            return paced;
        window_ = {wl_.wl_egl_window_create(pacer_.surface(), size.width, size.height),
                   wl_.wl_egl_window_destroy};
        return window_ ? attach() : connection_.failure();
    }

    Result<Size> measure(Size told) override {
        if (auto server = connection_.status(); !server)
            return std::move(server).error();
        return told;
    }

    void fit(Size size) override {
        const std::lock_guard lock(mutex_);
        wanted_ = size;
        if (swapping_)
            resize_pending_ = true;
        else
            wl_.wl_egl_window_resize(window_.get(), size.width, size.height, 0, 0);
    }

    // A driver keeps the size of a back buffer that it has already taken, until the next swap.
    Result<void> refresh() override {
        if (const auto size = Swappable::measure({}); size && *size == wanted())
            return {};
        destroy_surface();
        driver_waits_ = true;
        return attach();
    }

    Result<std::unique_ptr<WindowDrawable>> make_sibling() override {
        if (syncs_explicitly(device_))
            return refusal(Errc::surface_busy,
                           "this window is current on another thread, and NVIDIA's driver allows "
                           "only one on Wayland; release it there, bind with "
                           "make_current_surfaceless, or set __NV_DISABLE_EXPLICIT_SYNC=1");
        return opened<WindowDrawable>(std::make_unique<WaylandTarget>(device_, connection_),
                                      format_, pacer_.surface(), wanted());
    }

    Result<void> swap(std::span<const Rect> damage) override {
        auto result = connection_.status();
        if (result && driver_waits_)
            result = Swappable::set_swap_interval(0);
        if (!result)
            return result;
        driver_waits_ = false;
        if (paced_)
            pacer_.wait_and_request();
        set_swapping(true);
        result = Swappable::swap(damage);
        set_swapping(false);
        return result ? connection_.status() : result;
    }

    Result<void> set_swap_interval(int interval) override {
        paced_ = interval != 0;
        return {};
    }

private:
    // On Windows and X11 a window's alpha does not make it translucent.
    Result<void> attach() {
        if (device_.has("EGL_EXT_present_opaque")) {
            auto opaque = create_surface(format_, window_.get(), true);
            // NVIDIA's driver lists it even where its Wayland library is too old for it.
            if (opaque || opaque.error().native_code != EGL_BAD_ATTRIBUTE)
                return opaque;
        }
        return create_surface(format_, window_.get());
    }

    Size wanted() {
        const std::lock_guard lock(mutex_);
        return wanted_;
    }

    void set_swapping(bool swapping) {
        const std::lock_guard lock(mutex_);
        swapping_ = swapping;
        if (std::exchange(resize_pending_, false))
            wl_.wl_egl_window_resize(window_.get(), wanted_.width, wanted_.height, 0, 0);
    }

    const wayland::Api& wl_ = wayland::api();
    wayland::Connection& connection_;
    Owned<wl_proxy> own_surface_;
    wayland::FramePacer pacer_;
    Owned<wl_egl_window> window_;
    PixelFormat format_;
    bool paced_ = true;
    bool driver_waits_ = true;

    std::mutex mutex_;
    Size wanted_;
    bool swapping_ = false;
    bool resize_pending_ = false;
};

class WaylandDevice final : public Device {
public:
    WaylandDevice(SharedDisplay shared, std::unique_ptr<wayland::Connection>&& connection)
        : Device(std::move(shared)), connection_(std::move(connection)) {
        declare_windows();
        declare(Capability::swap_interval, true);
    }
    ~WaylandDevice() override { close_display(); }

    Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                          const NativeWindow& window) override {
        if (window.kind != NativeWindow::Kind::wayland)
            return wrong_window_kind(Platform::wayland);
        if (auto server = status(); !server)
            return std::move(server).error();
        return opened<WindowDrawable>(std::make_unique<WaylandTarget>(*this, *connection_), format,
                                      reinterpret_cast<void*>(window.handle), window.size);
    }

    // Mesa has no pbuffers on Wayland. A window that is never shown or swapped is as good.
    Result<std::unique_ptr<NativeDrawable>> create_offscreen(const PixelFormat& format,
                                                             Size size) override {
        if (attribute(config_of(format), EGL_SURFACE_TYPE) & EGL_PBUFFER_BIT)
            return Device::create_offscreen(format, size);
        auto surface = connection_->create_surface();
        if (!surface)
            return std::move(surface).error();
        void* const proxy = surface->get();
        return opened<NativeDrawable>(
            std::make_unique<WaylandTarget>(*this, *connection_, *std::move(surface)), format,
            proxy, size);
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
    return std::unique_ptr<NativeDevice>(
        std::make_unique<WaylandDevice>(*std::move(display), std::move(*connection)));
}

} // namespace glport::detail::egl
