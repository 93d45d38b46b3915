#pragma once

// Getting what has been drawn to the screen, or to the caller's memory.

#include "core/state/surface_state.hpp"

#include <span>

namespace glport::detail {

Result<void> swap(ThreadState& thread, SurfaceState& surface, std::span<const Rect> damage);

/// For the thread's draw surface.
Result<void> flush(ThreadState& thread);

/// For the thread's draw surface, which is a window.
Result<int> buffer_age(DrawableState& drawable);

Result<void> set_swap_interval(const ThreadState& thread, SurfaceState& surface, int interval);

/// Copies a bitmap's drawable to the caller's memory, and leaves the driver's binding as it was.
Result<void> write_bitmap(DrawableState& drawable, bool leaving);

} // namespace glport::detail
