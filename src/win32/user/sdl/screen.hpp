#pragma once

// Any thread, without the system lock.

#include <windef.h>

#include <glport/geometry.hpp>

#include <optional>
#include <string>
#include <vector>

namespace glport::win32 {

struct ScreenMode {
    Size size;
    int refresh_rate = 0;
    bool operator==(const ScreenMode&) const = default;
};

struct Monitor {
    std::size_t index = 0;
    std::string name;
    /// What ChangeDisplaySettings has asked for, or else the desktop's. `rect` has its size.
    ScreenMode mode;
    ScreenMode desktop;
    std::vector<ScreenMode> modes;
    RECT rect{};
    /// What the desktop's panels leave.
    RECT work{};
};

/// The primary one first. None if there is no display server.
std::vector<Monitor> monitors();

/// None gives the monitor back its desktop's mode.
void choose_screen_mode(std::size_t monitor, std::optional<ScreenMode> mode);

} // namespace glport::win32
