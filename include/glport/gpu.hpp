/// \file
/// The GPUs that a device with no display can use.

#pragma once

#include <glport/result.hpp>

#include <string>
#include <vector>

namespace glport {

/// A GPU as EGL lists it. Strings that the driver does not give are empty.
struct Gpu {
    int index = 0;               ///< For DeviceOptions::gpu.
    std::string vendor;          ///< Who made the GPU or its driver.
    std::string name;            ///< The renderer's name.
    std::string drm_node;        ///< Such as /dev/dri/card0.
    std::string drm_render_node; ///< Such as /dev/dri/renderD128.
    bool software = false;       ///< Whether it renders on the CPU.
};

/// The GPUs that a headless device can use. Errors: unsupported, driver_error. Any thread.
GLPORT_API Result<std::vector<Gpu>> list_gpus() noexcept;

} // namespace glport
