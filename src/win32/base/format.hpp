#pragma once

#include <cstdarg>
#include <cstddef>
#include <optional>
#include <string>

namespace glport::win32 {

/// Microsoft's printf: %s is as wide as the format and %S the other kind, %l has 32 bits and %I64
/// has 64. Nothing for a bad format, or for a width or a number's precision above 2^24.
template <class Char>
std::optional<std::basic_string<Char>> print_to_string(const Char* format, va_list values) noexcept;

} // namespace glport::win32

/// The body of a variadic function: returns `call`, which finds the arguments in `values`.
#define GLPORT_RETURN_WITH_VALUES(last, call)                                                      \
    va_list values;                                                                                \
    va_start(values, last);                                                                        \
    const auto result = call;                                                                      \
    va_end(values);                                                                                \
    return result
