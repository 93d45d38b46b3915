#include "wgl/owner_thread.hpp"

#include "os/unloading.hpp"

#include <atomic>

namespace glport::detail::wgl {
namespace {

/// With no destructor, because static objects may still be dropped after it would have run.
struct Owner {
    SRWLOCK turn = SRWLOCK_INIT;
    std::atomic<HANDLE> thread = nullptr;
    HANDLE asked = nullptr;
    HANDLE done = nullptr;
    void (*task)(void*) noexcept = nullptr;
    void* argument = nullptr;
};
constinit Owner owner;

DWORD WINAPI serve_as_owner(void*) {
    for (;;) {
        if (MsgWaitForMultipleObjects(1, &owner.asked, FALSE, INFINITE, QS_ALLINPUT) ==
            WAIT_OBJECT_0) {
            owner.task(owner.argument);
            SetEvent(owner.done);
        }
        for (MSG message; PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE);)
            DispatchMessageW(&message);
    }
}

/// ExitProcess ends it before a DLL's destructors run, perhaps with `turn` taken.
bool owner_lives() noexcept {
    HANDLE thread = owner.thread;
    return thread && WaitForSingleObject(thread, 0) == WAIT_TIMEOUT;
}

// A thread needs the loader lock to end, so FreeLibrary cannot wait for that. Instead the thread
// leaves this module's code for good in the very call that says so, and ends inside the system's.
void leave_module(void*) noexcept {
    QueueUserAPC(reinterpret_cast<PAPCFUNC>(reinterpret_cast<void (*)()>(ExitThread)),
                 GetCurrentThread(), 0);
    SignalObjectAndWait(owner.done, GetCurrentThread(), INFINITE, TRUE);
}

struct StopOwnerAtUnload {
    ~StopOwnerAtUnload() {
        if (module_is_program() || !owner_lives())
            return;
        on_owner_thread(leave_module, nullptr);
        for (HANDLE handle : {owner.thread.exchange(nullptr), owner.asked, owner.done})
            CloseHandle(handle);
        owner.asked = owner.done = nullptr;
    }
};

Result<void> create_owner() noexcept {
    for (HANDLE* event : {&owner.asked, &owner.done}) {
        if (!*event)
            *event = CreateEventW(nullptr, FALSE, FALSE, nullptr);
        if (!*event)
            return failure("CreateEvent");
    }
    owner.thread = CreateThread(nullptr, 0, serve_as_owner, nullptr, 0, nullptr);
    if (!owner.thread)
        return failure("CreateThread");
    static const StopOwnerAtUnload stop;
    return {};
}

} // namespace

Result<void> start_owner_thread() noexcept {
    if (owner.thread)
        return {};
    AcquireSRWLockExclusive(&owner.turn);
    Result<void> started = owner.thread ? Result<void>() : create_owner();
    ReleaseSRWLockExclusive(&owner.turn);
    return started;
}

void on_owner_thread(void (*task)(void*) noexcept, void* argument) noexcept {
    if (!owner_lives()) {
        task(argument);
        return;
    }
    AcquireSRWLockExclusive(&owner.turn);
    owner.task = task;
    owner.argument = argument;
    SetEvent(owner.asked);
    WaitForSingleObject(owner.done, INFINITE);
    ReleaseSRWLockExclusive(&owner.turn);
}

} // namespace glport::detail::wgl
