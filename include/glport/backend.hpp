/// \file
/// Backends and the window systems under them.

#pragma once

#include <glport/result.hpp>

#include <string_view>
#include <vector>

namespace glport {

/// The native API that makes contexts.
enum class Backend {
    automatic, ///< Let GLPORT_BACKEND or the display decide.
    wgl,       ///< WGL, on Windows.
    glx,       ///< GLX, on X11.
    egl,       ///< EGL, on X11, on Wayland or with no display.
};

/// The window system under a backend.
enum class Platform {
    automatic, ///< The best one that is running.
    win32,     ///< Windows.
    x11,       ///< An X server.
    wayland,   ///< A Wayland compositor.
    headless,  ///< No display, and so no windows.
};

/// The backends in this build. Any thread.
GLPORT_API std::vector<Backend> built_backends();

/// Reads a name as GLPORT_BACKEND does: any letter case, surrounding spaces ignored. An empty name
/// and "auto" give Backend::automatic. Errors: invalid_argument, listing the names. Any thread.
GLPORT_API Result<Backend> parse_backend(std::string_view name) noexcept;

/// The backend's name in lower case, such as "glx".
GLPORT_API const char* to_string(Backend backend) noexcept;
/// The platform's name in lower case, such as "wayland".
GLPORT_API const char* to_string(Platform platform) noexcept;

} // namespace glport
