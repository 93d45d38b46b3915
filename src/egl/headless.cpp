#include "egl/device.hpp"

#include <algorithm>
#include <filesystem>

namespace glport::detail::egl {
namespace {

struct EglGpu {
    EGLDeviceEXT handle = nullptr;
    Gpu gpu;
};

Gpu describe(EGLDeviceEXT device, int index) {
    const char* extensions = api().eglQueryDeviceStringEXT(device, EGL_EXTENSIONS);
    const auto get = [&](const char* extension, EGLint name) {
        return or_empty(has_word(extensions, extension)
                            ? api().eglQueryDeviceStringEXT(device, name)
                            : nullptr);
    };
    return {index,
            get("EGL_EXT_device_query_name", EGL_VENDOR),
            get("EGL_EXT_device_query_name", EGL_RENDERER_EXT),
            get("EGL_EXT_device_drm", EGL_DRM_DEVICE_FILE_EXT),
            get("EGL_EXT_device_drm_render_node", EGL_DRM_RENDER_NODE_FILE_EXT),
            has_word(extensions, "EGL_MESA_device_software")};
}

Result<std::vector<EglGpu>> find_gpus() {
    if (auto loaded = Loaded<Api>::load(); !loaded)
        return refusal(Errc::unsupported, "the capability 'gpu_selection' needs EGL: {}",
                       loaded.error().message);
    if (!can_list_gpus())
        return refusal(Errc::unsupported, "this EGL library lacks the capability 'gpu_selection'");
    EGLint count = 0;
    if (!api().eglQueryDevicesEXT(0, nullptr, &count))
        return failure("eglQueryDevicesEXT");
    std::vector<EGLDeviceEXT> handles(static_cast<std::size_t>(count));
    if (count > 0 && !api().eglQueryDevicesEXT(count, handles.data(), &count))
        return failure("eglQueryDevicesEXT");
    std::vector<EglGpu> gpus;
    gpus.reserve(handles.size());
    for (int index = 0; index < count; ++index)
        gpus.push_back({handles[index], describe(handles[index], index)});
    return gpus;
}

// Every user of a headless platform may have the same display, so it is never terminated.
Result<std::unique_ptr<NativeDevice>> open_on(EGLenum platform, void* native_display) {
    auto display = SharedDisplay::open(platform, native_display, SharedDisplay::Lifetime::process);
    if (!display)
        return std::move(display).error();
    return Device::if_usable(std::make_unique<Device>(*std::move(display)));
}

bool is_same_node(const std::string& node, const std::string& wanted) {
    std::error_code ignored;
    return !node.empty() &&
           (node == wanted || std::filesystem::weakly_canonical(wanted, ignored) == node);
}

Result<std::unique_ptr<NativeDevice>> open_chosen(const DeviceOptions& options) {
    const auto gpus = find_gpus();
    if (!gpus)
        return gpus.error();
    for (const auto& [handle, gpu] : *gpus)
        if (options.gpu ? *options.gpu == gpu.index
                        : is_same_node(gpu.drm_node, options.drm_node) ||
                              is_same_node(gpu.drm_render_node, options.drm_node))
            return open_on(EGL_PLATFORM_DEVICE_EXT, handle);
    return refusal(Errc::invalid_argument, "there is no GPU {}; list_gpus has {}",
                   options.gpu ? text("{}", *options.gpu) : "with the DRM node " + options.drm_node,
                   gpus->size());
}

} // namespace

bool can_list_gpus() noexcept {
    const Api& egl = api();
    return egl.eglQueryDevicesEXT && egl.eglQueryDeviceStringEXT &&
           egl.has("EGL_EXT_platform_device") &&
           (egl.has("EGL_EXT_device_enumeration") || egl.has("EGL_EXT_device_base"));
}

Result<std::vector<Gpu>> list_gpus() {
    auto found = find_gpus();
    if (!found)
        return std::move(found).error();
    std::vector<Gpu> gpus;
    for (EglGpu& each : *found)
        gpus.push_back(std::move(each.gpu));
    return gpus;
}

Result<std::unique_ptr<NativeDevice>> open_headless(const DeviceOptions& options) {
    if (options.gpu || !options.drm_node.empty())
        return open_chosen(options);
    // Hardware first: beside NVIDIA's driver, the surfaceless platform is Mesa's software renderer.
    const std::vector<EglGpu> gpus = *find_gpus();
    std::vector<std::pair<EGLenum, void*>> candidates;
    for (const bool software : {false, true}) {
        if (software && api().has("EGL_MESA_platform_surfaceless"))
            candidates.emplace_back(EGL_PLATFORM_SURFACELESS_MESA, nullptr);
        for (const EglGpu& each : gpus)
            if (each.gpu.software == software)
                candidates.emplace_back(EGL_PLATFORM_DEVICE_EXT, each.handle);
    }
    if (candidates.empty())
        candidates.emplace_back(0, nullptr);
    Error last;
    for (const auto& [platform, native_display] : candidates) {
        auto device = open_on(platform, native_display);
        if (device)
            return device;
        last = std::move(device).error();
    }
    return last;
}

} // namespace glport::detail::egl
