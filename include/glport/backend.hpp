#pragma once

#include <glport/result.hpp>

#include <string_view>
#include <vector>

namespace glport {

enum class Backend { automatic, wgl, glx, egl };

/// The window system under a backend.
enum class Platform { automatic, win32, x11, wayland, headless };

/// The backends in this build. Any thread.
GLPORT_API std::vector<Backend> built_backends();

/// Reads a name as GLPORT_BACKEND does: any letter case, surrounding spaces ignored. An empty name
/// and "auto" give Backend::automatic. Errors: invalid_argument, listing the names. Any thread.
GLPORT_API Result<Backend> parse_backend(std::string_view name) noexcept;

GLPORT_API const char* to_string(Backend backend) noexcept;
GLPORT_API const char* to_string(Platform platform) noexcept;

} // namespace glport
