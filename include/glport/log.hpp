/// \file
/// Reports for debugging.

#pragma once

#include <glport/export.hpp>

namespace glport {

/// Receives one message at a time, on the thread whose call caused it. It must not throw.
using LogCallback = void (*)(const char* message, void* user);

/// With GLPORT_DEBUG=1 set when a device opens, glport checks its record against the driver on each
/// call, and reports drift and failed calls: to this callback, or with none on stderr. Without that
/// variable it reports nothing. Once this returns, the former callback is not running. Any thread.
GLPORT_API void set_log_callback(LogCallback callback, void* user = nullptr) noexcept;

} // namespace glport
