#include "os/thread_exit.hpp"

#include "os/thread_local.hpp"

#include <windows.h>

#include <atomic>
#include <cstdint>

namespace glport::detail {
namespace {

// A fiber-local slot, because its callback runs before drivers are told that the thread detaches,
// and outside the loader lock. Its value is the id of the thread that set it.
std::atomic<bool> slot_freed{false};
std::atomic<ThreadExitHandler> exit_handler{nullptr};

void* this_thread_mark() noexcept {
    return reinterpret_cast<void*>(static_cast<std::uintptr_t>(GetCurrentThreadId()));
}

DWORD exit_slot() noexcept;

// Holds the fiber that set the exit slot, which may be deleted while the thread lives on.
DWORD marked_fiber() noexcept;

void* running_fiber() noexcept {
#if defined(__GNUC__)
#pragma GCC diagnostic push
// GCC takes MinGW's read of the thread block for an access through a null pointer.
#pragma GCC diagnostic ignored "-Warray-bounds"
#endif
    return IsThreadAFiber() ? GetCurrentFiber() : nullptr;
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
}

void WINAPI on_slot_destroyed(void* mark) {
    if (slot_freed || mark != this_thread_mark())
        return;
    void* const marked = TlsGetValue(marked_fiber());
    if (marked && running_fiber() && marked != running_fiber()) {
        TlsSetValue(marked_fiber(), running_fiber());
        FlsSetValue(exit_slot(), mark);
        return;
    }
    if (const ThreadExitHandler handler = exit_handler)
        handler();
    free_thread_block();
}

// Freed when a plug-in that holds this code is unloaded, so that no thread calls into it later.
struct ExitSlots {
    DWORD exit = FlsAlloc(on_slot_destroyed);
    DWORD fiber = TlsAlloc();
    ~ExitSlots() {
        slot_freed = true;
        FlsFree(exit);
        TlsFree(fiber);
    }
};

const ExitSlots& slots() noexcept {
    static const ExitSlots made;
    return made;
}

DWORD exit_slot() noexcept {
    return slots().exit;
}

DWORD marked_fiber() noexcept {
    return slots().fiber;
}

} // namespace

bool watch_thread_exit(ThreadExitHandler handler) noexcept {
    if (handler)
        exit_handler = handler;
    // The module's last destructors may still bind.
    if (slot_freed)
        return true;
    TlsSetValue(marked_fiber(), running_fiber());
    return FlsSetValue(exit_slot(), this_thread_mark());
}

} // namespace glport::detail
