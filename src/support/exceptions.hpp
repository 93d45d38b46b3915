#pragma once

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

} // namespace glport::detail
