#pragma once

// G15. A child of fork has its parent's connections, and locks that no thread is left to open. So
// if a driver was running or being called at the fork, glport calls no driver in the child, and
// takes no lock but the log's.

#include <glport/backend.hpp>

namespace glport::detail {

/// Whether this is such a child. All objects that exist are then its parent's.
bool drivers_are_inherited() noexcept;

/// A device's driver runs from the first of these until the second.
void note_device_opened() noexcept;
void note_device_closed(Platform platform) noexcept;

} // namespace glport::detail
