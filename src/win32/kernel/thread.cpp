#include "kernel/thread.hpp"

#include "base/last_error.hpp"
#include "kernel/wait.hpp"

#include <process.h>

#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <atomic>
#include <utility>

namespace glport::win32 {
namespace {

struct ExitActions {
    std::vector<std::function<void()>> list;
    bool postponed = false;
};

pthread_key_t exit_key();

void run_exit_actions(void* value) {
    auto* actions = static_cast<ExitActions*>(value);
    // Wait for the second round, by which the destructors of all other keys have run.
    const bool first_round = !std::exchange(actions->postponed, true);
    if (pthread_setspecific(exit_key(), actions) == 0 && first_round)
        return;
    while (!actions->list.empty()) {
        const auto action = std::move(actions->list.back());
        actions->list.pop_back();
        action();
    }
    pthread_setspecific(exit_key(), nullptr);
    delete actions;
}

pthread_key_t exit_key() {
    static const pthread_key_t key = [] {
        pthread_key_t created{};
        if (pthread_key_create(&created, run_exit_actions) != 0)
            throw std::bad_alloc();
        return created;
    }();
    return key;
}

DWORD new_thread_id() {
    static std::atomic<DWORD> latest{0x100};
    return latest += 4;
}

struct Latch final : Waitable {
    bool open = false;
    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override { return open; }
};

struct Thread final : Waitable {
    const DWORD id = new_thread_id();
    const std::shared_ptr<Latch> resumed = std::make_shared<Latch>();
    LPTHREAD_START_ROUTINE start = nullptr;
    void* argument = nullptr;
    DWORD exit_code = 0; // The thread's own until it has ended.
    bool ended = false;
    Scheduling scheduling;

    [[nodiscard]] bool is_signaled(DWORD /*thread_id*/) const override { return ended; }
};

thread_local DWORD own_id = 0;
thread_local Thread* own_thread = nullptr;

void* run_thread(void* reference) {
    const std::unique_ptr<std::shared_ptr<Thread>> owned(
        static_cast<std::shared_ptr<Thread>*>(reference));
    const auto thread = *owned;
    own_id = thread->id;
    own_thread = thread.get();
    at_thread_exit([thread] {
        own_thread = nullptr;
        const auto lock = lock_system();
        thread->ended = true;
        thread->scheduling.task = 0;
        thread->release_waiters();
    });
    {
        auto lock = lock_system();
        thread->scheduling.task = gettid();
        if (thread->scheduling.priority != THREAD_PRIORITY_NORMAL)
            thread->scheduling.apply_priority();
        thread->scheduling.apply_affinity();
        wait_for(lock, {thread->resumed}, false, never);
    }
    thread->exit_code = thread->start(thread->argument);
    return nullptr;
}

bool launch(const std::shared_ptr<Thread>& thread, SIZE_T stack_size) {
    auto reference = std::make_unique<std::shared_ptr<Thread>>(thread);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    // GL drivers expect the usual stack, so a request can only raise it.
    std::size_t usual_size = 0;
    pthread_attr_getstacksize(&attributes, &usual_size);
    pthread_attr_setstacksize(&attributes, std::max(usual_size, stack_size));
    pthread_t native{};
    auto* const passed = reference.release();
    const bool started = pthread_create(&native, &attributes, run_thread, passed) == 0;
    pthread_attr_destroy(&attributes);
    if (!started)
        reference.reset(passed);
    return started;
}

} // namespace

void at_thread_exit(std::function<void()> action) {
    auto* actions = static_cast<ExitActions*>(pthread_getspecific(exit_key()));
    if (!actions) {
        auto created = std::make_unique<ExitActions>();
        if (pthread_setspecific(exit_key(), created.get()) != 0)
            throw std::bad_alloc();
        actions = created.release();
    }
    actions->list.push_back(std::move(action));
}

std::shared_ptr<Scheduling> find_scheduling(HANDLE handle) {
    if (handle == GetCurrentThread()) {
        thread_local Scheduling of_foreign_thread;
        of_foreign_thread.task = gettid();
        return {std::shared_ptr<void>(), own_thread ? &own_thread->scheduling : &of_foreign_thread};
    }
    const auto thread = find_handle<Thread>(handle);
    if (!thread)
        return fail<std::shared_ptr<Scheduling>>(ERROR_INVALID_HANDLE);
    return {thread, &thread->scheduling};
}

} // namespace glport::win32

using namespace glport::win32;

HANDLE CreateThread(LPSECURITY_ATTRIBUTES /*security*/, SIZE_T stack_size,
                    LPTHREAD_START_ROUTINE start, LPVOID argument, DWORD flags, LPDWORD id) {
    if (!start)
        return fail<HANDLE>(ERROR_INVALID_PARAMETER);
    return guarded([&]() -> HANDLE {
        const auto thread = std::make_shared<Thread>();
        thread->start = start;
        thread->argument = argument;
        thread->resumed->open = (flags & CREATE_SUSPENDED) == 0;
        if (id)
            *id = thread->id;
        HANDLE handle = add_object(thread);
        if (launch(thread, stack_size))
            return handle;
        remove_object(handle);
        return fail<HANDLE>(ERROR_NOT_ENOUGH_MEMORY);
    });
}

DWORD ResumeThread(HANDLE handle) {
    const auto thread = find_handle<Thread>(handle);
    if (!thread)
        return fail<DWORD>(ERROR_INVALID_HANDLE, MAXDWORD);
    const auto lock = lock_system();
    const bool was_running = std::exchange(thread->resumed->open, true);
    thread->resumed->release_waiters();
    return was_running ? 0 : 1;
}

void ExitThread(DWORD code) {
    if (own_thread)
        own_thread->exit_code = code;
    pthread_exit(nullptr);
}

BOOL GetExitCodeThread(HANDLE handle, LPDWORD code) {
    const auto thread = find_handle<Thread>(handle);
    if (!thread || !code)
        return fail(thread ? ERROR_NOACCESS : ERROR_INVALID_HANDLE);
    const auto lock = lock_system();
    *code = thread->ended ? thread->exit_code : STILL_ACTIVE;
    return TRUE;
}

DWORD GetCurrentThreadId() {
    if (own_id == 0)
        own_id = new_thread_id();
    return own_id;
}

HANDLE GetCurrentThread() {
    return reinterpret_cast<HANDLE>(LONG_PTR{-2});
}

DWORD GetThreadId(HANDLE handle) {
    if (handle == GetCurrentThread())
        return GetCurrentThreadId();
    const auto thread = find_handle<Thread>(handle);
    return thread ? thread->id : fail<DWORD>(ERROR_INVALID_HANDLE);
}

BOOL SwitchToThread() {
    return sched_yield() == 0;
}

uintptr_t _beginthreadex(void* /*security*/, unsigned stack_size, unsigned (*start)(void*),
                         void* argument, unsigned flags, unsigned* id) {
    return reinterpret_cast<uintptr_t>(
        CreateThread(nullptr, stack_size, start, argument, flags, id));
}

void _endthreadex(unsigned code) {
    ExitThread(code);
}

uintptr_t _beginthread(void (*start)(void*), unsigned stack_size, void* argument) {
    struct Launch {
        void (*start)(void*);
        void* argument;
        HANDLE handle;
    };
    const auto run = [](void* passed) -> DWORD {
        const Launch own = *std::unique_ptr<Launch>(static_cast<Launch*>(passed));
        at_thread_exit([handle = own.handle] { CloseHandle(handle); });
        own.start(own.argument);
        return 0;
    };
    auto* passed = start ? new (std::nothrow) Launch{start, argument, nullptr} : nullptr;
    HANDLE handle = passed
                        ? CreateThread(nullptr, stack_size, run, passed, CREATE_SUSPENDED, nullptr)
                        : nullptr;
    if (!handle) {
        delete passed;
        errno = start ? EAGAIN : EINVAL;
        return UINTPTR_MAX;
    }
    passed->handle = handle;
    ResumeThread(handle);
    return reinterpret_cast<uintptr_t>(handle);
}

void _endthread() {
    ExitThread(0);
}
