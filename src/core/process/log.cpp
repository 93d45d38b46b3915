#include "core/process/log.hpp"

#include <glport/log.hpp>

#include "support/immortal.hpp"
#include "support/text.hpp"

#include <cstdio>
#include <cstdlib>
#include <mutex>

namespace glport::detail {
namespace {

struct Log {
    std::recursive_mutex mutex;
    LogCallback callback = nullptr;
    void* user = nullptr;
    bool in_callback = false;
};

} // namespace

void write_log(const std::string& message) noexcept {
    auto& log = immortal<Log>();
    const std::lock_guard lock(log.mutex);
    // A callback that calls glport would otherwise be told of the same drift without end.
    if (log.in_callback)
        return;
    log.in_callback = true;
    if (log.callback)
        log.callback(message.c_str(), log.user);
    else
        std::fprintf(stderr, "glport: %s\n", message.c_str());
    log.in_callback = false;
}

void reset_log_lock() noexcept {
    auto& log = immortal<Log>();
    new (&log.mutex) std::recursive_mutex;
    log.in_callback = false;
}

void read_debug_variable() noexcept {
    const char* variable = std::getenv("GLPORT_DEBUG");
    const std::string_view value = variable ? variable : "";
    debug_flag = value.find_first_not_of("0 \t\r\n") != std::string_view::npos;
}

void report_failure(const char* call, const Error& error) noexcept {
    write_log(text("{} failed: {}: {}", call, to_string(error.code), error.message));
}

} // namespace glport::detail

void glport::set_log_callback(LogCallback callback, void* user) noexcept {
    auto& log = detail::immortal<detail::Log>();
    const std::lock_guard lock(log.mutex);
    log.callback = callback;
    log.user = user;
}
