#pragma once

// Sentences that more than one backend needs.

#include "driver/driver.hpp"
#include "support/text.hpp"

namespace glport::detail {

inline Error window_gone(std::int64_t native_code = 0) noexcept {
    return native_error(Errc::surface_lost, native_code,
                        "the window does not exist any more; destroy this surface and bind the "
                        "context to another");
}

inline Error server_gone(const char* server) noexcept {
    return refusal(Errc::device_lost,
                   "the connection to the {} is lost; destroy this device's objects and open a new "
                   "device",
                   server);
}

inline Error wrong_window_kind(Platform platform) noexcept {
    return refusal(Errc::unsupported,
                   "this device is on the {} platform and cannot draw to that kind of window; open "
                   "a device with the window's DeviceOptions::platform",
                   to_string(platform));
}

inline Error foreign_format_unknown() noexcept {
    return refusal(
        Errc::unsupported_format,
        "the current context does not have one of the RGBA pixel formats that glport knows");
}

inline Error version_refused(const ContextOptions& options, std::int64_t native_code) noexcept {
    const char* profile = options.profile == Profile::core            ? " core"
                          : options.profile == Profile::compatibility ? " compatibility"
                                                                      : "";
    return native_error(Errc::unsupported_version, native_code,
                        "the driver cannot make an {} {}.{}{} context with this format and these "
                        "flags; ask for a lower version",
                        options.api == Api::gles ? "OpenGL ES" : "OpenGL", options.version.major,
                        options.version.minor, profile);
}

} // namespace glport::detail
