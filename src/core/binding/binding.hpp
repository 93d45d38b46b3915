#pragma once

// A thread's binding: glport's record of it, kept in step with the driver.

#include "core/process/thread_state.hpp"

#include <glport/result.hpp>

namespace glport::detail {

/// W11: leaves nothing current, lets go of what was taken for the bind, and returns the error.
Result<void> fail_bind(ThreadState& thread, const Binding& taken, Error error) noexcept;

/// W10. The thread stays the holder of whatever is in `keep`.
Result<void> release_binding(ThreadState& thread, const Binding& keep = {}) noexcept;

/// These change the record alone.
void record_binding(ThreadState& thread, const Binding& next) noexcept;
void forget_binding(ThreadState& thread, const Binding& keep = {}) noexcept;
/// For after a failed with_context_current.
void forget_if_unbound(ThreadState& thread) noexcept;

/// G1: call before a thread first holds anything.
Result<void> watch_thread(ThreadState& thread) noexcept;

} // namespace glport::detail
