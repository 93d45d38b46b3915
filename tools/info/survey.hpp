#pragma once

#include <glport/device.hpp>
#include <glport/gpu.hpp>

#include <string>
#include <utility>
#include <vector>

namespace info {

/// The newest context of one kind that a device makes.
struct ContextReport {
    const char* kind; ///< "core", "compatibility", "gles" or "gles1".
    glport::Result<glport::ContextInfo> newest;
};

/// One backend on one window system. If `info` failed, it says why and the rest is empty.
struct DeviceReport {
    glport::Backend backend;
    glport::Platform platform;
    glport::Result<glport::DeviceInfo> info;
    std::vector<ContextReport> contexts;
    std::vector<std::pair<glport::Capability, bool>> capabilities;
    std::vector<glport::PixelFormat> formats;
    /// What the default format, and then the sRGB one, really do, for each API.
    std::vector<std::pair<std::string, glport::SrgbEncoding>> srgb_encodings;
};

struct Survey {
    std::string version;
    std::vector<glport::Backend> built;
    /// What Device::open picks for the backend that was asked for.
    glport::Result<glport::DeviceInfo> chosen;
    glport::Result<std::vector<glport::Gpu>> gpus;
    std::vector<DeviceReport> devices;
};

/// Tries `backend` on each of its window systems; every backend for Backend::automatic.
Survey survey(glport::Backend backend);

std::string to_text(const Survey& survey);
std::string to_json(const Survey& survey);

inline std::string dotted(glport::Version version) {
    return std::to_string(version.major) + '.' + std::to_string(version.minor);
}

} // namespace info
