#include "calls.hpp"
#include "errors.hpp"
#include "process.hpp"
#include "watch.hpp"

namespace glport::GLPORT_SDL {
namespace {

Result<void> check_device(const Device& device, const Native& native) {
    const auto info = device.info();
    if (!info)
        return info.error();
    if (info->platform != native.platform) {
        return Error{Errc::device_mismatch, 0,
                     std::string("The device is for ") + to_string(info->platform) +
                         ", but SDL's window is on " + to_string(native.platform) +
                         ". Open the device with " GLPORT_SDL_NAME "::open_device."};
    }
    // A wl_surface means nothing on another connection, and using it there ends that connection.
    if (native.platform == Platform::wayland && info->native_display != native.display) {
        return Error{Errc::device_mismatch, 0,
                     "The device is not on SDL's Wayland connection. Open it with " GLPORT_SDL_NAME
                     "::open_device."};
    }
    return {};
}

} // namespace

Result<Surface> create_surface(const Device& device, const PixelFormat& format,
                               SDL_Window* window) noexcept {
    return create_surface(device, format, window, {});
}

Result<Surface> create_surface(const Device& device, const PixelFormat& format, SDL_Window* window,
                               const SurfaceOptions& options) noexcept {
    return guarded([&]() -> Result<Surface> {
        if (auto claimed = claim_sdl(); !claimed)
            return std::move(claimed).error();
        if (SDL_GetWindowID(window) == 0)
            return sdl_error(Errc::invalid_argument, "There is no such SDL window");
        auto native = native_of(window);
        if (!native)
            return native.error();
        if (const auto checked = check_device(device, *native); !checked)
            return checked.error();

        const auto follower = std::make_shared<Follower>(window, native->platform);
        const auto surface_on = [&](NativeWindow target) {
            target.is_alive = [follower] { return follower->window_is_alive(); };
            target.transparent = is_transparent(window);
            return device.create_window_surface(format, target, options);
        };
        auto surface = surface_on(native->window);
        std::unique_ptr<ChildWindow> child;
        if (!surface && surface.error().code == Errc::unsupported_format && !is_transparent(window))
            child = ChildWindow::over(native->window, size_in_pixels(window));
        if (child)
            surface = surface_on(child->window());
        if (surface)
            Follower::start(follower, window, surface->window_link(), std::move(child));
        return surface;
    });
}

} // namespace glport::GLPORT_SDL
