#include "base/immortal.hpp"
#include "base/last_error.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <map>
#include <mutex>

namespace glport::win32 {
namespace {

constexpr std::uintptr_t allocation_granularity = 0x10000;
constexpr DWORD not_committed = 0;
constexpr int anonymous = MAP_PRIVATE | MAP_ANONYMOUS;

struct Pages {
    std::uintptr_t begin;
    std::uintptr_t end;

    [[nodiscard]] void* address() const { return reinterpret_cast<void*>(begin); }
    [[nodiscard]] std::size_t size() const { return end - begin; }
};

/// Empty if the range wraps around.
Pages pages_of(const void* address, SIZE_T bytes) {
    const auto mask = static_cast<std::uintptr_t>(getpagesize()) - 1;
    const auto begin = reinterpret_cast<std::uintptr_t>(address);
    if (bytes > UINTPTR_MAX - 2 * allocation_granularity ||
        begin > UINTPTR_MAX - 2 * allocation_granularity - bytes)
        return {};
    return {begin & ~mask, (begin + bytes + mask) & ~mask};
}

struct Reservation {
    Pages pages;
    /// The protection from each address up to the next.
    std::map<std::uintptr_t, DWORD> runs;

    [[nodiscard]] auto run_at(std::uintptr_t address) const {
        return std::prev(runs.upper_bound(address));
    }
    void note(Pages part, DWORD protection) {
        runs.emplace(part.end, run_at(part.end)->second);
        runs.erase(runs.lower_bound(part.begin), runs.find(part.end));
        runs[part.begin] = protection;
    }
    [[nodiscard]] bool is_committed(Pages part) const {
        for (auto run = run_at(part.begin); run != runs.lower_bound(part.end); ++run) {
            if (run->second == not_committed)
                return false;
        }
        return true;
    }
};

struct AddressSpace {
    std::mutex mutex;
    std::map<std::uintptr_t, Reservation> reservations;

    Reservation* holding(Pages part) {
        const auto next = reservations.upper_bound(part.begin);
        Reservation* found = next == reservations.begin() ? nullptr : &std::prev(next)->second;
        const bool inside = found && part.begin < found->pages.end && part.end <= found->pages.end;
        return inside ? found : fail<Reservation*>(ERROR_INVALID_ADDRESS);
    }

    Reservation* reserve(Pages wanted) {
        const bool anywhere = wanted.begin == 0;
        wanted.begin &= ~(allocation_granularity - 1);
        const std::size_t size = wanted.size() + (anywhere ? allocation_granularity : 0);
        void* mapped = mmap(wanted.address(), size, PROT_NONE,
                            anonymous | (anywhere ? 0 : MAP_FIXED_NOREPLACE), -1, 0);
        if (mapped == MAP_FAILED)
            return fail<Reservation*>(anywhere ? ERROR_NOT_ENOUGH_MEMORY : ERROR_INVALID_ADDRESS);
        const auto start = reinterpret_cast<std::uintptr_t>(mapped);
        const auto begin = (start + allocation_granularity - 1) & ~(allocation_granularity - 1);
        const Pages pages{begin, begin + wanted.size()};
        munmap(mapped, begin - start);
        munmap(reinterpret_cast<void*>(pages.end), start + size - pages.end);
        return &(reservations[begin] = {pages, {{begin, not_committed}}});
    }

    void release(Pages pages) {
        munmap(pages.address(), pages.size());
        reservations.erase(pages.begin);
    }
};

int host_protection(DWORD protection) {
    switch (protection) {
    case PAGE_NOACCESS: return PROT_NONE;
    case PAGE_READONLY: return PROT_READ;
    case PAGE_READWRITE: return PROT_READ | PROT_WRITE;
    case PAGE_EXECUTE:
    case PAGE_EXECUTE_READ: return PROT_READ | PROT_EXEC;
    case PAGE_EXECUTE_READWRITE: return PROT_READ | PROT_WRITE | PROT_EXEC;
    default: return -1;
    }
}

bool protect(Reservation& reservation, Pages part, DWORD protection) {
    if (mprotect(part.address(), part.size(), host_protection(protection)) != 0)
        return fail<bool>(windows_error_from_errno(errno));
    reservation.note(part, protection);
    return true;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

LPVOID VirtualAlloc(LPVOID address, SIZE_T bytes, DWORD type, DWORD protection) {
    const Pages wanted = pages_of(address, bytes);
    type &= ~MEM_TOP_DOWN;
    if (bytes == 0 || wanted.size() == 0 || type == 0 || (type & ~(MEM_COMMIT | MEM_RESERVE)) ||
        host_protection(protection) < 0)
        return fail<LPVOID>(ERROR_INVALID_PARAMETER);
    return guarded([&]() -> LPVOID {
        auto& space = immortal<AddressSpace>();
        const std::lock_guard lock(space.mutex);
        const bool is_new = !address || (type & MEM_RESERVE);
        Reservation* reservation = is_new ? space.reserve(wanted) : space.holding(wanted);
        if (!reservation)
            return nullptr;
        const Pages part = is_new ? reservation->pages : wanted;
        if (!(type & MEM_COMMIT) || protect(*reservation, part, protection))
            return part.address();
        if (is_new)
            space.release(part);
        return fail<LPVOID>(ERROR_NOT_ENOUGH_MEMORY);
    });
}

BOOL VirtualFree(LPVOID address, SIZE_T bytes, DWORD type) {
    if (type != MEM_DECOMMIT && (type != MEM_RELEASE || bytes != 0))
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        auto& space = immortal<AddressSpace>();
        const std::lock_guard lock(space.mutex);
        Pages part = pages_of(address, bytes);
        Reservation* reservation = space.holding(part);
        if (!reservation || (bytes == 0 && part.begin != reservation->pages.begin))
            return fail(ERROR_INVALID_ADDRESS);
        if (bytes == 0)
            part = reservation->pages;
        if (type == MEM_RELEASE) {
            space.release(part);
            return TRUE;
        }
        if (mmap(part.address(), part.size(), PROT_NONE, anonymous | MAP_FIXED, -1, 0) ==
            MAP_FAILED)
            return fail(ERROR_NOT_ENOUGH_MEMORY);
        reservation->note(part, not_committed);
        return TRUE;
    });
}

BOOL VirtualProtect(LPVOID address, SIZE_T bytes, DWORD protection, PDWORD former) {
    if (!former || bytes == 0 || host_protection(protection) < 0)
        return fail(former ? ERROR_INVALID_PARAMETER : ERROR_NOACCESS);
    return guarded([&]() -> BOOL {
        auto& space = immortal<AddressSpace>();
        const std::lock_guard lock(space.mutex);
        const Pages part = pages_of(address, bytes);
        Reservation* reservation = space.holding(part);
        if (!reservation || !reservation->is_committed(part))
            return fail(ERROR_INVALID_ADDRESS);
        *former = reservation->run_at(part.begin)->second;
        return protect(*reservation, part, protection);
    });
}
