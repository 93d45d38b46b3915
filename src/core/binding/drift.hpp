#pragma once

// Drift: glport's record of a thread's binding and the driver disagree, because other code has
// changed the binding.

#include <glport/current.hpp>

#include "core/process/log.hpp"
#include "core/process/thread_state.hpp"

namespace glport::detail {

/// What the driver has when it agrees with this record.
NativeBinding recorded_binding(const Binding& binding) noexcept;

/// A context that glport does not know agrees with an empty record.
bool record_matches(const ThreadState& thread, const NativeBinding& actual) noexcept;

/// Makes the record say what the driver has, and leaves the driver's binding as it is. A context
/// that glport does not know is recorded as none, and so is any after a failure.
Result<void> sync_record(ThreadState& thread, const NativeBinding& actual) noexcept;

/// G13: call before work that would change the binding unasked if the record were stale. Returns
/// what the driver has. Unless `record_matters`, the record outlasts another's context, whose owner
/// may yet put ours back.
NativeBinding follow_driver(ThreadState& thread, bool record_matters = true) noexcept;

/// Logs it if this thread has drifted.
void report_drift(const char* call) noexcept;

/// Runs `work`, and with GLPORT_DEBUG logs drift before it and a failure after it.
template <class Work>
auto logged(const char* call, Work&& work) noexcept -> decltype(work()) {
    const bool debugging = debug_enabled();
    if (debugging)
        report_drift(call);
    auto result = work();
    if (debugging && !result)
        report_failure(call, result.error());
    return result;
}

} // namespace glport::detail
