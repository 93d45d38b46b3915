#pragma once

// GLX and EGL cannot draw to the caller's memory, so a bitmap's drawable is an offscreen buffer
// that mirrors it. A helper context does the copying, which leaves the caller's GL state untouched.

#include "core/pixels/bitmap_memory.hpp"
#include "core/state/drawable_state.hpp"

namespace glport::detail {

/// The handle of the drawable's helper context, made on first use.
Result<void*> helper_context(DrawableState& drawable);

/// Brings the drawable up to date with the caller's memory. It may leave the helper current.
Result<void> mirror_in(DrawableState& drawable);

/// Writes what has been drawn and finished to the caller's memory. It needs the helper current.
/// `leaving` is as for BitmapMemory::write.
Result<void> mirror_out(DrawableState& drawable, bool leaving);

} // namespace glport::detail
