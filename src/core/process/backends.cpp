// The only file of the core that names a backend.

#include "core/process/backends.hpp"

namespace glport::detail {

extern const Driver wgl_driver;
extern const Driver glx_driver;
extern const Driver egl_driver;

std::span<const Driver* const> built_drivers() noexcept {
    static constexpr const Driver* drivers[] = {
#ifdef GLPORT_HAS_WGL
        &wgl_driver,
#endif
#ifdef GLPORT_HAS_GLX
        &glx_driver,
#endif
#ifdef GLPORT_HAS_EGL
        &egl_driver,
#endif
    };
    return drivers;
}

const Driver* find_driver(Backend backend) noexcept {
    for (const Driver* driver : built_drivers())
        if (driver->backend == backend)
            return driver;
    return nullptr;
}

} // namespace glport::detail
