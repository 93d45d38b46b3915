#include "calls.hpp"
#include "errors.hpp"
#include "process.hpp"
#include "watch.hpp"

namespace glport::GLPORT_SDL {
namespace {

// An X11 window with the format's own visual needs no child window. But a compositor blends a
// window whose visual has alpha, also where no frame covers it, so that is only for those who ask.
SDL_Window* create_window_for(const PixelFormat& format, const WindowOptions& options) {
    const char* chosen = SDL_GetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID);
    const bool set_visual = format.native_visual != 0 && (!chosen || *chosen == '\0') &&
                            (!format.transparent || asks_for_transparency(options));
    if (set_visual) {
        SDL_SetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID,
                    std::to_string(format.native_visual).c_str());
    }
    SDL_Window* window = create_window(options);
    if (set_visual)
        SDL_SetHint(SDL_HINT_VIDEO_X11_WINDOW_VISUALID, "");
    return window;
}

Result<void> check_request(const Device& device, const PixelFormat& format, Size size) {
    if (!device)
        return Error{Errc::invalid_handle, 0, "The device is empty or moved from."};
    if (format.device != device.id())
        return Error{Errc::device_mismatch, 0, "The pixel format is not one of this device's."};
    const auto in_range = [](int side) { return side >= 1 && side <= max_surface_side; };
    if (!in_range(size.width) || !in_range(size.height) ||
        static_cast<long long>(size.width) * size.height > max_surface_samples) {
        return Error{Errc::invalid_argument, 0,
                     "A window cannot be " + std::to_string(size.width) + " by " +
                         std::to_string(size.height) + ": each side must be from 1 to " +
                         std::to_string(max_surface_side) + ", with at most " +
                         std::to_string(max_surface_samples) + " pixels in all."};
    }
    return {};
}

} // namespace

Result<Window> Window::open(const Device& device, const PixelFormat& format,
                            const WindowOptions& options) noexcept {
    return guarded([&]() -> Result<Window> {
        if (auto claimed = claim_sdl(); !claimed)
            return std::move(claimed).error();
        if (const auto checked = check_request(device, format, options.size); !checked)
            return checked.error();
        SDL_Window* created = create_window_for(format, options);
        if (!created)
            return sdl_error(Errc::driver_error, "SDL cannot create the window");

        Window window;
        const auto key = WindowKey::of(created);
        window.id_ = key.id;
        window.serial_ = key.serial;
        auto surface = create_surface(device, format, created, options.surface);
        if (!surface)
            return surface.error();
        window.surface_ = *std::move(surface);
        return window;
    });
}

Window::~Window() {
    SDL_Window* window = handle();
    if (!window)
        return;
    Follower::announce_end({id_, serial_});
    surface_ = {};
    SDL_DestroyWindow(window);
}

SDL_Window* Window::handle() const noexcept {
    return sdl_is_inherited() ? nullptr : WindowKey{id_, serial_}.find();
}

} // namespace glport::GLPORT_SDL
