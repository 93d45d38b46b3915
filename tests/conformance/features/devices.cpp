#include "../stage.hpp"

#include <glport/gpu.hpp>

#include <algorithm>
#include <cctype>

using namespace test;
using glport::Backend;
using glport::Device;
using glport::DeviceOptions;
using glport::Platform;

namespace {

Finding draws(const Device& device) {
    const Canvas canvas(device, must(device.choose_format()), Kind::offscreen);
    const Context context = must(create_context(device, canvas.surface));
    must(context.make_current(canvas.surface));
    return canvas.presents(green);
}

glport::Result<Device> open_with_variable(const std::string& value,
                                          const DeviceOptions& options = {}) {
    set_variable("GLPORT_BACKEND", value.c_str());
    return Device::open(options);
}

} // namespace

SCENARIO_ON(on_offscreen, "devices: a device says what it is") {
    const glport::DeviceInfo info = must(stage.device.info());
    CHECK(info.backend == target().backend);
    CHECK(info.platform == target().platform);
    CHECK(stage.device.backend() == target().backend);
    CHECK(stage.device.platform() == target().platform);
    CHECK(!info.version.empty());
    CHECK(!glport::get_proc_address(nullptr));
}

SCENARIO_ON(on_offscreen, "devices: backend names ignore letter case and stray spaces") {
    for (const auto& [name, backend] : {std::pair{"wgl", Backend::wgl},
                                        {"GLX", Backend::glx},
                                        {" eGl\t\r\n", Backend::egl},
                                        {"Auto", Backend::automatic},
                                        {"  ", Backend::automatic},
                                        {"", Backend::automatic}})
        CHECK(must(glport::parse_backend(name)) == backend);
    for (const char* name : {"vulkan", "e gl", "gl", "eglx"})
        for (const Backend built : glport::built_backends())
            CHECK(fails(glport::parse_backend(name), Errc::invalid_argument, to_string(built)));
}

CHILD_PROGRAM("backend variable") {
    const Backend backend = target().backend;
    std::string shouted = to_string(backend);
    for (char& letter : shouted)
        letter = static_cast<char>(std::toupper(letter));
    CHECK(must(open_with_variable(' ' + shouted + "  ")).backend() == backend);
    CHECK(must(open_with_variable(to_string(backend))).platform() == target().platform);
    CHECK(draws(must(open_with_variable(""))));

    const auto unknown = open_with_variable("metal");
    for (const char* named : {"GLPORT_BACKEND", "metal", to_string(backend)})
        CHECK(fails(unknown, Errc::invalid_argument, named));

    const std::vector<Backend> built = glport::built_backends();
    for (const Backend other : {Backend::wgl, Backend::glx, Backend::egl}) {
        if (std::count(built.begin(), built.end(), other))
            continue;
        CHECK(fails(open_with_variable(to_string(other)), Errc::backend_unavailable,
                    to_string(other)));
        CHECK(must(open_with_variable(to_string(other), device_options())).backend() == backend);
    }
}

SCENARIO_ON(on_offscreen, "devices: GLPORT_BACKEND picks the backend unless the options do") {
    CHECK(run_child("backend variable"));
}

CHILD_PROGRAM("no display") {
    // A Wayland socket in a folder that does not exist, which no platform has.
    const DeviceOptions nowhere{.platform = Platform::wayland,
                                .display_name = "/nonexistent/glport"};
    const auto opened = open_with_variable("", nowhere);
    CHECK(fails(opened, Errc::backend_unavailable, "wayland"));
    for (const Backend backend : glport::built_backends())
        CHECK(fails(open_with_variable(to_string(backend), nowhere), Errc::backend_unavailable,
                    to_string(backend)));
    CHECK(draws(open_device()));
}

SCENARIO_ON(on_offscreen, "devices: when nothing opens the error says what was tried") {
    CHECK(run_child("no display"));
    CHECK(fails(Device::open({.display_name = "/nonexistent/glport"}), Errc::invalid_argument));
}

CHILD_PROGRAM("no backend named") {
    // Most X servers refuse indirect rendering, and GLX can then make no context.
    set_variable("LIBGL_ALWAYS_INDIRECT", "1");
    CHECK(draws(must(open_with_variable(""))));
    if (const auto named = open_with_variable("glx"); named)
        CHECK(succeeds(named->create_context(must(named->choose_format()))));
    else
        CHECK(fails(named, Errc::backend_unavailable, "glx"));
}

SCENARIO_ON(on_offscreen, "G16: with no backend named, the device can make a context") {
    CHECK(run_child("no backend named"));
}

SCENARIO_ON(on_offscreen, "devices: a GPU is chosen by index or DRM node") {
    const Backend backend = target().backend;
    if (!stage.device.supports(Capability::gpu_selection)) {
        const auto refused = Device::open({.backend = backend, .gpu = 0});
        must(Finding{!refused, "a GPU was chosen, though gpu_selection is not declared"});
        CHECK(mentions(refused.error().message, to_string(Capability::gpu_selection)));
        return;
    }
    const std::vector<glport::Gpu> gpus = must(glport::list_gpus());
    int working = 0;
    for (int index = 0; const glport::Gpu& gpu : gpus) {
        CHECK(gpu.index == index++);
        // One vendor's library may list a GPU that only another's can drive.
        const auto device = Device::open({.backend = backend, .gpu = gpu.index});
        if (!device) {
            CHECK(fails(device, Errc::backend_unavailable));
            continue;
        }
        ++working;
        CHECK(device->platform() == Platform::headless);
        CHECK(draws(*device));
        for (const std::string& node : {gpu.drm_node, gpu.drm_render_node})
            if (!node.empty())
                CHECK(draws(must(Device::open({.backend = backend, .drm_node = node}))));
    }
    CHECK(working > 0);
    CHECK(!Device::open({.backend = backend, .gpu = static_cast<int>(gpus.size())}));
    CHECK(!Device::open({.backend = backend, .gpu = -1}));
    const auto unknown = Device::open({.backend = backend, .drm_node = "/nonexistent/card"});
    must(Finding{!unknown, "a DRM node that does not exist was opened"});
    CHECK(mentions(unknown.error().message, "/nonexistent/card"));
}
