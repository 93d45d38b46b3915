#pragma once

namespace glport::win32 {

/// Turns what SDL has received into messages for the windows' threads. On SDL's thread.
void deliver_events();

} // namespace glport::win32
