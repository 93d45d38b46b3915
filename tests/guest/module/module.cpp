// A plug-in with a copy of glport inside.

#include "functions.hpp"

#include <glport/glport.hpp>
#include <glport/interop.hpp>

#include <new>

namespace {

struct Objects {
    ~Objects() {
        if (binds_last)
            const glport::ScopedCurrent current(context, surface);
    }

    glport::Device device;
    glport::Surface surface;
    glport::Context context;
    bool binds_last = false;
} objects;

// Not a member of the thread_local, which MinGW frees before it runs the destructor.
void (*last_work)() = nullptr;

bool open_objects(glport::Backend backend, glport::Platform platform, void* native_display) {
    objects.device = *glport::Device::open({backend, platform, {}, native_display});
    const glport::Device& device = objects.device;
    objects.surface = *device.create_offscreen(*device.choose_format(), {4, 4});
    const bool desktop = device.supports(glport::Capability::opengl);
    objects.context = *device.create_context(objects.surface,
                                             {desktop ? glport::Api::opengl : glport::Api::gles});
    return static_cast<bool>(objects.context);
}

bool adopt() {
    glport::Adopted adopted = *glport::adopt_current();
    objects.device = std::move(adopted.device);
    objects.surface = std::move(adopted.surface);
    objects.context = std::move(adopted.context);
    return static_cast<bool>(objects.context);
}

void close_objects() {
    objects.context = {};
    objects.surface = {};
    objects.device = {};
}

bool scoped(void (*work)(void*), void* argument) {
    glport::ScopedCurrent current(objects.context, objects.surface);
    work(argument);
    return current && current.restore();
}

void at_thread_exit(void (*work)()) {
    struct Cache {
        ~Cache() { last_work(); }
    };
    last_work = work;
    thread_local const Cache cache;
}

} // namespace

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

extern "C" EXPORTED const PluginFunctions plugin_functions = {
    open_objects,
    adopt,
    close_objects,
    [] { new (&objects) Objects; },
    [] { return objects.context.make_current(objects.surface).has_value(); },
    scoped,
    [] { return objects.context.native_handle(); },
    [] { return static_cast<bool>(glport::current_context()); },
    at_thread_exit,
    [] { objects.binds_last = true; },
};
