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
