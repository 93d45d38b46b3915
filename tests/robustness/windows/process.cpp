#include "../process.hpp"

#include <support/native/calls.hpp>

#include <malloc.h>
#include <windows.h>

namespace test {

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
    // Wine does not count handles, but it hands out the lowest that is free.
    HANDLE next = checked(CreateEventW(nullptr, FALSE, FALSE, nullptr), "CreateEvent");
    CloseHandle(next);
    return {{heap_bytes, bytes}, {"handles", reinterpret_cast<std::intptr_t>(next) / 4}};
}

} // namespace test
