#pragma once

// EGL has no single-buffered windows. The program draws to a back buffer that it does not know of,
// and each flush shows that buffer and leaves it as it was.

#include "gdi/target.hpp"

namespace glport::win32 {

/// For a window that this thread is bound to, or that no thread is. The binding stays.
Result<void> show_front_buffer(Target& window) noexcept;

/// Call after a bind. glport's release at the end of a thread flushes, but does not swap.
void show_front_buffer_at_thread_exit();

} // namespace glport::win32
