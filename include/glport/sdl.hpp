#pragma once

#include <glport/device.hpp>

#include <cstdint>
#include <string>
#include <utility>

struct SDL_Window;

#if !defined(GLPORT_SHARED) || !defined(_WIN32)
#define GLPORT_SDL_API GLPORT_API
#elif defined(GLPORT_SDL_BUILDING)
#define GLPORT_SDL_API __declspec(dllexport)
#else
#define GLPORT_SDL_API __declspec(dllimport)
#endif

/// Windows through SDL2, which keeps events and input. Call everything here on the thread that
/// handles SDL's events. The devices and surfaces that come back work on any thread.
namespace glport::sdl {

/// A device for SDL's video driver, which this starts if nothing has. On X11, `options.backend` or
/// GLPORT_BACKEND picks GLX or EGL. On Wayland the device uses SDL's connection, so drop it and its
/// objects before SDL_Quit.
/// Errors: invalid_argument (options that name another display), backend_unavailable.
GLPORT_SDL_API Result<Device> open_device(DeviceOptions options = {}) noexcept;

/// A surface that follows the window's size in pixels, and is lost when the window is destroyed.
/// The window needs no SDL_WINDOW_OPENGL, and must not be given to SDL_CreateRenderer or
/// SDL_GetWindowSurface, which replace it.
/// Errors: those of Device::create_window_surface, device_mismatch (not a device for SDL's
/// display).
GLPORT_SDL_API Result<Surface> create_surface(const Device& device, const PixelFormat& format,
                                              SDL_Window* window) noexcept;

struct WindowOptions {
    std::string title = "glport";
    /// In SDL's screen coordinates. Surface::size gives pixels.
    Size size{640, 480};
    bool resizable = true;
    bool high_dpi = true;
    bool hidden = false;
    std::uint32_t sdl_flags = 0; ///< More SDL_WindowFlags, such as SDL_WINDOW_BORDERLESS.
};

/// An SDL window and its surface.
class Window {
public:
    Window() noexcept = default;
    Window(Window&& other) noexcept { swap(other); }
    Window& operator=(Window&& other) noexcept {
        Window former(std::move(other));
        swap(former);
        return *this;
    }
    GLPORT_SDL_API ~Window();

    /// Errors: those of create_surface, invalid_argument, driver_error (with SDL's reason).
    GLPORT_SDL_API static Result<Window> open(const Device& device, const PixelFormat& format,
                                              const WindowOptions& options = {}) noexcept;

    explicit operator bool() const noexcept { return handle() != nullptr; }

    /// For SDL's own functions. Null once the window is gone.
    [[nodiscard]] GLPORT_SDL_API SDL_Window* handle() const noexcept;

    /// Move it out to give it to a thread that may outlive this object.
    [[nodiscard]] Surface& surface() noexcept { return surface_; }
    [[nodiscard]] const Surface& surface() const noexcept { return surface_; }

private:
    void swap(Window& other) noexcept {
        std::swap(id_, other.id_);
        std::swap(serial_, other.serial_);
        std::swap(surface_, other.surface_);
    }

    std::uint32_t id_ = 0;
    std::uintptr_t serial_ = 0;
    Surface surface_;
};

} // namespace glport::sdl
