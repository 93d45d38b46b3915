#pragma once

// What every public function does around its work.

#include "core/binding/drift.hpp"
#include "core/process/exit_guard.hpp"
#include "core/process/log.hpp"
#include "core/state/access.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {

/// For calls that also work while the process exits.
template <class Work>
auto api_call(const char* name, Work&& work) noexcept -> decltype(work()) {
    return logged(name, [&] { return without_exceptions(work); });
}

/// For calls that need the driver.
template <class Work>
auto driver_api_call(const char* name, Work&& work) noexcept -> decltype(work()) {
    return api_call(name, [&]() -> decltype(work()) {
        const DriverCall call;
        if (!call)
            return drivers_are_closed();
        return work();
    });
}

} // namespace glport::detail
