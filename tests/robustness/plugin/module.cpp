// A plug-in with glport inside. Its objects are statics, which only unloading drops.

#include <glport/glport.hpp>

namespace {

glport::Device device;
glport::Surface surface;
glport::Context contexts[3];

} // namespace

#ifdef _WIN32
#define EXPORTED extern "C" __declspec(dllexport)
#else
#define EXPORTED extern "C" __attribute__((visibility("default")))
#endif

EXPORTED bool plugin_open() {
    device = *glport::Device::open();
    surface = *device.create_offscreen(*device.choose_format(), {4, 4});
    for (glport::Context& context : contexts)
        context = *device.create_context(surface);
    return static_cast<bool>(contexts[0]);
}

EXPORTED bool plugin_bind(int index) {
    return contexts[index].make_current(surface).has_value();
}

EXPORTED bool plugin_release() {
    return glport::release_current().has_value();
}

EXPORTED bool plugin_close() {
    for (glport::Context& context : contexts)
        context = {};
    surface = {};
    device = {};
    return !glport::current_context();
}
