#pragma once

namespace glport::detail {

using ThreadExitHandler = void (*)() noexcept;

/// Has `handler` called on this thread when it ends, whoever started it: while its drivers still
/// work, and after its thread_local destructors where the system allows. The library has one
/// handler, which null leaves as it is. Call this again if the thread goes on after that.
/// False if the system refuses.
bool watch_thread_exit(ThreadExitHandler handler) noexcept;

} // namespace glport::detail
