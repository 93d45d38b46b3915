#pragma once

#include "user/sdl/screen.hpp"

namespace glport::win32 {

/// Such as \\.\DISPLAY1.
inline std::wstring device_name(const Monitor& monitor) {
    return L"\\\\.\\DISPLAY" + std::to_wstring(monitor.index + 1);
}

/// None, with the last error set, for a bad handle or a monitor that is gone.
std::optional<Monitor> find_monitor(HMONITOR handle);

} // namespace glport::win32
