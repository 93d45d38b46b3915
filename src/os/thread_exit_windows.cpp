#include "os/thread_exit.hpp"

#include <windows.h>

#include <atomic>
#include <cstdint>

namespace glport::detail {
namespace {

// A fiber-local slot, because its callback runs before drivers are told that the thread detaches,
// and outside the loader lock. Its value is the id of the thread that set it.
std::atomic<bool> slot_freed{false};

void* this_thread_mark() noexcept {
    return reinterpret_cast<void*>(static_cast<std::uintptr_t>(GetCurrentThreadId()));
}

DWORD exit_slot() noexcept;

// The fiber that set the slot, which may be deleted while the thread lives on.
DWORD marked_fiber() noexcept {
    static const DWORD index = TlsAlloc();
    return index;
}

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
    on_thread_exit();
}

// Freed when a plug-in that holds this code is unloaded, so that no thread calls into it later.
struct ExitSlot {
    DWORD index = FlsAlloc(on_slot_destroyed);
    ~ExitSlot() {
        slot_freed = true;
        FlsFree(index);
    }
};

DWORD exit_slot() noexcept {
    static const ExitSlot slot;
    return slot.index;
}

} // namespace

bool watch_thread_exit() noexcept {
    TlsSetValue(marked_fiber(), running_fiber());
    return !slot_freed && FlsSetValue(exit_slot(), this_thread_mark());
}

} // namespace glport::detail
