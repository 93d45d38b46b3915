#pragma once

#include "user/state/queue.hpp"

namespace glport::win32 {

/// The last step of an input message, on its thread. The focus or the capture may have moved since
/// it was queued, and the window has its say with WM_NCHITTEST and WM_SETCURSOR. Unlocks meanwhile.
MSG finish_input_message(Lock& lock, Queue& queue, MSG message, bool remove);

} // namespace glport::win32
