#include <support/target.hpp>

#include <support/native.hpp>
#include <support/window.hpp>

#include <cstdlib>

namespace test {
namespace {

using glport::Backend;
using glport::Platform;

Target choose_target() {
    const char* variable = std::getenv("GLPORT_TARGET");
    const std::string name = variable ? variable : "";
    const bool named = !name.empty();
    const glport::Device found = named ? glport::Device() : must(glport::Device::open());
    for (const Target& known : {Target{"wgl", Backend::wgl, Platform::win32, named},
                                Target{"glx", Backend::glx, Platform::x11, named},
                                Target{"egl-x11", Backend::egl, Platform::x11, named},
                                Target{"egl-wayland", Backend::egl, Platform::wayland, named},
                                Target{"egl-headless", Backend::egl, Platform::headless, named}})
        if (known.name == name ||
            (found && known.backend == found.backend() && known.platform == found.platform()))
            return known;
    throw std::runtime_error("GLPORT_TARGET is '" + name +
                             "'. Use wgl, glx, egl-x11, egl-wayland or egl-headless.");
}

WindowSystem* connect() {
    switch (target().platform) {
#ifdef _WIN32
    case Platform::win32: return connect_win32();
#else
    case Platform::x11: return connect_x11();
#endif
#ifdef GLPORT_TEST_EGL
    case Platform::wayland: return connect_wayland();
#endif
    default: return new WindowSystem;
    }
}

} // namespace

const Target& target() {
    static const Target* const chosen = new Target(choose_target());
    return *chosen;
}

WindowSystem& window_system() {
    // Never closed: a device may be dropped during exit, and its display must outlive it.
    static WindowSystem* const system = connect();
    return *system;
}

const NativeApi& native_api(Backend backend) {
    switch (backend == Backend::automatic ? target().backend : backend) {
#ifdef GLPORT_TEST_WGL
    case Backend::wgl: return native_wgl();
#endif
#ifdef GLPORT_TEST_GLX
    case Backend::glx: return native_glx();
#endif
#ifdef GLPORT_TEST_EGL
    case Backend::egl: return native_egl();
#endif
    default: throw std::runtime_error("This build lacks the backend of " + target().name + ".");
    }
}

glport::DeviceOptions device_options() {
    glport::DeviceOptions options;
    options.backend = target().backend;
    options.platform = target().platform;
    options.native_display = window_system().native_display();
    return options;
}

glport::Device open_device() {
    return must(glport::Device::open(device_options()));
}

glport::ContextOptions with_usual_api(const glport::Device& device,
                                      glport::ContextOptions options) {
    if (!device.supports(glport::Capability::opengl))
        options.api = glport::Api::gles;
    return options;
}

const glport::Device& shared_device() {
    static const glport::Device device = [] {
        glport::Device opened = open_device();
        // The first probe loads a library, which ThreadSanitizer takes for a race with any thread
        // that is listing the loaded ones.
        static_cast<void>(native_api().current());
        return opened;
    }();
    return device;
}

} // namespace test
