/// \file
/// Devices and surfaces for the windows of SDL2. Link glport::sdl.

#pragma once

#include <glport/device.hpp>

#include <cstdint>
#include <string>
#include <utility>

struct SDL_Window;

/// \def GLPORT_SDL_API
/// Marks a function that glport::sdl exports.
#if !defined(GLPORT_SHARED) || !defined(_WIN32)
#define GLPORT_SDL_API GLPORT_API
#elif defined(GLPORT_SDL_BUILDING)
#define GLPORT_SDL_API __declspec(dllexport)
#else
#define GLPORT_SDL_API __declspec(dllimport)
#endif

/// Windows through SDL2, which keeps events and input. Call everything here on the thread that
/// handles SDL's events. The devices and surfaces that come back work on any thread.
/// In a forked child whose parent uses SDL through glport, each call fails with device_lost.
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

/// The same with options. Errors: also unsupported (a missing capability or colour space).
GLPORT_SDL_API Result<Surface> create_surface(const Device& device, const PixelFormat& format,
                                              SDL_Window* window,
                                              const SurfaceOptions& options) noexcept;

/// SDL2 has no flag for a transparent window. To make one of your own, give SDL_SetWindowData this
/// name and any pointer but null, before create_surface. On X11 the window needs the format's
/// visual, from SDL_HINT_VIDEO_X11_WINDOW_VISUALID. On Wayland it needs
/// SDL_HINT_VIDEO_EGL_ALLOW_TRANSPARENCY, or with sdl2-compat SDL3's SDL_WINDOW_TRANSPARENT flag.
inline constexpr const char* transparent_window_data = "glport.transparent";

/// What Window::open makes.
struct WindowOptions {
    std::string title = "glport"; ///< In UTF-8.
    Size size{640, 480};          ///< In SDL's screen coordinates. Surface::size gives pixels.
    bool resizable = true;        ///< Whether the user can change the size.
    bool high_dpi = true;         ///< Whether the surface has all the pixels of a dense screen.
    bool hidden = false;          ///< Whether the window waits for SDL_ShowWindow.
    std::uint32_t sdl_flags = 0;  ///< More SDL_WindowFlags, such as SDL_WINDOW_BORDERLESS.
    /// Lets what is behind the window show through, by the premultiplied alpha of each frame. Needs
    /// a format from FormatRequest::transparent, and on X11 a compositor.
    /// On Wayland it turns on SDL_HINT_VIDEO_EGL_ALLOW_TRANSPARENCY, which must stay on.
    bool transparent = false;
    SurfaceOptions surface{}; ///< For the window's surface.
};

/// An SDL window and its surface.
class Window {
public:
    /// An empty handle. Window::open makes the others.
    Window() noexcept = default;
    /// Takes the window and its surface, and leaves `other` empty.
    Window(Window&& other) noexcept { swap(other); }
    /// Destroys this window, and takes that of `other`.
    Window& operator=(Window&& other) noexcept {
        Window former(std::move(other));
        swap(former);
        return *this;
    }
    /// Destroys the window, unless SDL has. A surface that was moved out is then lost.
    GLPORT_SDL_API ~Window();

    /// Makes a window that suits the format, and a surface on it.
    /// Errors: those of create_surface, invalid_argument, driver_error (with SDL's reason).
    GLPORT_SDL_API static Result<Window> open(const Device& device, const PixelFormat& format,
                                              const WindowOptions& options = {}) noexcept;

    /// Whether the window exists.
    explicit operator bool() const noexcept { return handle() != nullptr; }

    /// For SDL's own functions. Null once the window is gone.
    [[nodiscard]] GLPORT_SDL_API SDL_Window* handle() const noexcept;

    /// Move it out to give it to a thread that may outlive this object.
    [[nodiscard]] Surface& surface() noexcept { return surface_; }
    /// What contexts draw to.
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
