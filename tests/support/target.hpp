#pragma once

#include <glport/device.hpp>

namespace test {

struct Target {
    std::string name; ///< wgl, glx, egl-x11, egl-wayland or egl-headless.
    glport::Backend backend;
    glport::Platform platform;
    bool named; ///< By GLPORT_TARGET, so on the servers of scripts/run-on.
};

/// What GLPORT_TARGET names, or else what glport opens on this machine.
const Target& target();

/// The options that open the target, for the windows of window_system().
glport::DeviceOptions device_options();

/// A new device on the target. Failing to open it ends the test.
glport::Device open_device();

/// One device for all the tests that need no other, because opening is slow.
const glport::Device& shared_device();

} // namespace test
