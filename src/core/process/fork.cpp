#include "core/process/fork.hpp"

#ifndef _WIN32
#include "core/process/exit_guard.hpp"
#include "core/process/log.hpp"
#include "os/copies.hpp"

#include <pthread.h>

#include <algorithm>
#endif

namespace glport::detail {

#ifdef _WIN32

bool drivers_are_inherited() noexcept {
    return false;
}

void note_device_opened() noexcept {}
void note_device_closed(Platform) noexcept {}

#else

namespace {

void after_fork_in_child() {
    reset_log_lock();
    SharedByCopies& shared = shared_by_copies();
    if (shared.devices == 0 && std::none_of(std::begin(calls_in_flight), std::end(calls_in_flight),
                                            [](const auto& calls) { return calls.any(); }))
        return;
    shared.drivers_inherited = true;
    // With no record and no count of its own, the thread never takes a quick path.
    this_thread() = {};
}

// The C library forgets the handler when a plug-in that holds it is unloaded.
[[gnu::constructor(102)]] void watch_for_fork() {
    reset_log_lock();
    pthread_atfork(nullptr, nullptr, after_fork_in_child);
}

} // namespace

bool drivers_are_inherited() noexcept {
    return shared_by_copies().drivers_inherited.load(std::memory_order_relaxed);
}

void note_device_opened() noexcept {
    ++shared_by_copies().devices;
}

// A headless display is never terminated, so the driver's threads for it stay.
void note_device_closed(Platform platform) noexcept {
    if (platform != Platform::headless)
        --shared_by_copies().devices;
}

#endif

} // namespace glport::detail
