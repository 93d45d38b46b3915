#include "os/thread_local.hpp"

#include "os/thread_exit.hpp"
#include "os/unloading.hpp"

#include <windows.h>
#include <winternl.h>

#include <atomic>
#include <cstdlib>

namespace glport::detail {
namespace {

std::atomic<DWORD> known_slot{TLS_OUT_OF_INDEXES};

DWORD block_slot() noexcept {
    static const DWORD slot = known_slot = TlsAlloc();
    return slot;
}

// A process has about a thousand slots, which a plug-in that is loaded again and again would use
// up. Made first, so that it goes after every object whose destructor may call glport.
struct SlotOwner {
    ~SlotOwner() {
        if (module_is_program() || known_slot == TLS_OUT_OF_INDEXES)
            return;
        free_thread_block();
        TlsFree(known_slot);
    }
};
[[gnu::init_priority(101)]] SlotOwner slot_owner;

GLPORT_NOINLINE void* find_or_make_block(std::size_t size) noexcept {
    // TlsGetValue clears the last error, which may be the caller's.
    const DWORD last_error = GetLastError();
    void* block = TlsGetValue(block_slot());
    if (!block) {
        // There is no way to report that these few bytes are missing, so wait for them.
        while (!(block = std::calloc(1, size)))
            Sleep(1);
        TlsSetValue(block_slot(), block);
        watch_thread_exit(nullptr);
    }
    SetLastError(last_error);
    return block;
}

} // namespace

// The first slots lie in the public part of the thread's TEB, which saves three calls on a bind.
void* thread_block(std::size_t size) noexcept {
    const DWORD slot = known_slot.load(std::memory_order_relaxed);
#pragma GCC diagnostic push
// GCC takes MinGW's read of the TEB for an access through a null pointer.
#pragma GCC diagnostic ignored "-Warray-bounds"
    void* const block = slot < TLS_MINIMUM_AVAILABLE ? NtCurrentTeb()->TlsSlots[slot] : nullptr;
#pragma GCC diagnostic pop
    return block ? block : find_or_make_block(size);
}

void free_thread_block() noexcept {
    std::free(TlsGetValue(block_slot()));
    TlsSetValue(block_slot(), nullptr);
}

} // namespace glport::detail
