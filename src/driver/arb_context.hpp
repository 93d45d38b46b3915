#pragma once

// GLX and WGL have the same context extensions, with the same tokens under different prefixes.

#include "driver/driver.hpp"
#include "support/attribute_list.hpp"
#include "support/text.hpp"

#include <string>

namespace glport::detail {

inline Result<AttributeList<0>> arb_context_attributes(const ContextOptions& options) {
    constexpr int major_version = 0x2091, minor_version = 0x2092, context_flags = 0x2094;
    constexpr int debug_bit = 1, forward_compatible_bit = 2, robust_access_bit = 4;
    constexpr int profile_mask = 0x9126, core_bit = 1, compatibility_bit = 2, es_bit = 4;
    constexpr int reset_strategy = 0x8256, lose_context_on_reset = 0x8252;
    constexpr int release_behavior = 0x2097, release_none = 0;
    constexpr int no_error = 0x31B3;

    AttributeList<0> list;
    // Some drivers take an explicit 1.0 literally, and give their highest version only without it.
    if (options.version > Version{1, 0}) {
        list.add(major_version, options.version.major);
        list.add(minor_version, options.version.minor);
    }
    if (options.api == Api::gles)
        list.add(profile_mask, es_bit);
    else if (options.profile != Profile::any)
        list.add(profile_mask, options.profile == Profile::core ? core_bit : compatibility_bit);
    if (const int flags = (options.debug ? debug_bit : 0) |
                          (options.forward_compatible ? forward_compatible_bit : 0) |
                          (options.robust ? robust_access_bit : 0))
        list.add(context_flags, flags);
    if (options.robust)
        list.add(reset_strategy, lose_context_on_reset);
    if (options.release_behavior == ReleaseBehavior::none)
        list.add(release_behavior, release_none);
    if (options.no_error)
        list.add(no_error, 1);
    if (auto added = list.add(span_of(options.native_attributes)); !added)
        return std::move(added).error();
    return list;
}

/// A device whose features are named by the ARB and EXT extensions that GLX and WGL share.
class ArbDevice : public NativeDevice {
protected:
    using NativeDevice::NativeDevice;

    void declare_extensions(const std::string& prefix, const char* extensions,
                            bool can_create_with_attributes) {
        const auto has = [&](const char* name) { return has_word(extensions, prefix + name); };
        const bool attributes = can_create_with_attributes && has("ARB_create_context");
        const bool es = attributes && (has("EXT_create_context_es2_profile") ||
                                       has("EXT_create_context_es_profile"));
        declare(Capability::opengl, true);
        declare(Capability::shared_back_buffer, true);
        declare(Capability::core_profile, attributes && has("ARB_create_context_profile"));
        declare(Capability::gles1, attributes && has("EXT_create_context_es_profile"));
        declare(Capability::gles2, es);
        declare(Capability::gles3, es);
        declare(Capability::native_attributes, attributes);
        declare(Capability::debug_context, attributes);
        declare(Capability::forward_compatible, attributes);
        declare(Capability::no_error, attributes && has("ARB_create_context_no_error"));
        declare(Capability::robustness, attributes && has("ARB_create_context_robustness"));
        declare(Capability::flush_control, attributes && has("ARB_context_flush_control"));
        declare(Capability::adaptive_swap_interval,
                has("EXT_swap_control") && has("EXT_swap_control_tear"));
    }

    [[nodiscard]] bool creates_with_attributes() const noexcept {
        return supports(Capability::debug_context);
    }
};

} // namespace glport::detail
