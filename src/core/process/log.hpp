#pragma once

#include <glport/error.hpp>

#include <atomic>

namespace glport::detail {

inline std::atomic<bool> debug_flag{false};

inline bool debug_enabled() noexcept {
    return debug_flag.load(std::memory_order_relaxed);
}

void read_debug_variable() noexcept;

/// For when no other thread can be using the log, though one may have left it locked.
void reset_log_lock() noexcept;

void write_log(const std::string& message) noexcept;
void report_failure(const char* call, const Error& error) noexcept;

} // namespace glport::detail
