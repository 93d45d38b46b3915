#include "core/process/exit_guard.hpp"

#include "os/unloading.hpp"
#include "support/text.hpp"

#include <chrono>
#include <new>
#include <thread>

namespace glport::detail {
namespace {

void close_gate() {
    if (module_is_unloading)
        return;
    bool was_closed = false;
    for (auto& counter : gate_counters)
        was_closed = counter.calls.fetch_or(GateCounter::closed) < 0;
    if (was_closed)
        return;
    // Bounded, since the call under way may be the one that called exit, or one that never returns.
    using namespace std::chrono_literals;
    const auto deadline = std::chrono::steady_clock::now() + 5s;
    for (auto& counter : gate_counters)
        while ((counter.calls != GateCounter::closed || counter.owner_calls) &&
               std::chrono::steady_clock::now() < deadline)
            std::this_thread::sleep_for(100us);
}

} // namespace

GateCounter* GateCounter::take() noexcept {
    for (auto& counter : gate_counters)
        if (!counter.owned && !counter.owned.exchange(true))
            return &counter;
    return nullptr;
}

Error process_is_exiting() noexcept {
    return refusal(Errc::device_lost, "the process is exiting, and the driver is shutting down; "
                                      "finish GL work before main returns");
}

void close_gate_before_driver_exits(Backend backend, DriverStage stage) noexcept {
    static std::atomic<unsigned> registered{0};
    const unsigned bit = 1U << (static_cast<unsigned>(backend) * 4 + static_cast<unsigned>(stage));
    if ((registered.fetch_or(bit) & bit) == 0)
        call_at_exit_or_unload<close_gate>();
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
