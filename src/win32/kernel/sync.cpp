#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "kernel/thread.hpp"
#include "kernel/wait.hpp"

#include <map>
#include <utility>

namespace glport::win32 {
namespace {

struct Event final : Waitable {
    Event(bool is_manual, bool is_set) : manual_reset(is_manual), set(is_set) {}
    const bool manual_reset;
    bool set;

    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override { return set; }
    bool acquire(DWORD /*thread_id*/) override {
        set = manual_reset;
        return false;
    }
};

struct Semaphore final : Waitable {
    Semaphore(LONG first_count, LONG most) : count(first_count), limit(most) {}
    LONG count;
    const LONG limit;

    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override { return count > 0; }
    bool acquire(DWORD /*thread_id*/) override {
        --count;
        return false;
    }
};

void abandon_mutexes_at_thread_exit();

struct Mutex final : Waitable {
    explicit Mutex(DWORD first_owner) : owner(first_owner), depth(first_owner ? 1 : 0) {}
    DWORD owner;
    unsigned depth;
    bool abandoned = false;

    [[nodiscard]] bool is_signaled(DWORD thread_id) const override {
        return depth == 0 || owner == thread_id;
    }
    bool acquire(DWORD thread_id) override {
        owner = thread_id;
        ++depth;
        return std::exchange(abandoned, false);
    }
    void will_wait() override { abandon_mutexes_at_thread_exit(); }
};

struct Mutexes : std::vector<std::weak_ptr<Mutex>> {};

void abandon_mutexes_at_thread_exit() {
    thread_local bool arranged = false;
    if (std::exchange(arranged, true))
        return;
    at_thread_exit([] {
        const auto lock = lock_system();
        for (const auto& known : immortal<Mutexes>()) {
            const auto mutex = known.lock();
            if (!mutex || mutex->depth == 0 || mutex->owner != GetCurrentThreadId())
                continue;
            mutex->depth = 0;
            mutex->abandoned = true;
            mutex->release_waiters();
        }
    });
}

struct Names : std::map<std::wstring, std::weak_ptr<Waitable>> {};

template <class T, class... Arguments>
HANDLE create(const wchar_t* name, Arguments... arguments) {

    return guarded([&]() -> HANDLE {
        std::shared_ptr<Waitable> object = std::make_shared<T>(arguments...);
        DWORD code = ERROR_SUCCESS;
        if (name && *name) {
            const auto lock = lock_system();
            auto& names = immortal<Names>();
            std::erase_if(names, [](const auto& entry) { return entry.second.expired(); });
            if (const auto existing = names[name].lock()) {
                object = std::dynamic_pointer_cast<T>(existing);
                code = ERROR_ALREADY_EXISTS;
            } else {
                names[name] = object;
            }
        }
        return object ? fail(code, add_object(object)) : fail<HANDLE>(ERROR_INVALID_HANDLE);
    });
}

BOOL set_event(HANDLE handle, bool set) {
    const auto event = find_handle<Event>(handle);
    if (!event)
        return fail(ERROR_INVALID_HANDLE);
    const auto lock = lock_system();
    event->set = set;
    event->release_waiters();
    return TRUE;
}

std::recursive_mutex& mutex_in(LPCRITICAL_SECTION section) {
    static_assert(sizeof(std::recursive_mutex) <= sizeof(CRITICAL_SECTION));
    return *std::launder(reinterpret_cast<std::recursive_mutex*>(section));
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

HANDLE CreateEventW(LPSECURITY_ATTRIBUTES /*security*/, BOOL manual_reset, BOOL set, LPCWSTR name) {
    return create<Event>(name, manual_reset != FALSE, set != FALSE);
}

HANDLE CreateEventA(LPSECURITY_ATTRIBUTES security, BOOL manual_reset, BOOL set, LPCSTR name) {
    return guarded([&] { return CreateEventW(security, manual_reset, set, widen(name).c_str()); });
}

BOOL SetEvent(HANDLE event) {
    return set_event(event, true);
}

BOOL ResetEvent(HANDLE event) {
    return set_event(event, false);
}

HANDLE CreateSemaphoreW(LPSECURITY_ATTRIBUTES /*security*/, LONG count, LONG limit, LPCWSTR name) {
    if (limit <= 0 || count < 0 || count > limit)
        return fail<HANDLE>(ERROR_INVALID_PARAMETER);
    return create<Semaphore>(name, count, limit);
}

HANDLE CreateSemaphoreA(LPSECURITY_ATTRIBUTES security, LONG count, LONG limit, LPCSTR name) {
    return guarded([&] { return CreateSemaphoreW(security, count, limit, widen(name).c_str()); });
}

BOOL ReleaseSemaphore(HANDLE handle, LONG count, LPLONG former_count) {
    const auto semaphore = find_handle<Semaphore>(handle);
    if (!semaphore || count <= 0)
        return fail(semaphore ? ERROR_INVALID_PARAMETER : ERROR_INVALID_HANDLE);
    const auto lock = lock_system();
    if (count > semaphore->limit - semaphore->count)
        return fail(ERROR_TOO_MANY_POSTS);
    if (former_count)
        *former_count = semaphore->count;
    semaphore->count += count;
    semaphore->release_waiters();
    return TRUE;
}

HANDLE CreateMutexW(LPSECURITY_ATTRIBUTES /*security*/, BOOL owned, LPCWSTR name) {
    HANDLE handle = create<Mutex>(name, owned ? GetCurrentThreadId() : 0);
    return guarded([&] {
        abandon_mutexes_at_thread_exit();
        const auto lock = lock_system();
        auto& mutexes = immortal<Mutexes>();
        std::erase_if(mutexes, [](const auto& mutex) { return mutex.expired(); });
        if (GetLastError() == ERROR_SUCCESS)
            mutexes.emplace_back(find_handle<Mutex>(handle));
        return handle;
    });
}

HANDLE CreateMutexA(LPSECURITY_ATTRIBUTES security, BOOL owned, LPCSTR name) {
    return guarded([&] { return CreateMutexW(security, owned, widen(name).c_str()); });
}

BOOL ReleaseMutex(HANDLE handle) {
    const auto mutex = find_handle<Mutex>(handle);
    if (!mutex)
        return fail(ERROR_INVALID_HANDLE);
    const auto lock = lock_system();
    if (mutex->depth == 0 || mutex->owner != GetCurrentThreadId())
        return fail(ERROR_NOT_OWNER);
    --mutex->depth;
    mutex->release_waiters();
    return TRUE;
}

void InitializeCriticalSection(LPCRITICAL_SECTION section) {
    new (section) std::recursive_mutex;
}

BOOL InitializeCriticalSectionAndSpinCount(LPCRITICAL_SECTION section, DWORD /*spins*/) {
    InitializeCriticalSection(section);
    return TRUE;
}

void EnterCriticalSection(LPCRITICAL_SECTION section) {
    mutex_in(section).lock();
}

BOOL TryEnterCriticalSection(LPCRITICAL_SECTION section) {
    return mutex_in(section).try_lock();
}

void LeaveCriticalSection(LPCRITICAL_SECTION section) {
    mutex_in(section).unlock();
}

void DeleteCriticalSection(LPCRITICAL_SECTION section) {
    mutex_in(section).~recursive_mutex();
}
