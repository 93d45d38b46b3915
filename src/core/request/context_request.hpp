#pragma once

#include "core/state/device_state.hpp"

namespace glport::detail {

/// Checks the request against G10 and has the backend make it. `drawable` may be 0.
Result<Context> create_context(const std::shared_ptr<DeviceState>& device,
                               const SharedFormat& format, const ContextOptions& options,
                               std::uintptr_t drawable);

} // namespace glport::detail
