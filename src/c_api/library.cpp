// The calls that take no handle.

#include "arguments.hpp"

#include <glport/glport.hpp>

#include <algorithm>

using namespace glport;
using namespace glport::detail::c_api;

static_assert(GLPORT_MAX_SURFACE_SIDE == max_surface_side);
static_assert(GLPORT_MAX_SURFACE_SAMPLES == max_surface_samples);
static_assert(GLPORT_MAX_NATIVE_ATTRIBUTES == max_native_attributes);

const char* glport_status_name(glport_status status) {
    return status == GLPORT_OK ? "ok" : to_string(static_cast<Errc>(status));
}

void glport_set_log_callback(glport_log_callback callback, void* user) {
    set_log_callback(callback, user);
}

void glport_get_version(int* major, int* minor, int* patch) {
    if (major)
        *major = GLPORT_VERSION_MAJOR;
    if (minor)
        *minor = GLPORT_VERSION_MINOR;
    if (patch)
        *patch = GLPORT_VERSION_PATCH;
}

glport_status glport_backend_is_built(glport_backend backend, int* built) {
    return call([&] {
        const auto all = built_backends();
        required(built, "built") =
            std::find(all.begin(), all.end(), static_cast<Backend>(backend)) != all.end();
    });
}

glport_status glport_parse_backend(const char* name, glport_backend* backend) {
    return call([&] {
        required(backend, "backend") =
            static_cast<glport_backend>(take(parse_backend(&required(name, "name"))));
    });
}

const char* glport_backend_name(glport_backend backend) {
    return to_string(static_cast<Backend>(backend));
}

const char* glport_platform_name(glport_platform platform) {
    return to_string(static_cast<Platform>(platform));
}

glport_status glport_get_capability_count(size_t* count) {
    return call([&] { required(count, "count") = all_capabilities().size(); });
}

const char* glport_capability_name(glport_capability capability) {
    return to_string(static_cast<Capability>(capability));
}

const char* glport_color_space_name(glport_color_space space) {
    return to_string(static_cast<ColorSpace>(space));
}

const char* glport_srgb_encoding_name(glport_srgb_encoding encoding) {
    return to_string(static_cast<SrgbEncoding>(encoding));
}

glport_status glport_get_gpu_count(size_t* count) {
    return call([&] { required(count, "count") = take(list_gpus()).size(); });
}

glport_status glport_get_gpu(size_t index, glport_gpu* gpu) {
    return call([&] {
        const auto gpus = take(list_gpus());
        const Gpu& found = element(gpus, index, "GPU");
        glport_gpu ours{.index = found.index, .software = found.software};
        write_text(ours.vendor, sizeof ours.vendor, found.vendor);
        write_text(ours.name, sizeof ours.name, found.name);
        write_text(ours.drm_node, sizeof ours.drm_node, found.drm_node);
        write_text(ours.drm_render_node, sizeof ours.drm_render_node, found.drm_render_node);
        write_struct(gpu, ours, "gpu");
    });
}

glport_status glport_describe_format(const glport_pixel_format* format, char* text,
                                     size_t capacity) {
    return call(
        [&] { write_text(&required(text, "text"), capacity, to_string(read_format(format))); });
}

glport_proc glport_get_proc_address(const char* name) {
    return get_proc_address(name);
}
