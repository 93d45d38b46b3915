#pragma once

// What every public function does around its work.

#include "core/process/exit_guard.hpp"
#include "core/process/log.hpp"
#include "support/text.hpp"

#include <exception>
#include <new>

namespace glport::detail {

/// Turns what the standard library may throw into an error.
template <class Work>
auto without_exceptions(Work&& work) noexcept -> decltype(work()) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        return Error{Errc::out_of_memory, 0, "out of memory"};
    } catch (const std::exception& exception) {
        return refusal(Errc::driver_error, "{}", exception.what());
    }
}

/// For calls that also work while the process exits.
template <class Work>
auto api_call(const char* name, Work&& work) noexcept -> decltype(work()) {
    const bool debugging = debug_enabled();
    if (debugging)
        report_drift(name);
    auto result = without_exceptions(work);
    if (debugging && !result)
        report_failure(name, result.error());
    return result;
}

/// For calls that need the driver.
template <class Work>
auto driver_api_call(const char* name, Work&& work) noexcept -> decltype(work()) {
    return api_call(name, [&]() -> decltype(work()) {
        const DriverCall call;
        if (!call)
            return process_is_exiting();
        return work();
    });
}

inline Error dead_handle(const char* kind) noexcept {
    return refusal(Errc::invalid_handle, "the {} handle is empty, moved from or destroyed", kind);
}

} // namespace glport::detail
