#include "kernel/wait.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"

#include <pthread.h>

#include <algorithm>
#include <condition_variable>

namespace glport::win32 {

struct Wait {
    const Waitables& objects;
    const bool all;
    const DWORD thread_id = GetCurrentThreadId();
    DWORD result = WAIT_TIMEOUT;
    std::condition_variable ended;

    ~Wait() {
        for (const auto& object : objects)
            std::erase(object->waits_, this);
    }

    bool try_to_end() {
        const auto signaled = [&](const auto& object) { return object->is_signaled(thread_id); };
        if (all && std::all_of(objects.begin(), objects.end(), signaled)) {
            result = WAIT_OBJECT_0;
            for (const auto& object : objects)
                result |= object->acquire(thread_id) ? WAIT_ABANDONED_0 : 0;
        } else if (const auto first = std::find_if(objects.begin(), objects.end(), signaled);
                   !all && first != objects.end()) {
            result = (*first)->acquire(thread_id) ? WAIT_ABANDONED_0 : WAIT_OBJECT_0;
            result += static_cast<DWORD>(first - objects.begin());
        }
        return result != WAIT_TIMEOUT;
    }

    void block(Lock& lock, Deadline deadline) {
        for (const auto& object : objects)
            object->waits_.push_back(this);
        ended.wait_until(lock, deadline, [&] { return result != WAIT_TIMEOUT; });
    }
};

namespace {

struct System {
    std::mutex mutex;
};

// A child has only the forking thread, and its static destructors may need these locks.
[[gnu::constructor]] void hold_locks_across_fork() {
    const auto unlock = [] {
        handle_table_mutex().unlock();
        immortal<System>().mutex.unlock();
    };
    pthread_atfork(
        [] {
            immortal<System>().mutex.lock();
            handle_table_mutex().lock();
        },
        unlock, unlock);
}

} // namespace

Lock lock_system() {
    return Lock(immortal<System>().mutex);
}

Deadline deadline_after(DWORD milliseconds) {
    return milliseconds == INFINITE ? never
                                    : Clock::now() + std::chrono::milliseconds(milliseconds);
}

void Waitable::release_waiters() {
    for (Wait* wait : waits_) {
        if (wait->result == WAIT_TIMEOUT && wait->try_to_end())
            wait->ended.notify_one();
    }
}

bool find_waitables(DWORD count, const HANDLE* handles, Waitables& found) {
    if (count > 0 && !handles)
        return fail<bool>(ERROR_NOACCESS);
    for (DWORD index = 0; index < count; ++index) {
        found.push_back(find_handle<Waitable>(handles[index]));
        if (!found.back())
            return fail<bool>(ERROR_INVALID_HANDLE);
    }
    return true;
}

DWORD wait_for(Lock& lock, const Waitables& objects, bool all, Deadline deadline) {
    for (const auto& object : objects) {
        if (all && std::count(objects.begin(), objects.end(), object) > 1)
            return fail(ERROR_INVALID_PARAMETER, WAIT_FAILED);
        object->will_wait();
    }
    Wait wait{objects, all};
    if (!wait.try_to_end() && deadline > Clock::now())
        wait.block(lock, deadline);
    return wait.result;
}

} // namespace glport::win32

using namespace glport::win32;

DWORD WaitForMultipleObjects(DWORD count, const HANDLE* handles, BOOL all, DWORD milliseconds) {
    if (count == 0 || count > MAXIMUM_WAIT_OBJECTS)
        return fail(ERROR_INVALID_PARAMETER, WAIT_FAILED);
    return guarded(
        [&] {
            Waitables objects;
            if (!find_waitables(count, handles, objects))
                return WAIT_FAILED;
            auto lock = lock_system();
            return wait_for(lock, objects, all, deadline_after(milliseconds));
        },
        WAIT_FAILED);
}

DWORD WaitForSingleObject(HANDLE object, DWORD milliseconds) {
    return WaitForMultipleObjects(1, &object, FALSE, milliseconds);
}

DWORD WaitForSingleObjectEx(HANDLE object, DWORD milliseconds, BOOL /*alertable*/) {
    return WaitForSingleObject(object, milliseconds);
}

DWORD WaitForMultipleObjectsEx(DWORD count, const HANDLE* handles, BOOL all, DWORD milliseconds,
                               BOOL /*alertable*/) {
    return WaitForMultipleObjects(count, handles, all, milliseconds);
}

BOOL CloseHandle(HANDLE object) {
    if (object == GetCurrentProcess() || object == GetCurrentThread())
        return TRUE;
    return take_handle<Waitable>(object) ? TRUE : fail(ERROR_INVALID_HANDLE);
}
