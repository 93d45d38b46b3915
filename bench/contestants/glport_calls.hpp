#pragma once

#include <glport/glport.hpp>

#include <stdexcept>
#include <string>

namespace bench {

template <class T>
T take(glport::Result<T> result) {
    if (!result)
        throw std::runtime_error(result.error().message);
    return *std::move(result);
}

/// The benchmark's backends "headless" and "wayland" are EGL on those platforms.
inline glport::DeviceOptions device_options(const std::string& backend) {
    if (backend == "headless")
        return {glport::Backend::egl, glport::Platform::headless};
    if (backend == "wayland")
        return {glport::Backend::egl, glport::Platform::wayland};
    return {take(glport::parse_backend(backend.c_str()))};
}

inline void* glport_proc(const char* name) {
    return reinterpret_cast<void*>(glport::get_proc_address(name));
}

} // namespace bench
