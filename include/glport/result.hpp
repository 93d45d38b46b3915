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
    Result() noexcept {} // NOLINT(modernize-use-equals-default)
    Result(Error error) noexcept : error_(std::move(error)) {}

    [[nodiscard]] bool has_value() const noexcept { return !error_.has_value(); }
    explicit operator bool() const noexcept { return has_value(); }

    /// Only for a result that failed.
    [[nodiscard]] const Error& error() const& noexcept { return *error_; }
    [[nodiscard]] Error&& error() && noexcept { return std::move(*error_); }

private:
    std::optional<Error> error_;
};

/// A T or an Error. Reading the value of a failed result neither throws nor aborts: it gives an
/// empty T, and calls on an empty handle fail with Errc::invalid_handle.
template <class T>
class [[nodiscard]] Result : private Result<void> {
public:
    Result(T value) noexcept : value_(std::move(value)) {}
    Result(Error error) noexcept : Result<void>(std::move(error)) {}

    using Result<void>::has_value;
    using Result<void>::operator bool;
    using Result<void>::error;

    T& value() & noexcept { return value_; }
    [[nodiscard]] const T& value() const& noexcept { return value_; }
    // By value, so that `for (auto& format : *device.formats())` does not dangle.
    T value() && noexcept { return std::move(value_); }

    T& operator*() & noexcept { return value_; }
    const T& operator*() const& noexcept { return value_; }
    T operator*() && noexcept { return std::move(value_); }
    T* operator->() noexcept { return &value_; }
    const T* operator->() const noexcept { return &value_; }

    [[nodiscard]] T value_or(T fallback) const& { return has_value() ? value_ : fallback; }
    T value_or(T fallback) && { return has_value() ? std::move(value_) : std::move(fallback); }

private:
    T value_{};
};

} // namespace glport
