#include "user/sdl/video.hpp"

#include "base/window_graphics.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/host.hpp"

#include <glport/sdl.hpp>

#include <SDL.h>

#include <algorithm>
#include <cstdlib>
#include <string_view>

namespace glport::win32 {
namespace {

std::string_view variable(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

// As glport chooses, unless SDL_VIDEODRIVER does. SDL2 itself would take X11 first.
bool prefers_wayland() {
    const auto backend = parse_backend(variable("GLPORT_BACKEND"));
    const auto driver = variable("SDL_VIDEODRIVER");
    if (*backend == Backend::glx || driver.starts_with("x11"))
        return false;
    return driver.starts_with("wayland") || !variable("WAYLAND_DISPLAY").empty();
}

bool start_video() {
    if (SDL_GetCurrentVideoDriver())
        return true;
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint("SDL_QUIT_ON_LAST_WINDOW_CLOSE", "0");
    const auto start = [](const char* driver) {
        SDL_SetHintWithPriority("SDL_VIDEODRIVER", driver, SDL_HINT_OVERRIDE);
        return SDL_InitSubSystem(SDL_INIT_VIDEO) == 0;
    };
    return (prefers_wayland() && start("wayland")) ||
           (!variable("DISPLAY").empty() && start("x11"));
}

bool draws_to_windows(const Device& device) {
    const auto formats = device.formats();
    return formats && std::any_of(formats->begin(), formats->end(),
                                  [](const PixelFormat& format) { return format.window; });
}

// On an X screen of 16 or 30 bits, a backend may open and yet have no format for a window.
Result<Device> open_for_windows(DeviceOptions options) {
    auto device = Device::open(options);
    const auto named = parse_backend(variable("GLPORT_BACKEND"));
    if (!device || *named != Backend::automatic || device->platform() != Platform::x11 ||
        draws_to_windows(*device))
        return device;
    options.platform = Platform::x11;
    options.backend = device->backend() == Backend::egl ? Backend::glx : Backend::egl;
    auto other = Device::open(options);
    return other && draws_to_windows(*other) ? std::move(other) : std::move(device);
}

Result<Device> open_default_device() {
    // Only a Wayland device has to share SDL's connection. Others spare SDL until a window is made.
    std::optional<Result<Device>> device;
    DeviceOptions options;
    if (prefers_wayland() || owns_sdl() || SDL_GetCurrentVideoDriver()) {
        with_video([&] {
            if (is_wayland())
                device = sdl::open_device();
            else
                options.platform = Platform::x11;
        });
    } else if (!variable("WAYLAND_DISPLAY").empty()) {
        options.platform = Platform::x11;
    }
    if (!device)
        device = open_for_windows(options);
    if (owns_sdl())
        stop_sdl_thread_at_exit();
    return *std::move(device);
}

const Result<Device>& default_device() {
    static const auto* const device = new Result<Device>(open_default_device());
    return *device;
}

} // namespace

bool is_wayland() {
    const char* driver = SDL_GetCurrentVideoDriver();
    return driver && std::string_view(driver) == "wayland";
}

void* native_display() {
    return handles_of(any_window_or_hidden_one()).display;
}

bool with_video(const Task& task) {
    if (variable("DISPLAY").empty() && !prefers_wayland() && !owns_sdl() &&
        !SDL_GetCurrentVideoDriver())
        return false;
    bool started = false;
    on_sdl_thread([&] {
        started = start_video();
        if (started)
            task();
    });
    return started;
}

void with_own_video(const Task& task) {
    if (!owns_sdl())
        return;
    on_sdl_thread([&] {
        if (SDL_GetCurrentVideoDriver())
            task();
    });
}

bool has_display() {
    return with_video([] {});
}

const Result<Device>& process_device_or(const DeviceOptions& options) {
    static const auto* const device = options.native_display && !owns_sdl()
                                          ? new Result<Device>(Device::open(options))
                                          : &default_device();
    return *device;
}

const Result<Device>& device_for_own_windows() {
    const auto& usual = process_device();
    return usual->platform() == Platform::x11 && !prefers_wayland() ? usual : default_device();
}

const Result<Device>& process_device() {
    return process_device_or({});
}

} // namespace glport::win32
