#include "survey.hpp"

#include <glport/version.hpp>

#include <initializer_list>

namespace info {
namespace {

using namespace glport;

constexpr std::pair<Backend, Platform> candidates[] = {
    {Backend::wgl, Platform::win32},    {Backend::glx, Platform::x11},
    {Backend::egl, Platform::x11},      {Backend::egl, Platform::wayland},
    {Backend::egl, Platform::headless},
};

// Some drivers give exactly the version that is asked for, so this asks from the newest down.
Result<ContextInfo> newest_context(const Device& device, const PixelFormat& format, Api api,
                                   Profile profile, std::initializer_list<Version> versions) {
    Error last;
    for (const Version version : versions) {
        const auto context =
            device.create_context(format, {.api = api, .version = version, .profile = profile});
        if (context)
            return context->info();
        last = context.error();
    }
    return last;
}

std::vector<ContextReport> contexts_of(const Device& device, const PixelFormat& format) {
    const std::initializer_list<Version> core = {{4, 6}, {4, 5}, {4, 4}, {4, 3}, {4, 2},
                                                 {4, 1}, {4, 0}, {3, 3}, {3, 2}};
    const std::initializer_list<Version> gles = {{3, 2}, {3, 1}, {3, 0}, {2, 0}};
    return {
        {"core", newest_context(device, format, Api::opengl, Profile::core, core)},
        // With no version, every driver gives its newest compatibility context.
        {"compatibility",
         newest_context(device, format, Api::opengl, Profile::compatibility, {Version{}})},
        {"gles", newest_context(device, format, Api::gles, Profile::any, gles)},
        {"gles1", newest_context(device, format, Api::gles, Profile::any, {{1, 1}})},
    };
}

void add_encodings(const Device& device, DeviceReport& report) {
    for (const bool srgb : {false, true}) {
        const auto surface = device.create_offscreen(*device.choose_format({.srgb = srgb}), {1, 1});
        for (const Api api : {Api::opengl, Api::gles})
            if (const auto encoding = surface->srgb_encoding(api))
                report.srgb_encodings.emplace_back(
                    std::string(srgb ? "srgb_format_" : "plain_format_") +
                        (api == Api::gles ? "gles" : "opengl"),
                    *encoding);
    }
}

DeviceReport report_on(Backend backend, Platform platform) {
    const auto device = Device::open({.backend = backend, .platform = platform});
    if (!device)
        return {backend, platform, device.error()};
    auto formats = device->formats();
    if (!formats)
        return {backend, platform, formats.error()};

    DeviceReport report{backend, platform, device->info()};
    report.formats = *std::move(formats);
    for (const Capability capability : all_capabilities())
        report.capabilities.emplace_back(capability, device->supports(capability));
    if (!report.formats.empty())
        report.contexts = contexts_of(*device, device->choose_format().value_or(report.formats[0]));
    add_encodings(*device, report);
    return report;
}

Result<DeviceInfo> chosen_device(Backend backend) {
    const auto device = Device::open({.backend = backend});
    return device ? device->info() : device.error();
}

} // namespace

Survey survey(Backend backend) {
    Survey result{dotted({GLPORT_VERSION_MAJOR, GLPORT_VERSION_MINOR}) + '.' +
                      std::to_string(GLPORT_VERSION_PATCH),
                  built_backends(), chosen_device(backend), list_gpus()};
    for (const auto& [candidate, platform] : candidates) {
        if (backend == Backend::automatic || backend == candidate)
            result.devices.push_back(report_on(candidate, platform));
    }
    return result;
}

} // namespace info
