#pragma once

#include <glport/result.hpp>

#include <cstdio>
#include <cstdlib>
#include <type_traits>

namespace sample {

[[noreturn]] inline void fail(const std::string& reason) {
    std::fprintf(stderr, "error: %s\n", reason.c_str());
    std::exit(EXIT_FAILURE);
}

/// The result's value. On an error the sample says why and ends.
template <class T>
T must(glport::Result<T> result) {
    if (!result)
        fail(result.error().message);
    if constexpr (!std::is_void_v<T>)
        return *std::move(result);
}

} // namespace sample
