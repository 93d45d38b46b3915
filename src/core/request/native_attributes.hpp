#pragma once

#include "core/state/device_state.hpp"
#include "support/text.hpp"

namespace glport::detail {

inline Result<void> check_attributes(const DeviceState& device, NativeAttributes list) noexcept {
    if (list.count == 0)
        return {};
    if (!list.items || list.count > max_native_attributes)
        return refusal(
            Errc::invalid_argument,
            "the list of native attributes is null, or its count of {} is beyond the limit of {}",
            list.count, max_native_attributes);
    return device.require(Capability::native_attributes);
}

/// Calls `create(true)`. Drivers give one error for many causes, so after a failure with native
/// attributes, `create(false)` goes without them to learn whether they are to blame.
template <class Create>
auto blaming_attributes(bool has_attributes, Create create) -> decltype(create(true)) {
    auto made = create(true);
    if (made || !has_attributes || made.error().code == Errc::invalid_argument ||
        made.error().code == Errc::unsupported || !create(false))
        return made;
    return native_error(
        Errc::invalid_argument, made.error().native_code,
        "the driver refuses the native attributes; check them against DeviceInfo::extensions");
}

} // namespace glport::detail
