// Which backend and platform a device opens on.

#include <glport/glport.hpp>

#include "core/api/api_call.hpp"
#include "core/process/backends.hpp"
#include "core/state/access.hpp"
#include "core/state/device_state.hpp"

#include <algorithm>
#include <cstdlib>

namespace glport {
using namespace detail;
namespace {

struct Route {
    Backend backend;
    Platform platform;
};

// In order of preference.
constexpr Route routes[] = {
    {Backend::wgl, Platform::win32},    {Backend::egl, Platform::wayland},
    {Backend::glx, Platform::x11},      {Backend::egl, Platform::x11},
    {Backend::egl, Platform::headless},
};

bool is_set(const char* variable) noexcept {
    const char* value = std::getenv(variable);
    return value && *value;
}

/// The variable that would name this platform's display, if it is not set.
const char* missing_display_variable(Platform platform) noexcept {
    if (platform == Platform::x11 && !is_set("DISPLAY"))
        return "DISPLAY";
    if (platform == Platform::wayland && !is_set("WAYLAND_DISPLAY") && !is_set("WAYLAND_SOCKET"))
        return "WAYLAND_DISPLAY";
    return nullptr;
}

std::string built_names() {
    std::string names;
    for (const Driver* driver : built_drivers())
        names += (names.empty() ? "" : ", ") + std::string(to_string(driver->backend));
    return names;
}

/// Fills in what the environment and the other options imply.
Result<void> resolve(DeviceOptions& options) {
    if (options.backend == Backend::automatic) {
        const auto named = parse_backend(or_empty(std::getenv("GLPORT_BACKEND")));
        if (!named)
            return refusal(Errc::invalid_argument, "GLPORT_BACKEND: {}", named.error().message);
        options.backend = *named;
    }
    if (options.backend != Backend::automatic && !find_driver(options.backend))
        return refusal(Errc::backend_unavailable,
                       "the {} backend is not in this build of glport, which has: {}",
                       to_string(options.backend), built_names());
    if (options.xcb_connection) {
        if (options.native_display ||
            (options.platform != Platform::automatic && options.platform != Platform::x11))
            return refusal(
                Errc::invalid_argument,
                "DeviceOptions::xcb_connection excludes native_display, and any platform but x11");
        if (find_driver(Backend::wgl))
            return refusal(Errc::unsupported, "Windows lacks the capability 'xcb'");
        options.platform = Platform::x11;
    }
    if (options.gpu || !options.drm_node.empty()) {
        if (options.gpu && !options.drm_node.empty())
            return refusal(Errc::invalid_argument, "give DeviceOptions::gpu or drm_node, not both");
        const Driver* lister = find_driver(Backend::egl);
        if (!lister || (options.backend != Backend::automatic && options.backend != Backend::egl) ||
            (options.platform != Platform::automatic && options.platform != Platform::headless))
            return refusal(Errc::unsupported, "the capability 'gpu_selection' needs the egl "
                                              "backend on the headless platform");
        options.platform = Platform::headless;
    }
    if ((options.native_display || !options.display_name.empty()) &&
        (options.platform == Platform::automatic || options.platform == Platform::headless))
        return refusal(Errc::invalid_argument,
                       "DeviceOptions::display_name and native_display need a platform with a "
                       "display; set DeviceOptions::platform");
    return {};
}

Result<Device> open_first_that_works(const DeviceOptions& options) {
    Error failure{Errc::backend_unavailable, 0, {}};
    for (const Route& route : routes) {
        const Driver* driver = find_driver(route.backend);
        if (!driver ||
            (options.backend != Backend::automatic && options.backend != route.backend) ||
            (options.platform != Platform::automatic && options.platform != route.platform))
            continue;
        std::string reason;
        const char* variable = missing_display_variable(route.platform);
        if (variable && options.platform == Platform::automatic) {
            reason = text("{} is not set", variable);
        } else {
            DeviceOptions attempt = options;
            attempt.platform = route.platform;
            auto native = driver->open(attempt);
            if (native) {
                (*native)->keep_alive = options.keep_alive;
                return Access::handle<Device>(DeviceState::create(*driver, *std::move(native)));
            }
            if (const Errc code = native.error().code;
                code == Errc::invalid_argument || code == Errc::unsupported_format)
                return std::move(native).error();
            reason = native.error().message;
            failure.native_code = native.error().native_code;
        }
        failure.message +=
            text("{} {} on {}: {}", failure.message.empty() ? "no device opened." : ";",
                 to_string(route.backend), to_string(route.platform), reason);
    }
    if (failure.message.empty())
        failure.message =
            text("backend '{}' does not serve the {} platform; this build has: {}",
                 to_string(options.backend), to_string(options.platform), built_names());
    return failure;
}

} // namespace

std::vector<Backend> built_backends() {
    std::vector<Backend> backends;
    for (const Driver* driver : built_drivers())
        backends.push_back(driver->backend);
    return backends;
}

Result<Backend> parse_backend(std::string_view name) noexcept {
    constexpr std::string_view spaces = " \t\r\n";
    name.remove_prefix(std::min(name.size(), name.find_first_not_of(spaces)));
    name = name.substr(0, name.find_last_not_of(spaces) + 1);
    if (name.empty())
        return Backend::automatic;
    const auto same_letter = [](char given, char lower) {
        return given == lower || given == lower - 'a' + 'A';
    };
    for (const Backend backend : {Backend::automatic, Backend::wgl, Backend::glx, Backend::egl}) {
        const std::string_view known = to_string(backend);
        if (std::equal(name.begin(), name.end(), known.begin(), known.end(), same_letter))
            return backend;
    }
    return without_exceptions([&]() -> Result<Backend> {
        return refusal(Errc::invalid_argument,
                       "there is no backend '{}'; the valid names are wgl, glx, egl and auto, and "
                       "this build has: {}",
                       name, built_names());
    });
}

Result<Device> Device::open(const DeviceOptions& options) noexcept {
    read_debug_variable();
    return driver_api_call("Device::open", [&]() -> Result<Device> {
        DeviceOptions resolved = options;
        if (auto valid = resolve(resolved); !valid)
            return std::move(valid).error();
        return open_first_that_works(resolved);
    });
}

Result<std::vector<Gpu>> list_gpus() noexcept {
    return driver_api_call("list_gpus", []() -> Result<std::vector<Gpu>> {
        for (const Driver* driver : built_drivers())
            if (driver->list_gpus)
                return driver->list_gpus();
        return refusal(Errc::unsupported,
                       "the capability 'gpu_selection' needs the egl backend; this build has: {}",
                       built_names());
    });
}

} // namespace glport
