#pragma once

#include "base/handles.hpp"

#include <windef.h>

#include <chrono>
#include <mutex>
#include <vector>

namespace glport::win32 {

/// Guards every waitable object, message queue and window, so that a wait can span any of them.
/// It is never held across a call into the program, SDL, glport or the graphics parts.
using Lock = std::unique_lock<std::mutex>;
[[nodiscard]] Lock lock_system();

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;
inline constexpr Deadline never = Deadline::max();
Deadline deadline_after(DWORD milliseconds);

struct Wait;

/// What CloseHandle takes and the wait functions wait for. Every member needs the system lock.
class Waitable : public Object {
public:
    [[nodiscard]] virtual bool is_signaled(DWORD thread_id) const = 0;
    /// Does what a wait that ends on the object does to it. True if its owner had abandoned it.
    virtual bool acquire(DWORD /*thread_id*/) { return false; }
    /// Called on a thread that is about to wait for the object.
    virtual void will_wait() {}

    /// Ends at once the waits that can end, so that a signal counts even if it is taken back
    /// before those threads run.
    void release_waiters();

private:
    friend struct Wait;
    std::vector<Wait*> waits_;
};

using Waitables = std::vector<std::shared_ptr<Waitable>>;

/// False, with the last error set, if a handle is not one that can be waited for.
bool find_waitables(DWORD count, const HANDLE* handles, Waitables& found);

/// Returns what WaitForMultipleObjects does.
DWORD wait_for(Lock& lock, const Waitables& objects, bool all, Deadline deadline);

} // namespace glport::win32
