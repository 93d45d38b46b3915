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

/// The options as they are, but for OpenGL ES on a device that has no desktop GL.
glport::ContextOptions with_usual_api(const glport::Device& device,
                                      glport::ContextOptions options = {});

/// A context for a surface or a format, of whichever API the device has.
template <class For>
glport::Result<glport::Context> create_context(const glport::Device& device, const For& what,
                                               const glport::ContextOptions& options = {}) {
    return device.create_context(what, with_usual_api(device, options));
}

} // namespace test
