#pragma once

// A thread's binding: glport's record of it, kept in step with the driver.

#include "core/process/thread_state.hpp"

#include <glport/result.hpp>

namespace glport::detail {

/// What a bind asks for. A null pointer stands for an empty handle.
struct Target {
    ContextState* context = nullptr;
    SurfaceState* draw = nullptr;
    SurfaceState* read = nullptr;
    bool surfaceless = false;
};

/// Any bind, with W11 on failure. `taken` is what the caller has already claimed or pinned for it.
Result<void> bind(ThreadState& thread, const Target& target, Binding taken = {}) noexcept;

/// W11: leaves nothing current, lets go of what was taken for the bind, and returns the error.
Result<void> fail_bind(ThreadState& thread, const Binding& taken, Error error) noexcept;

/// The same for a failure in the driver, which may have an end of the window or context behind it.
Result<void> fail_native_bind(ThreadState& thread, const Binding& taken, Error error) noexcept;

/// Has the driver take up a new size, if the binding holds a stale drawable.
Result<void> rebind_if_stale(ThreadState& thread) noexcept;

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
