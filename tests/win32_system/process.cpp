#include "scratch.hpp"

#include <process.h>
#include <versionhelpers.h>

#ifndef _WIN32
#include <sched.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

#include <atomic>
#include <deque>

namespace {

std::string split_arguments(const wchar_t* line) {
    int count = 0;
    wchar_t** list = CommandLineToArgvW(line, &count);
    std::string joined;
    for (int index = 0; index < count; ++index) {
        for (const wchar_t character : std::wstring(list[index]) + L'|')
            joined += static_cast<char>(character);
    }
    CHECK(LocalFree(list) == nullptr);
    return joined;
}

bool version_is(DWORD major, DWORD minor, BYTE condition) {
    OSVERSIONINFOEXW wanted{sizeof wanted, major, minor};
    ULONGLONG conditions = 0;
    VER_SET_CONDITION(conditions, VER_MAJORVERSION, condition);
    VER_SET_CONDITION(conditions, VER_MINORVERSION, condition);
    return VerifyVersionInfoW(&wanted, VER_MAJORVERSION | VER_MINORVERSION, conditions);
}

} // namespace

TEST_CASE("a slot has a value for each thread, and is empty when it is taken again") {
    DWORD slot = TlsAlloc();
    REQUIRE(slot != TLS_OUT_OF_INDEXES);
    CHECK(TlsSetValue(slot, &slot));
    on_new_thread([&] {
        CHECK_FAILS(TlsGetValue(slot), nullptr, ERROR_SUCCESS);
        CHECK(TlsSetValue(slot, made_up<void*>()));
    });
    CHECK(TlsGetValue(slot) == &slot);
    CHECK(TlsFree(slot));
    CHECK_FAILS(TlsFree(slot), FALSE, ERROR_INVALID_PARAMETER);
    slot = TlsAlloc();
    CHECK(TlsGetValue(slot) == nullptr);
    TlsFree(slot);
}

TEST_CASE("a thread has a priority and processors of its own") {
    SYSTEM_INFO system{};
    GetSystemInfo(&system);
    CHECK(system.dwNumberOfProcessors >= 1);
    CHECK(system.dwPageSize >= 4096);
    on_new_thread([&] {
        HANDLE self = GetCurrentThread();
        CHECK(GetThreadId(self) == GetCurrentThreadId());
        CHECK(SetThreadPriority(self, THREAD_PRIORITY_LOWEST));
        CHECK(GetThreadPriority(self) == THREAD_PRIORITY_LOWEST);
        CHECK_FAILS(SetThreadPriority(self, 99), FALSE, ERROR_INVALID_PARAMETER);
        CHECK(SetThreadAffinityMask(self, 1) == system.dwActiveProcessorMask);
#ifndef _WIN32
        cpu_set_t set{};
        sched_getaffinity(0, sizeof set, &set);
        CHECK(CPU_COUNT(&set) == 1);
        CHECK(sched_getscheduler(0) == SCHED_BATCH);
#endif
        CHECK(SetThreadAffinityMask(self, system.dwActiveProcessorMask) == 1);
        CHECK(CloseHandle(self));
    });
    CHECK(GetThreadPriority(GetCurrentThread()) == THREAD_PRIORITY_NORMAL);
    CHECK_FAILS(GetThreadPriority(made_up<HANDLE>()), THREAD_PRIORITY_ERROR_RETURN,
                ERROR_INVALID_HANDLE);
    for (const DWORD level : {BELOW_NORMAL_PRIORITY_CLASS, NORMAL_PRIORITY_CLASS}) {
        CHECK(SetPriorityClass(GetCurrentProcess(), level));
        CHECK(GetPriorityClass(GetCurrentProcess()) == level);
    }
}

TEST_CASE("_beginthread runs its function") {
    const Event ran;
    _beginthread([](void* event) { SetEvent(event); }, 0, ran.handle);
    CHECK(WaitForSingleObject(ran.handle, INFINITE) == WAIT_OBJECT_0);
}

TEST_CASE("the interlocked functions return what Windows does") {
    volatile LONG bits = 0b0110;
    CHECK(InterlockedAnd(&bits, 0b0011) == 0b0110);
    CHECK(InterlockedOr(&bits, 0b1000) == 0b0010);
    CHECK(InterlockedXor(&bits, 0b1010) == 0b1010);
    CHECK(InterlockedBitTestAndSet(&bits, 3) == 0);
    CHECK(InterlockedBitTestAndReset(&bits, 3) == 1);
    volatile LONG64 large = 0xffff'ffff;
    CHECK(InterlockedIncrement64(&large) == 0x1'0000'0000);
    void* volatile pointer = nullptr;
    CHECK(InterlockedCompareExchangePointer(&pointer, made_up<void*>(), nullptr) == nullptr);
    CHECK(InterlockedExchangePointer(&pointer, nullptr) == made_up<void*>());
}

TEST_CASE("a slim lock admits readers or one writer, and a condition wakes its sleepers") {
    SRWLOCK lock = SRWLOCK_INIT;
    CONDITION_VARIABLE changed = CONDITION_VARIABLE_INIT;
    AcquireSRWLockShared(&lock);
    on_new_thread([&] {
        CHECK_FALSE(TryAcquireSRWLockExclusive(&lock));
        CHECK(TryAcquireSRWLockShared(&lock));
        ReleaseSRWLockShared(&lock);
    });
    CHECK_FAILS(SleepConditionVariableSRW(&changed, &lock, 1, CONDITION_VARIABLE_LOCKMODE_SHARED),
                FALSE, ERROR_TIMEOUT);
    ReleaseSRWLockShared(&lock);

    int turns = 0;
    std::deque<Worker> workers;
    for (int own = 0; own < 3; ++own) {
        workers.emplace_back([&, own] {
            for (int round = 0; round < 50; ++round) {
                AcquireSRWLockExclusive(&lock);
                while (turns % 3 != own)
                    SleepConditionVariableSRW(&changed, &lock, INFINITE, 0);
                ++turns;
                ReleaseSRWLockExclusive(&lock);
                WakeAllConditionVariable(&changed);
            }
        });
    }
    workers.clear();
    CHECK(turns == 150);
}

TEST_CASE("the version compares as one number") {
    OSVERSIONINFOA version{sizeof version};
    REQUIRE(GetVersionExA(&version));
    CHECK(version.dwPlatformId == VER_PLATFORM_WIN32_NT);
    CHECK(LOBYTE(GetVersion()) == version.dwMajorVersion);
    CHECK(version_is(5, 9, VER_GREATER_EQUAL));
    CHECK(version_is(version.dwMajorVersion, version.dwMinorVersion, VER_EQUAL));
    CHECK_FAILS(version_is(11, 0, VER_GREATER_EQUAL), false, ERROR_OLD_WIN_VERSION);
    CHECK(IsWindows7OrGreater());
    CHECK(
        reinterpret_cast<void*>(GetProcAddress(GetModuleHandleA("ntdll"), "RtlVerifyVersionInfo")));
    version.dwOSVersionInfoSize = 1;
    CHECK_FALSE(GetVersionExA(&version));
}

TEST_CASE("the machine has memory and a name") {
    MEMORYSTATUSEX memory{sizeof memory};
    REQUIRE(GlobalMemoryStatusEx(&memory));
    CHECK(memory.ullAvailPhys > 0);
    CHECK(memory.ullAvailPhys <= memory.ullTotalPhys);
    wchar_t name[MAX_COMPUTERNAME_LENGTH + 1];
    DWORD size = 0;
    CHECK_FAILS(GetComputerNameW(name, &size), FALSE, ERROR_BUFFER_OVERFLOW);
    REQUIRE(GetComputerNameW(name, &size));
    CHECK(size == wcslen(name));
}

TEST_CASE("dates and file times convert both ways") {
    SYSTEMTIME date{2000, 2, 0, 29, 13, 14, 15, 160};
    FILETIME time{};
    REQUIRE(SystemTimeToFileTime(&date, &time));
    CHECK((ULONGLONG{time.dwHighDateTime} << 32 | time.dwLowDateTime) == 125'963'036'551'600'000);
    SYSTEMTIME back{};
    REQUIRE(FileTimeToSystemTime(&time, &back));
    date.wDayOfWeek = 2;
    CHECK(memcmp(&date, &back, sizeof date) == 0);
    FILETIME today{};
    GetSystemTimeAsFileTime(&today);
    CHECK(CompareFileTime(&time, &today) == -1);
    date.wDay = 30;
    CHECK_FAILS(SystemTimeToFileTime(&date, &time), FALSE, ERROR_INVALID_PARAMETER);
    GetLocalTime(&date);
    CHECK(date.wYear > 2000);
}

TEST_CASE("the program knows its own module and file") {
    HMODULE found = nullptr;
    CHECK(GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                                 GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                             reinterpret_cast<LPCWSTR>(&version_is), &found));
    CHECK(found == GetModuleHandleA(nullptr));
    CHECK_FAILS(GetModuleHandleExA(0, "no such.dll", &found), FALSE, ERROR_MOD_NOT_FOUND);
    char path[1000];
    CHECK(GetModuleFileNameA(nullptr, path, sizeof path) > 0);
    CHECK(std::filesystem::path(path).stem() == "win32_system_tests");
    CHECK(std::filesystem::exists(path));
    CHECK_FAILS(GetModuleFileNameA(nullptr, path, 4), 4, ERROR_INSUFFICIENT_BUFFER);
}

TEST_CASE("a command line splits by Microsoft's rules") {
    CHECK(split_arguments(LR"("a b\" c  "d e"f)") == R"(a b\|c|d ef|)");
    CHECK(split_arguments(LR"(a b\\c \"d "e\\" "" )") == R"(a|b\\c|"d|e\||)");
}

TEST_CASE("variables and error modes keep what they are given") {
    char value[8];
    CHECK(SetEnvironmentVariableW(L"GLPORT_TEST_VARIABLE", L"four"));
    CHECK(GetEnvironmentVariableA("GLPORT_TEST_VARIABLE", value, 4) == 5);
    CHECK(GetEnvironmentVariableA("GLPORT_TEST_VARIABLE", value, 5) == 4);
    CHECK(std::string(value) == "four");
    CHECK(SetEnvironmentVariableA("GLPORT_TEST_VARIABLE", nullptr));
    CHECK_FAILS(GetEnvironmentVariableA("GLPORT_TEST_VARIABLE", value, 8), 0,
                ERROR_ENVVAR_NOT_FOUND);

    const UINT former = SetErrorMode(SEM_FAILCRITICALERRORS);
    CHECK(SetErrorMode(former) == SEM_FAILCRITICALERRORS);
    CHECK(SetThreadErrorMode(SEM_NOOPENFILEERRORBOX, nullptr));
    on_new_thread([] { CHECK(GetThreadErrorMode() == 0); });
    CHECK(GetThreadErrorMode() == SEM_NOOPENFILEERRORBOX);
}

TEST_CASE("MulDiv rounds, and does not overflow on the way") {
    CHECK(MulDiv(10, 96, 72) == 13);
    CHECK(MulDiv(-5, 1, 2) == -3);
    CHECK(MulDiv(5, 1, -2) == -3);
    CHECK(MulDiv(MAXLONG, 4, 8) == 0x4000'0000);
    CHECK(MulDiv(MAXLONG, 4, 2) == -1);
    CHECK(MulDiv(1, 1, 0) == -1);
}

#ifndef _WIN32
TEST_CASE("a forked child can use handles that another thread was busy with") {
    std::atomic<bool> done{false};
    const Event event;
    const Worker busy([&] {
        while (!done)
            event.set();
    });
    for (int round = 0; round < 30; ++round) {
        const pid_t child = fork();
        if (child == 0)
            _exit(SetEvent(event.handle) ? 7 : 1);
        int status = 0;
        waitpid(child, &status, 0);
        CHECK(WEXITSTATUS(status) == 7);
    }
    done = true;
}
#endif
