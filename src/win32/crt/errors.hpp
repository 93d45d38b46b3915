#pragma once

#include <cerrno>
#include <exception>

namespace glport::win32 {

template <class T>
T fail_with_errno(int code, T result) noexcept {
    errno = code;
    return result;
}

/// For the functions that return an errno_t.
inline int fail_with_errno(int code) noexcept {
    return fail_with_errno(code, code);
}

/// As `guarded`, for the C runtime.
template <class T, class Body>
T guarded_with_errno(T failure, Body body) noexcept {
    try {
        return body();
    } catch (const std::exception&) {
        return fail_with_errno(ENOMEM, failure);
    }
}

} // namespace glport::win32
