#pragma once

// Where a driver lists what it cannot do, glport tries the thing once, when it is first asked for.
// An empty answer means that the trial itself failed, and proves nothing.

#include "core/state/device_state.hpp"

namespace glport::detail {

/// For Capability::gles1, gles2 or gles3.
std::optional<bool> makes_gles_context(const DeviceState& device, Capability version);

/// Whether a colour that is drawn offscreen with this format can be read back.
std::optional<bool> draws_offscreen(const DeviceState& device, const PixelFormat& format);

} // namespace glport::detail
