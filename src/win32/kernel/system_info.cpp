#include "base/last_error.hpp"
#include "base/text.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <fstream>
#include <map>
#include <utility>

namespace glport::win32 {
namespace {

constexpr DWORD major_version = 10;
constexpr DWORD build_number = 19045;
constexpr auto highest_address =
    static_cast<std::uintptr_t>(sizeof(void*) == 8 ? 0x7fff'fffe'ffff : 0xfffe'ffff);

std::atomic<UINT> process_error_mode{0};
thread_local DWORD thread_error_mode = 0;

template <class Extended, class Version>
BOOL store_version(Version* version) {
    if (!version || (version->dwOSVersionInfoSize != sizeof(Version) &&
                     version->dwOSVersionInfoSize != sizeof(Extended)))
        return fail(ERROR_INSUFFICIENT_BUFFER);
    Extended own{version->dwOSVersionInfoSize, major_version, 0, build_number,
                 VER_PLATFORM_WIN32_NT};
    own.wProductType = VER_NT_WORKSTATION;
    CopyMemory(version, &own, own.dwOSVersionInfoSize);
    return TRUE;
}

bool meets(DWORD own, DWORD wanted, DWORDLONG conditions, DWORD type) {
    switch (conditions >> 3 * std::countr_zero(type) & 7) {
    case VER_EQUAL: return own == wanted;
    case VER_GREATER: return own > wanted;
    case VER_GREATER_EQUAL: return own >= wanted;
    case VER_LESS: return own < wanted;
    case VER_LESS_EQUAL: return own <= wanted;
    default: return false;
    }
}

template <class Version>
BOOL verify_version(const Version* wanted, DWORD types, DWORDLONG conditions) {
    if (!wanted || types == 0 || conditions == 0)
        return fail(ERROR_BAD_ARGUMENTS);
    struct Part {
        DWORD type, own, wanted;
    };
    bool met = true;
    // The parts of the version count as one number, which the first that differs decides.
    for (const Part part : {Part{VER_MAJORVERSION, major_version, wanted->dwMajorVersion},
                            Part{VER_MINORVERSION, 0, wanted->dwMinorVersion},
                            Part{VER_SERVICEPACKMAJOR, 0, wanted->wServicePackMajor},
                            Part{VER_SERVICEPACKMINOR, 0, wanted->wServicePackMinor}}) {
        if (!(types & part.type))
            continue;
        met = meets(part.own, part.wanted, conditions, part.type);
        if (part.own != part.wanted)
            break;
    }
    for (const Part part : {Part{VER_BUILDNUMBER, build_number, wanted->dwBuildNumber},
                            Part{VER_PLATFORMID, VER_PLATFORM_WIN32_NT, wanted->dwPlatformId},
                            Part{VER_PRODUCT_TYPE, VER_NT_WORKSTATION, wanted->wProductType}})
        met = met && (!(types & part.type) || meets(part.own, part.wanted, conditions, part.type));
    return met ? TRUE : fail(ERROR_OLD_WIN_VERSION);
}

/// The lines of a file in /proc that give a size, in bytes.
std::map<std::string, DWORDLONG> read_sizes(const char* path) {
    std::map<std::string, DWORDLONG> sizes;
    std::ifstream file(path);
    for (std::string name, value; std::getline(file, name, ':') && std::getline(file, value);)
        sizes[name] = std::strtoull(value.c_str(), nullptr, 10) * 1024;
    return sizes;
}

template <class Char>
BOOL copy_computer_name(Char* buffer, LPDWORD size) {
    char host[256] = {};
    if (!size || gethostname(host, sizeof host - 1) != 0)
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        const DWORD room = buffer ? *size : 0;
        const std::string name(host,
                               std::min<std::size_t>(strcspn(host, "."), MAX_COMPUTERNAME_LENGTH));
        *size = copy_or_measure(name, buffer, room);
        return *size < room ? TRUE : fail(ERROR_BUFFER_OVERFLOW);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

DWORD GetVersion() {
    return build_number << 16 | major_version;
}

BOOL GetVersionExA(LPOSVERSIONINFOA version) {
    return store_version<OSVERSIONINFOEXA>(version);
}

BOOL GetVersionExW(LPOSVERSIONINFOW version) {
    return store_version<OSVERSIONINFOEXW>(version);
}

ULONGLONG VerSetConditionMask(ULONGLONG mask, DWORD type, BYTE condition) {
    const int position = 31 - std::countl_zero(type & 0xff);
    return position < 0 ? mask : mask | ULONGLONG{condition & 7U} << 3 * position;
}

BOOL VerifyVersionInfoA(LPOSVERSIONINFOEXA wanted, DWORD types, DWORDLONG conditions) {
    return verify_version(wanted, types, conditions);
}

BOOL VerifyVersionInfoW(LPOSVERSIONINFOEXW wanted, DWORD types, DWORDLONG conditions) {
    return verify_version(wanted, types, conditions);
}

// Programs look these two up in ntdll. They return a status.
extern "C" WINBASEAPI ULONG RtlGetVersion(PRTL_OSVERSIONINFOW version) {
    constexpr ULONG invalid_parameter = 0xc000000d;
    return GetVersionExW(version) ? 0 : invalid_parameter;
}

extern "C" WINBASEAPI ULONG RtlVerifyVersionInfo(PRTL_OSVERSIONINFOEXW wanted, ULONG types,
                                                 ULONGLONG conditions) {
    constexpr ULONG revision_mismatch = 0xc0000059;
    return verify_version(wanted, types, conditions) ? 0 : revision_mismatch;
}

void GetSystemInfo(LPSYSTEM_INFO info) {
    *info = {PROCESSOR_ARCHITECTURE_UNKNOWN};
#if defined(__x86_64__)
    info->wProcessorArchitecture = PROCESSOR_ARCHITECTURE_AMD64;
    info->dwProcessorType = 8664;
#elif defined(__i386__)
    info->wProcessorArchitecture = PROCESSOR_ARCHITECTURE_INTEL;
    info->dwProcessorType = 586;
#elif defined(__aarch64__)
    info->wProcessorArchitecture = PROCESSOR_ARCHITECTURE_ARM64;
#endif
    info->dwPageSize = static_cast<DWORD>(getpagesize());
    info->dwAllocationGranularity = 0x10000;
    info->lpMinimumApplicationAddress = reinterpret_cast<void*>(0x10000);
    info->lpMaximumApplicationAddress = reinterpret_cast<void*>(highest_address);
    GetProcessAffinityMask(GetCurrentProcess(), &info->dwActiveProcessorMask, nullptr);
    info->dwNumberOfProcessors = static_cast<DWORD>(std::popcount(info->dwActiveProcessorMask));
}

void GetNativeSystemInfo(LPSYSTEM_INFO info) {
    GetSystemInfo(info);
}

BOOL GlobalMemoryStatusEx(LPMEMORYSTATUSEX status) {
    if (!status || status->dwLength != sizeof *status)
        return fail(ERROR_INVALID_PARAMETER);
    return guarded([&] {
        auto system = read_sizes("/proc/meminfo");
        const DWORDLONG total = system["MemTotal"];
        const DWORDLONG available = system["MemAvailable"];
        if (total == 0)
            return fail(ERROR_NOT_SUPPORTED);
        *status = {sizeof *status,
                   static_cast<DWORD>(100 - 100 * available / total),
                   total,
                   available,
                   total + system["SwapTotal"],
                   available + system["SwapFree"],
                   highest_address,
                   highest_address - read_sizes("/proc/self/status")["VmSize"]};
        return TRUE;
    });
}

void GlobalMemoryStatus(LPMEMORYSTATUS status) {
    MEMORYSTATUSEX whole{sizeof whole};
    GlobalMemoryStatusEx(&whole);
    const auto fit = [](DWORDLONG bytes) {
        return static_cast<SIZE_T>(std::min<DWORDLONG>(bytes, PTRDIFF_MAX));
    };
    *status = {sizeof *status,
               whole.dwMemoryLoad,
               fit(whole.ullTotalPhys),
               fit(whole.ullAvailPhys),
               fit(whole.ullTotalPageFile),
               fit(whole.ullAvailPageFile),
               fit(whole.ullTotalVirtual),
               fit(whole.ullAvailVirtual)};
}

BOOL GetComputerNameA(LPSTR buffer, LPDWORD size) {
    return copy_computer_name(buffer, size);
}

BOOL GetComputerNameW(LPWSTR buffer, LPDWORD size) {
    return copy_computer_name(buffer, size);
}

UINT SetErrorMode(UINT mode) {
    return process_error_mode.exchange(mode);
}

UINT GetErrorMode() {
    return process_error_mode;
}

BOOL SetThreadErrorMode(DWORD mode, LPDWORD former) {
    if (mode & ~(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX))
        return fail(ERROR_INVALID_PARAMETER);
    if (former)
        *former = thread_error_mode;
    thread_error_mode = mode;
    return TRUE;
}

DWORD GetThreadErrorMode() {
    return thread_error_mode;
}
