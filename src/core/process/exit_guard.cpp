#include "core/process/exit_guard.hpp"

#include "os/unloading.hpp"
#include "support/text.hpp"

#include <chrono>
#include <new>
#include <thread>

namespace glport::detail {
namespace {

void stop_driver_calls() {
    if (module_is_unloading() || drivers_are_inherited())
        return;
    bool was_closed = false;
    for (auto& counter : calls_in_flight)
        was_closed = counter.count.fetch_or(CallsInFlight::closed) < 0;
    if (was_closed)
        return;
#ifdef _WIN32
    // A DLL's handlers run after ExitProcess has killed the other threads, whose calls never end.
    if (!module_is_program())
        return;
#endif
    // Bounded, since the call under way may be the one that called exit, or one that never returns.
    using namespace std::chrono_literals;
    const auto deadline = std::chrono::steady_clock::now() + 5s;
    for (auto& counter : calls_in_flight)
        while (counter.any() && std::chrono::steady_clock::now() < deadline)
            std::this_thread::sleep_for(100us);
}

} // namespace

CallsInFlight* CallsInFlight::take() noexcept {
    for (auto& counter : calls_in_flight)
        if (!counter.owned && !counter.owned.exchange(true))
            return &counter;
    return nullptr;
}

Error drivers_are_closed() noexcept {
    if (drivers_are_inherited())
        return refusal(Errc::device_lost,
                       "this process is a child of fork, and its parent was using a GL driver, "
                       "which does not survive that; fork before opening a device, or start the "
                       "worker with exec (in Python, the 'spawn' start method)");
    return refusal(Errc::device_lost, "the process is exiting, and the driver is shutting down; "
                                      "finish GL work before main returns");
}

void install_exit_guard(Backend backend, DriverStage stage) noexcept {
    static std::atomic<unsigned> registered{0};
    const unsigned bit = 1U << (static_cast<unsigned>(backend) * 4 + static_cast<unsigned>(stage));
    if ((registered.fetch_or(bit) & bit) == 0)
        call_at_exit_or_unload(stop_driver_calls);
}

// Kept reachable, so that leak checkers do not report what was left on purpose.
void abandon(const void* native_object) noexcept {
    struct Node {
        const void* object;
        Node* next;
    };
    static std::atomic<Node*> abandoned{nullptr};
    if (auto* node = new (std::nothrow) Node{native_object, nullptr})
        node->next = abandoned.exchange(node);
}

} // namespace glport::detail
