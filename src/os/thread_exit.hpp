#pragma once

namespace glport::detail {

/// Has on_thread_exit called on this thread when it ends, while its drivers still work, whoever
/// started it. Call it again if the thread goes on after that. False if the system refuses.
bool watch_thread_exit() noexcept;

/// Defined by the core.
void on_thread_exit() noexcept;

} // namespace glport::detail
