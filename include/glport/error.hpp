/// \file
/// Why a call failed.

#pragma once

#include <glport/export.hpp>

#include <cstdint>
#include <string>

namespace glport {

/// Why a call failed. The same fault has the same code on every backend.
enum class Errc {
    invalid_handle = 1,  ///< The handle is empty, moved from or destroyed.
    invalid_argument,    ///< A value makes no sense, or is beyond a documented limit.
    context_busy,        ///< The context is current on another thread.
    surface_busy,        ///< A context is current on the surface.
    format_mismatch,     ///< The context and the surface have different pixel formats.
    device_mismatch,     ///< The objects belong to different devices.
    not_current,         ///< The call needs a binding that this thread does not have.
    surface_lost,        ///< The window is gone.
    context_lost,        ///< The GPU was reset. Make a new context.
    device_lost,         ///< The display server is gone, or the process is exiting.
    unsupported,         ///< The device lacks a feature.
    unsupported_format,  ///< No such pixel format, or none for this kind of surface.
    unsupported_version, ///< No such GL version or profile.
    backend_unavailable, ///< No device could be opened.
    out_of_memory,       ///< glport, the driver or the display server ran out of memory.
    driver_error,        ///< The driver failed for a reason of its own.
};

/// The cause of a failure, as a Result holds it.
struct Error {
    Errc code = Errc::driver_error; ///< The kind of failure, for programs to act on.
    /// The EGL error, X error code or GetLastError value; 0 where glport itself refused.
    std::int64_t native_code = 0;
    /// A sentence for people. Its wording may change between releases.
    std::string message;
};

/// The enumerator's name, such as "context_busy".
GLPORT_API const char* to_string(Errc code) noexcept;

} // namespace glport
