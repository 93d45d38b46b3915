#pragma once

// Drivers tear themselves down in exit handlers, while other threads and later destructors may
// still use glport. So glport registers a handler that runs before theirs, waits for the driver
// calls under way, and lets no new one start.

#include <glport/backend.hpp>

#include "core/process/fork.hpp"
#include "core/process/thread_state.hpp"

#include <atomic>
#include <memory>

namespace glport::detail {

// A count of calls under way, split so that threads do not share a cache line. The top bit of each
// part says that the process is exiting.
struct alignas(64) CallsInFlight {
    static constexpr int closed = INT32_MIN;

    /// A part that only this thread owns, or null if every one is taken.
    static CallsInFlight* take() noexcept;
    void give_back() noexcept { owned.store(false, std::memory_order_release); }

    // The owner's cheaper DriverCall, for a bind, where each locked instruction shows. Between
    // begin() and allowed() there must be a sequentially consistent read-modify-write: it is the
    // fence that lets the exit handler see the call, or the call see the closed calls.
    GLPORT_INLINE void begin() noexcept { owner_calls.store(true, std::memory_order_relaxed); }
    [[nodiscard]] GLPORT_INLINE bool allowed() const noexcept { return count >= 0; }
    GLPORT_INLINE void end() noexcept { owner_calls.store(false, std::memory_order_release); }
    /// For a call that has no read-modify-write of its own.
    GLPORT_INLINE void begin_with_fence() noexcept { owner_calls.exchange(true); }

    /// Whether a call is under way.
    [[nodiscard]] bool any() const noexcept { return (count & ~closed) != 0 || owner_calls; }

    std::atomic<bool> owner_calls{false};
    std::atomic<bool> owned{false};
    std::atomic<int> count{0};
    /// Spelled out, since MSVC warns of padding that alignas adds.
    char rest_of_line[56]{};
};
inline CallsInFlight calls_in_flight[256];

/// While one of these lives and is true, the drivers are in working order.
class DriverCall {
public:
    explicit DriverCall(const ThreadState& thread = this_thread()) noexcept
        : count_((thread.calls ? thread.calls : calls_in_flight)->count),
          allowed_(++count_ >= 0 && !drivers_are_inherited()) {}
    DriverCall(const DriverCall&) = delete;
    DriverCall& operator=(const DriverCall&) = delete;
    ~DriverCall() { count_.fetch_sub(1, std::memory_order_release); }

    explicit operator bool() const noexcept { return allowed_; }

private:
    std::atomic<int>& count_;
    bool allowed_;
};

/// Why a DriverCall is false: the process is exiting, or has inherited its drivers.
Error drivers_are_closed() noexcept;

/// The points up to which a driver may have registered more exit handlers. Its shader compiler does
/// so at the first drawing, and copying a bitmap is the only drawing that glport does.
enum class DriverStage { opened, context_created, context_bound, bitmap_drawn };

/// Puts glport's exit handler ahead of those. Cheap after the first time for each stage.
void install_exit_guard(Backend backend, DriverStage stage) noexcept;

void abandon(const void* native_object) noexcept;

/// Deletes a native object, or leaves it to the system if the drivers are closed.
template <class T>
void dispose(std::unique_ptr<T>& native_object) noexcept {
    if (const DriverCall call; call)
        native_object.reset();
    else
        abandon(native_object.release());
}

} // namespace glport::detail
