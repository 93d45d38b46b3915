#pragma once

#include <glport/result.hpp>

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace glport::detail {

/// Empty if memory runs out, so that building an error message can never be a second failure.
std::string format_text(const char* pattern, fmt::format_args arguments) noexcept;

template <class... Arguments>
std::string text(const char* pattern, const Arguments&... arguments) noexcept {
    return format_text(pattern, fmt::make_format_args(arguments...));
}

template <class... Arguments>
Error native_error(Errc code, std::int64_t native_code, const char* pattern,
                   const Arguments&... arguments) noexcept {
    return {code, native_code, text(pattern, arguments...)};
}

template <class... Arguments>
Error refusal(Errc code, const char* pattern, const Arguments&... arguments) noexcept {
    return native_error(code, 0, pattern, arguments...);
}

/// Whether a space-separated list, which may be null, holds this whole word.
bool has_word(const char* list, std::string_view word) noexcept;

inline std::string or_empty(const char* string) {
    return string ? string : "";
}

} // namespace glport::detail
