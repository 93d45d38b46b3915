#pragma once

#include <glport/result.hpp>

#include <doctest/doctest.h>

#include <stdexcept>
#include <string>
#include <type_traits>

namespace test {

/// A truth value that says what was seen. Give it to CHECK or REQUIRE.
struct [[nodiscard]] Finding {
    bool holds = true;
    std::string seen;

    explicit operator bool() const { return holds; }
};

inline std::string describe(const glport::Error& error) {
    return std::string(to_string(error.code)) + " (" + error.message + ")";
}

template <class T>
Finding succeeds(const glport::Result<T>& result) {
    return result ? Finding{true, "success"} : Finding{false, describe(result.error())};
}

inline Finding mentions(const std::string& text, const std::string& part) {
    return {text.find(part) != std::string::npos, "'" + part + "' in '" + text + "'"};
}

/// The call failed with this code, and its message is not empty and contains `naming`.
template <class T>
Finding fails(const glport::Result<T>& result, glport::Errc code, const std::string& naming = {}) {
    if (result)
        return {false, "success"};
    const glport::Error& error = result.error();
    return {error.code == code && !error.message.empty() && mentions(error.message, naming).holds,
            describe(error) + (naming.empty() ? "" : ", to name '" + naming + "'")};
}

/// Ends the test unless the finding holds. Unlike REQUIRE, safe on threads that run at once.
inline void must(const Finding& finding, const char* file = __builtin_FILE(),
                 int line = __builtin_LINE()) {
    if (!finding)
        throw std::runtime_error(file + (":" + std::to_string(line)) + ": " + finding.seen);
}

/// The value of a call that has to work.
template <class T>
T must(glport::Result<T> result, const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    must(succeeds(result), file, line);
    if constexpr (!std::is_void_v<T>)
        return std::move(result).value();
}

} // namespace test

template <>
struct doctest::StringMaker<test::Finding> {
    static String convert(const test::Finding& finding) { return finding.seen.c_str(); }
};
