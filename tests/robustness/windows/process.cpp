#include "../process.hpp"

#include <support/native/calls.hpp>

#include <malloc.h>
#include <windows.h>

namespace test {
namespace {

/// Wine does not count them. It hands out the lowest that is free, so a long gap is the end.
long long open_handles() {
    long long count = 0;
    for (std::uintptr_t value = 4, gap = 0; gap < 256; value += 4) {
        DWORD flags = 0;
        const bool is_open = GetHandleInformation(reinterpret_cast<HANDLE>(value), &flags);
        count += is_open;
        gap = is_open ? 0 : gap + 1;
    }
    return count;
}

} // namespace

void cap_memory(std::size_t more_bytes) {
    std::size_t committed = 0;
    MEMORY_BASIC_INFORMATION region{};
    for (const char* at = nullptr; VirtualQuery(at, &region, sizeof region);
         at += region.RegionSize)
        committed += region.State == MEM_COMMIT ? region.RegionSize : 0;
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_PROCESS_MEMORY;
    limits.ProcessMemoryLimit = committed + more_bytes;
    HANDLE job = checked(CreateJobObjectW(nullptr, nullptr), "CreateJobObject");
    checked(SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits),
            "SetInformationJobObject");
    checked(AssignProcessToJobObject(job, GetCurrentProcess()), "AssignProcessToJobObject");
}

std::map<std::string, long long> resources_in_use() {
    long long bytes = 0;
    for (_HEAPINFO block{}; _heapwalk(&block) == _HEAPOK;)
        bytes += block._useflag == _USEDENTRY ? static_cast<long long>(block._size) : 0;
    return {{heap_bytes, bytes}, {"handles", open_handles()}};
}

} // namespace test
