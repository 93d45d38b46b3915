#pragma once

#include <glport/glport.h>
#include <glport/result.hpp>

#include <exception>
#include <new>
#include <string_view>

namespace glport::detail::c_api {

/// Keeps the cause for this thread, and gives the status.
glport_status fail(Errc code, std::string_view message, std::int64_t native_code = 0) noexcept;

inline glport_status fail(const Error& error) noexcept {
    return fail(error.code, error.message, error.native_code);
}

inline glport_status status_of(const Result<void>& result) noexcept {
    return result ? GLPORT_OK : fail(result.error());
}

/// The error of a forked child that has inherited a running driver, or else GLPORT_OK. Such a child
/// must throw nothing: once a driver has compiled shaders, the unwinder takes a lock, which another
/// thread may have held at the fork.
glport_status status_after_fork() noexcept;

/// Runs the body of a C function, which throws an Error to fail.
template <class Work>
glport_status call(Work&& work) noexcept {
    if (const glport_status status = status_after_fork(); status != GLPORT_OK)
        return status;
    try {
        work();
        return GLPORT_OK;
    } catch (const Error& error) {
        return fail(error);
    } catch (const std::bad_alloc&) {
        return fail(Errc::out_of_memory, "out of memory");
    } catch (const std::exception& exception) {
        return fail(Errc::driver_error, exception.what());
    }
}

[[noreturn]] inline void refuse(Errc code, std::string message) {
    throw Error{code, 0, std::move(message)};
}

template <class T>
T take(Result<T> result) {
    if (!result)
        throw std::move(result).error();
    if constexpr (!std::is_void_v<T>)
        return std::move(result).value();
}

} // namespace glport::detail::c_api
