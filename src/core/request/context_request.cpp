#include "core/request/context_request.hpp"

#include "core/request/native_attributes.hpp"
#include "core/state/access.hpp"
#include "core/state/context_state.hpp"
#include "driver/errors.hpp"

#include <algorithm>

namespace glport::detail {
namespace {

// Versions above the latest that exists are the driver's to refuse, so that a new one just works.
bool could_exist(Api api, Version version) noexcept {
    constexpr int last_gl_minor[] = {0, 5, 1, 3};
    if (version.major < 1 || version.minor < 0)
        return false;
    if (api == Api::gles)
        return version <= Version{1, 1} || version == Version{2, 0} || version.major >= 3;
    return version.major > 3 || version.minor <= last_gl_minor[version.major];
}

bool is_gles1(const ContextOptions& options) noexcept {
    return options.api == Api::gles && options.version.major == 1;
}

Capability api_capability(const ContextOptions& options) noexcept {
    if (options.api == Api::opengl)
        return Capability::opengl;
    return is_gles1(options)            ? Capability::gles1
           : options.version.major >= 3 ? Capability::gles3
                                        : Capability::gles2;
}

template <class Enum>
bool is_up_to(Enum value, Enum last) noexcept {
    return value >= Enum{} && value <= last;
}

Result<void> check_consistency(const ContextOptions& options) noexcept {
    if (!is_up_to(options.api, Api::gles) || !is_up_to(options.profile, Profile::compatibility) ||
        !is_up_to(options.release_behavior, ReleaseBehavior::none) ||
        !is_up_to(options.priority, Priority::high))
        return refusal(Errc::invalid_argument,
                       "ContextOptions::api, profile, release_behavior or priority "
                       "is not a value of its enumeration");
    const bool gles = options.api == Api::gles;
    if (options.version != Version{} && !could_exist(options.api, options.version))
        return refusal(Errc::unsupported_version,
                       "{} {}.{} is not a version that glport can make; {}",
                       gles ? "OpenGL ES" : "OpenGL", options.version.major, options.version.minor,
                       gles ? "ask for 1.1, 2.0, or 3.0 and up"
                            : "ask for 1.0-1.5, 2.0, 2.1, 3.0-3.3, or 4.0 and up");
    if (gles && (options.profile != Profile::any || options.forward_compatible))
        return refusal(Errc::unsupported,
                       "OpenGL ES has no profile and no forward_compatible flag; leave them unset");
    if (is_gles1(options) && (options.no_error || options.robust || options.debug))
        return refusal(Errc::unsupported,
                       "OpenGL ES 1.1 cannot be no_error, robust or debug; leave them unset");
    if (options.forward_compatible && options.profile == Profile::compatibility)
        return refusal(Errc::unsupported, "forward_compatible removes what the compatibility "
                                          "profile keeps; ask for only one of them");
    if (options.no_error && (options.debug || options.robust))
        return refusal(Errc::unsupported,
                       "a no_error context cannot be debug or robust; ask for only one of them");
    return {};
}

Result<void> check_capabilities(const DeviceState& device, const ContextOptions& options) noexcept {
    const std::pair<bool, Capability> needs[] = {
        {true, api_capability(options)},
        {options.profile == Profile::core, Capability::core_profile},
        {options.debug, Capability::debug_context},
        {options.forward_compatible, Capability::forward_compatible},
        {options.no_error, Capability::no_error},
        {options.robust, Capability::robustness},
        {options.release_behavior == ReleaseBehavior::none, Capability::flush_control},
        {options.priority != Priority::normal, Capability::context_priority},
    };
    for (const auto& [needed, capability] : needs)
        if (needed && !device.supports(capability))
            return device.require(capability);
    return check_attributes(device, options.native_attributes);
}

Result<void> check_share(const ContextState& share, const DeviceState& device,
                         const ContextOptions& options) noexcept {
    if (share.format->device != device.id)
        return refusal(Errc::device_mismatch,
                       "the context to share with belongs to device {}, not to device {}",
                       share.format->device.value, device.id.value);
    if (share.options.api != options.api || is_gles1(share.options) != is_gles1(options) ||
        share.options.robust != options.robust || share.options.no_error != options.no_error)
        return refusal(Errc::invalid_argument,
                       "contexts that share must agree on api, robust and no_error");
    return {};
}

/// Raises the version to what the other options need. Drivers ignore them below it, without a word.
ContextOptions with_implied_version(ContextOptions options, const DeviceState& device) noexcept {
    const auto at_least = [&](Version version) {
        options.version = std::max(options.version, version);
    };
    at_least(is_gles1(options)                              ? Version{1, 1}
             : options.api == Api::gles || options.no_error ? Version{2, 0}
                                                            : Version{1, 0});
    if (options.forward_compatible)
        at_least({3, 0});
    // 3.1 has no profiles, and may come without the old functions.
    if (options.profile == Profile::core ||
        (options.profile == Profile::compatibility && options.version == Version{3, 1}))
        at_least({3, 2});
    if (options.version < Version{3, 2} || !device.supports(Capability::core_profile))
        options.profile = Profile::any;
    return options;
}

Result<std::unique_ptr<NativeContext>> create_native(DeviceState& device, const PixelFormat& format,
                                                     ContextRecipe recipe) {
    ContextOptions& options = recipe.options;
    const bool open_profile = options.api == Api::opengl && options.profile == Profile::any &&
                              options.version >= Version{3, 2} &&
                              device.supports(Capability::core_profile);
    if (open_profile)
        options.profile = options.forward_compatible ? Profile::core : Profile::compatibility;
    auto native = device.create_native_context(format, recipe);
    if (!native && native.error().code == Errc::unsupported_version && open_profile &&
        options.profile != Profile::core) {
        options.profile = Profile::core;
        native = device.create_native_context(format, recipe);
    }
    return native;
}

} // namespace

Result<Context> create_context(const std::shared_ptr<DeviceState>& device,
                               const SharedFormat& format, const ContextOptions& options,
                               std::uintptr_t drawable) {
    auto valid = check_consistency(options);
    if (valid)
        valid = check_capabilities(*device, options);
    if (!valid)
        return std::move(valid).error();

    ContextRecipe recipe{with_implied_version(options, *device), nullptr, drawable};
    recipe.options.share = nullptr;
    std::unique_lock<std::mutex> share_lock;
    if (options.share) {
        ContextState* const share = Access::state(*options.share);
        if (share)
            share_lock = share->lock_if_alive();
        if (!share_lock)
            return dead_handle("share context");
        if (valid = check_share(*share, *device, options); !valid)
            return std::move(valid).error();
        recipe.share = share->handle;
    }
    auto native = blaming_attributes(options.native_attributes.count != 0, [&](bool with) {
        ContextRecipe attempt = recipe;
        if (!with)
            attempt.options.native_attributes = {};
        return create_native(*device, *format, attempt);
    });
    share_lock = {};
    if (!native)
        return device->confirms(api_capability(options)) ? std::move(native).error()
                                                         : device->lacks(api_capability(options));
    Context context = ContextState::create(device, format, *std::move(native), recipe.options);

    // A driver without the create_context extension cannot be told the version, so check it.
    if (!device->supports(Capability::core_profile) && recipe.options.version > Version{1, 0}) {
        auto info = Access::state(context)->describe();
        if (!info)
            return std::move(info).error();
        if (info->version < recipe.options.version)
            return version_refused(recipe.options, 0);
    }
    return context;
}

} // namespace glport::detail
