#pragma once

// Checks a request for a surface, and has the backend make it.

#include "core/state/device_state.hpp"

namespace glport::detail {

/// The limits in geometry.hpp. A window's samples do not count, since screens are large.
Result<void> check_size(Size size, int format_samples = 0) noexcept;

Result<Surface> create_window_surface(const std::shared_ptr<DeviceState>& device,
                                      const SharedFormat& format, const NativeWindow& window,
                                      const SurfaceOptions& options);
Result<Surface> create_offscreen_surface(const std::shared_ptr<DeviceState>& device,
                                         const SharedFormat& format, Size size,
                                         const SurfaceOptions& options);
Result<Surface> create_bitmap_surface(const std::shared_ptr<DeviceState>& device,
                                      const SharedFormat& format, const Bitmap& bitmap);

} // namespace glport::detail
