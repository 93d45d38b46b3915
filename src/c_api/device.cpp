#include "arguments.hpp"
#include "objects.hpp"

using namespace glport;
using namespace glport::detail::c_api;

namespace {

DeviceOptions read_device_options(const glport_device_options* options) {
    DeviceOptions read;
    if (!options)
        return read;
    const glport_device_options given = read_struct(options, "options");
    // First, so that every later failure calls it too.
    if (given.on_closed)
        read.keep_alive = std::shared_ptr<void>(given.user, given.on_closed);
    read.backend = static_cast<Backend>(given.backend);
    read.platform = static_cast<Platform>(given.platform);
    read.display_name = given.display_name ? given.display_name : "";
    read.native_display = given.native_display;
    if (given.use_gpu)
        read.gpu = given.gpu;
    read.drm_node = given.drm_node ? given.drm_node : "";
    read.xcb_connection = given.xcb_connection;
    read.xcb_screen = given.xcb_screen;
    return read;
}

FormatRequest read_format_request(const glport_format_request* request) {
    FormatRequest read;
    if (!request)
        return read;
    const glport_format_request given = read_struct(request, "request");
    if (given.reserved)
        refuse(Errc::unsupported, "'request' sets a field that needs a later release of glport");
    read.red_bits = given.red_bits;
    read.green_bits = given.green_bits;
    read.blue_bits = given.blue_bits;
    read.alpha_bits = given.alpha_bits;
    read.depth_bits = given.depth_bits;
    read.stencil_bits = given.stencil_bits;
    read.samples = given.samples;
    read.srgb = given.srgb != 0;
    read.floating_point = given.floating_point != 0;
    read.double_buffered = given.single_buffered == 0;
    read.use = static_cast<FormatUse>(given.use);
    read.transparent = given.transparent != 0;
    read.stereo = given.stereo != 0;
    return read;
}

const std::vector<PixelFormat>& formats_of(const Use<DeviceObject>& device) {
    return device->formats.made_once([&] { return take(device->value.formats()); });
}

} // namespace

glport_status glport_device_open(const glport_device_options* options, glport_device** device) {
    return call([&] {
        if (device)
            *device = nullptr;
        const DeviceOptions read = read_device_options(options);
        auto& opened = required(device, "device");
        opened = make_handle<DeviceObject>(take(Device::open(read)));
    });
}

glport_status glport_device_close(glport_device* device) {
    return drop<DeviceObject>(device);
}

glport_status glport_device_get_id(glport_device* device, uint64_t* id) {
    return call([&] { required(id, "id") = Use<DeviceObject>(device)->value.id().value; });
}

glport_status glport_device_get_info(glport_device* device, glport_device_info* info) {
    return call([&] {
        const Use<DeviceObject> used(device);
        static_assert(sizeof(ColorSpace) == sizeof(glport_color_space));
        const DeviceInfo& kept = used->info.first(take(used->value.info()));
        write_struct(
            info,
            {.backend = static_cast<glport_backend>(kept.backend),
             .platform = static_cast<glport_platform>(kept.platform),
             .vendor = kept.vendor.c_str(),
             .version = kept.version.c_str(),
             .extensions = kept.extensions.c_str(),
             .native_display = kept.native_display,
             .egl_display = kept.egl_display,

             .color_spaces = reinterpret_cast<const glport_color_space*>(kept.color_spaces.data()),
             .color_space_count = kept.color_spaces.size()},
            "info");
    });
}

glport_status glport_device_supports(glport_device* device, glport_capability capability,
                                     int* supported) {
    return call([&] {
        required(supported, "supported") =
            Use<DeviceObject>(device)->value.supports(static_cast<Capability>(capability));
    });
}

glport_status glport_device_choose_format(glport_device* device,
                                          const glport_format_request* request,
                                          glport_pixel_format* format) {
    return call([&] {
        const Use<DeviceObject> used(device);
        write_format(format, take(used->value.choose_format(read_format_request(request))));
    });
}

glport_status glport_device_get_format_count(glport_device* device, size_t* count) {
    return call([&] { required(count, "count") = formats_of(Use<DeviceObject>(device)).size(); });
}

glport_status glport_device_get_format(glport_device* device, size_t index,
                                       glport_pixel_format* format) {
    return call([&] {
        const Use<DeviceObject> used(device);
        write_format(format, element(formats_of(used), index, "format"));
    });
}
