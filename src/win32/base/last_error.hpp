#pragma once

#include <winbase.h>
#include <winerror.h>

#include <glport/error.hpp>

#include <exception>

namespace glport::win32 {

/// Sets the thread's last error and returns `result`: `return fail<HDC>(ERROR_INVALID_HANDLE);`
template <class T = BOOL>
T fail(DWORD code, T result = T{}) noexcept {
    SetLastError(code);
    return result;
}

/// The code that Windows gives for the same fault.
DWORD windows_error(const Error& error) noexcept;
DWORD windows_error_from_errno(int code) noexcept;

/// Runs the body of an exported function, which must not throw at a C caller when memory or
/// threads run out. Not for bodies that call the application, whose exceptions are its own.
template <class Body, class T = decltype(std::declval<Body>()())>
T guarded(Body body, T failure = T{}) noexcept {
    try {
        return body();
    } catch (const std::exception&) {
        return fail<T>(ERROR_NOT_ENOUGH_MEMORY, failure);
    }
}

} // namespace glport::win32
