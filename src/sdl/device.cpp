#include "calls.hpp"
#include "egl_hold.hpp"
#include "errors.hpp"
#include "process.hpp"
#include "watch.hpp"

#include <array>
#include <memory>

namespace glport::GLPORT_SDL {
namespace {

Result<Platform> video_platform() {
    const char* current = SDL_GetCurrentVideoDriver();
    const std::string driver = current ? current : "none";
    if (driver == "x11")
        return Platform::x11;
    if (driver == "wayland")
        return Platform::wayland;
    if (driver == "windows")
        return Platform::win32;
    return Error{Errc::backend_unavailable, 0,
                 "SDL's video driver is '" + driver +
                     "', and glport needs x11, wayland or windows. Check DISPLAY, WAYLAND_DISPLAY "
                     "and " GLPORT_SDL_DRIVER_VARIABLE
                     ", or use Device::open for work with no window."};
}

Result<void> check_options(const DeviceOptions& options, Platform platform) {
    if (options.platform != Platform::automatic && options.platform != platform) {
        return Error{Errc::invalid_argument, 0,
                     std::string("DeviceOptions::platform is ") + to_string(options.platform) +
                         ", but SDL runs on " + to_string(platform) +
                         ". Choose SDL's driver with " GLPORT_SDL_DRIVER_VARIABLE "."};
    }
    if (options.native_display || !options.display_name.empty() || options.gpu ||
        !options.drm_node.empty()) {
        return Error{Errc::invalid_argument, 0,
                     "A device for SDL uses SDL's display, so leave display_name, native_display, "
                     "gpu and drm_node unset."};
    }
    return {};
}

Result<Device> open_on_sdl_display(DeviceOptions& options) {
    // SDL tells its display only to those who have a window.
    const std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> probe(
        create_window({.size = {1, 1}, .hidden = true}), SDL_DestroyWindow);
    if (!probe)
        return sdl_error(Errc::backend_unavailable, "SDL cannot create a window");
    const auto native = native_of(probe.get());
    if (!native)
        return native.error();

    options.native_display = native->display;
    if (options.platform == Platform::wayland) {
        options.keep_alive = std::make_shared<std::array<std::shared_ptr<void>, 2>>(
            std::array{hold_sdl_egl(), std::move(options.keep_alive)});
        watch_events();
    }
    return Device::open(options);
}

} // namespace

Result<Device> open_device(DeviceOptions options) noexcept {
    return guarded([&]() -> Result<Device> {
        if (auto claimed = claim_sdl(); !claimed)
            return std::move(claimed).error();
        if (!SDL_GetCurrentVideoDriver() && !start_video())
            return sdl_error(Errc::backend_unavailable, "SDL cannot start its video driver");
        const auto platform = video_platform();
        if (!platform)
            return platform.error();
        if (const auto checked = check_options(options, *platform); !checked)
            return checked.error();

        options.platform = *platform;
        return *platform == Platform::win32 ? Device::open(options) : open_on_sdl_display(options);
    });
}

} // namespace glport::GLPORT_SDL
