/// \file
/// What every call that can fail returns.

#pragma once

#include <glport/error.hpp>

#include <optional>
#include <utility>

namespace glport {

template <class T>
class Result;

/// Success or an Error, spelled like std::expected.
template <>
class [[nodiscard]] Result<void> {
public:
    // Not defaulted: `return {};` would then zero the unused Error on every bind.
    /// Success.
    Result() noexcept {} // NOLINT(modernize-use-equals-default)
    /// Failure.
    Result(Error error) noexcept : error_(std::move(error)) {}

    /// Whether the call worked.
    [[nodiscard]] bool has_value() const noexcept { return !error_.has_value(); }
    /// Whether the call worked.
    explicit operator bool() const noexcept { return has_value(); }

    /// Why the call failed. Only for a result that did.
    [[nodiscard]] const Error& error() const& noexcept { return *error_; }
    /// The same, moved out of a temporary.
    [[nodiscard]] Error&& error() && noexcept { return std::move(*error_); }

private:
    std::optional<Error> error_;
};

/// A T or an Error. Reading the value of a failed result neither throws nor aborts: it gives an
/// empty T, and calls on an empty handle fail with Errc::invalid_handle.
///
/// Test it and read its error as with `Result<void>`: has_value(), `operator bool` and error().
template <class T>
class [[nodiscard]] Result : private Result<void> {
public:
    /// Success, with its value.
    Result(T value) noexcept : value_(std::move(value)) {}
    /// Failure.
    Result(Error error) noexcept : Result<void>(std::move(error)) {}

    using Result<void>::has_value;
    using Result<void>::operator bool;
    using Result<void>::error;

    /// The value, which is empty after a failure.
    T& value() & noexcept { return value_; }
    /// The value, which is empty after a failure.
    [[nodiscard]] const T& value() const& noexcept { return value_; }
    /// The value, moved out, so that `for (auto& format : *device.formats())` does not dangle.
    T value() && noexcept { return std::move(value_); }

    /// As value().
    T& operator*() & noexcept { return value_; }
    /// As value().
    const T& operator*() const& noexcept { return value_; }
    /// As value().
    T operator*() && noexcept { return std::move(value_); }
    /// Reaches the value's members.
    T* operator->() noexcept { return &value_; }
    /// Reaches the value's members.
    const T* operator->() const noexcept { return &value_; }

    /// The value, or `fallback` after a failure.
    [[nodiscard]] T value_or(T fallback) const& { return has_value() ? value_ : fallback; }
    /// The same, moved out of a temporary.
    T value_or(T fallback) && { return has_value() ? std::move(value_) : std::move(fallback); }

private:
    T value_{};
};

} // namespace glport
