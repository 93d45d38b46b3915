#pragma once

#include "core/state/device_state.hpp"

namespace glport::detail {

/// The one chooser for every backend.
Result<PixelFormat> choose_format(DeviceState& device, const FormatRequest& request);

} // namespace glport::detail
