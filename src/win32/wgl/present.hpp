#pragma once

// The swaps that Windows has and GLX or EGL lack. A helper context does the work, to leave the
// program's state and object names alone. The thread's binding stays.

#include "gdi/target.hpp"

namespace glport::win32 {

/// Shows the back buffer and leaves it as it was. That serves PFD_SWAP_COPY, and each flush of a
/// single-buffered window on EGL, where the program draws to a back buffer that it does not know
/// of. For a window that this thread is bound to, or that no thread is.
Result<void> swap_and_keep(Target& window) noexcept;

/// For a thread that is not bound to the window while another is.
Result<void> swap_from_outside(Target& window) noexcept;

/// Call after a flush. On EGL no thread can reach another's back buffer, so this keeps a copy of
/// the frame if it looks as though another thread will swap.
void offer_frame(Target& window) noexcept;

/// Call after a bind. glport's release at the end of a thread flushes, but does not swap.
void show_front_buffer_at_thread_exit();

/// Makes the target's helper context if need be. Call it with the helper's mutex held.
Result<void> prepare_helper(Target& target) noexcept;

} // namespace glport::win32
