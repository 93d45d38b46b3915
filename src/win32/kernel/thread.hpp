#pragma once

#include <windef.h>

#include <sys/types.h>

#include <functional>
#include <memory>

namespace glport::win32 {

/// Runs `action` when the calling thread ends, whoever started it: after glport has released its
/// context, and before its handle is signaled. exit() runs none, so static destructors find all
/// as it was.
void at_thread_exit(std::function<void()> action);

/// What the program has asked for a thread. It needs the system lock.
struct Scheduling {
    /// 0 before the thread has started and after it has ended.
    pid_t task = 0;
    int priority = 0;
    /// 0 until it is set.
    DWORD_PTR affinity = 0;

    void apply_priority() const;
    void apply_affinity() const;
};

/// Takes GetCurrentThread() too. Null, with the last error set, for a bad handle.
std::shared_ptr<Scheduling> find_scheduling(HANDLE thread);

} // namespace glport::win32
