// Opens a device while files hide the libraries that its arguments name, and again once they are
// gone. It links no window system, so that those libraries can be hidden too.

#include <glport/glport.hpp>

#include <cstdio>

namespace {

glport::Result<void> bind_a_context(const glport::DeviceOptions& options) {
    const auto device = glport::Device::open(options);
    if (!device)
        return device.error();
    const auto format = device->choose_format();
    if (!format)
        return format.error();
    const auto context = device->create_context(*format);
    return context ? context->make_current_surfaceless() : context.error();
}

void try_to_draw(const char* when, const glport::DeviceOptions& options) {
    if (const auto bound = bind_a_context(options))
        std::printf("%s: bound\n", when);
    else
        std::printf("%s: %s: %s\n", when, to_string(bound.error().code),
                    bound.error().message.c_str());
}

} // namespace

int main(int argc, char** argv) {
    if (argc < 2)
        return 2;
    const std::string_view target = argv[1];
    glport::DeviceOptions options;
    options.platform = target == "egl-headless"  ? glport::Platform::headless
                       : target == "egl-wayland" ? glport::Platform::wayland
                                                 : glport::Platform::x11;
    try_to_draw("before", options);
    static_cast<void>(glport::get_proc_address("glClear"));
    if (!glport::release_current())
        return 1;
    for (int index = 2; index < argc; ++index)
        std::remove(argv[index]);
    try_to_draw("after", options);
}
