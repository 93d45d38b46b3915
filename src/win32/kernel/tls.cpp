#include "base/last_error.hpp"
#include "kernel/thread.hpp"

#include <array>
#include <atomic>
#include <utility>

namespace glport::win32 {
namespace {

constexpr DWORD slot_count = 1088;

/// Odd while the slot is taken. A value stored under an earlier generation reads as null.
std::array<std::atomic<unsigned>, slot_count> slot_generations;

struct SlotValue {
    unsigned generation = 0;
    void* value = nullptr;
};

thread_local std::array<SlotValue, slot_count>* slot_values = nullptr;

} // namespace
} // namespace glport::win32

using namespace glport::win32;

DWORD TlsAlloc() {
    // Programs take 0 for no slot, as Windows never gives it.
    for (DWORD slot = 1; slot < slot_count; ++slot) {
        if (slot_generations[slot].fetch_or(1) % 2 == 0)
            return slot;
    }
    return fail(ERROR_NO_MORE_ITEMS, TLS_OUT_OF_INDEXES);
}

BOOL TlsFree(DWORD slot) {
    unsigned taken = slot < slot_count ? slot_generations[slot].load() : 0;
    const bool freed =
        taken % 2 == 1 && slot_generations[slot].compare_exchange_strong(taken, taken + 1);
    return freed ? TRUE : fail(ERROR_INVALID_PARAMETER);
}

LPVOID TlsGetValue(DWORD slot) {
    if (slot >= slot_count)
        return fail<LPVOID>(ERROR_INVALID_PARAMETER);
    SetLastError(ERROR_SUCCESS);
    const SlotValue own = slot_values ? (*slot_values)[slot] : SlotValue{};
    return own.generation == slot_generations[slot] ? own.value : nullptr;
}

BOOL TlsSetValue(DWORD slot, LPVOID value) {
    if (slot >= slot_count)
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        if (!slot_values) {
            at_thread_exit([] { delete std::exchange(slot_values, nullptr); });
            slot_values = new std::array<SlotValue, slot_count>;
        }
        (*slot_values)[slot] = {slot_generations[slot], value};
        return TRUE;
    });
}
