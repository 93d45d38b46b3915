#include "os/thread_local.hpp"

#include "os/thread_exit.hpp"

#include <windows.h>

#include <cstdlib>

namespace glport::detail {
namespace {

DWORD block_slot() noexcept {
    static const DWORD slot = TlsAlloc();
    return slot;
}

} // namespace

void* thread_block(std::size_t size) noexcept {
    // TlsGetValue clears the last error, which may be the caller's.
    const DWORD last_error = GetLastError();
    void* block = TlsGetValue(block_slot());
    if (!block) {
        // There is no way to report that these few bytes are missing, so wait for them.
        while (!(block = std::calloc(1, size)))
            Sleep(1);
        TlsSetValue(block_slot(), block);
        watch_thread_exit();
    }
    SetLastError(last_error);
    return block;
}

void free_thread_block() noexcept {
    std::free(TlsGetValue(block_slot()));
    TlsSetValue(block_slot(), nullptr);
}

} // namespace glport::detail
