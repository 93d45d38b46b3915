#include "recorder.hpp"

#include <process.h>

#include <deque>

namespace {

DWORD poll_object(HANDLE object) {
    return WaitForSingleObject(object, 0);
}

void* find(HMODULE library, const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(library, name));
}

} // namespace

TEST_SUITE_BEGIN("kernel");

TEST_CASE("a thread starts when resumed, and its handle gives its exit code") {
    const LPTHREAD_START_ROUTINE start = [](void* id) -> DWORD {
        *static_cast<DWORD*>(id) = GetCurrentThreadId();
        return 42;
    };
    DWORD given = 0;
    DWORD seen = 0;
    DWORD code = 0;
    HANDLE thread = CreateThread(nullptr, 4096, start, &seen, CREATE_SUSPENDED, &given);
    CHECK(WaitForSingleObject(thread, 10) == WAIT_TIMEOUT);
    CHECK(GetExitCodeThread(thread, &code));
    CHECK(code == STILL_ACTIVE);
    CHECK(ResumeThread(thread) == 1);
    CHECK(WaitForSingleObject(thread, INFINITE) == WAIT_OBJECT_0);
    GetExitCodeThread(thread, &code);
    CHECK(code == 42);
    CHECK(seen == given);
    CHECK(seen != GetCurrentThreadId());
    CHECK(CloseHandle(thread));
}

TEST_CASE("a thread can end early") {
    const auto start = [](void*) -> unsigned { _endthreadex(9); };
    auto* thread = reinterpret_cast<HANDLE>(_beginthreadex(nullptr, 0, start, nullptr, 0, nullptr));
    WaitForSingleObject(thread, INFINITE);
    DWORD code = 0;
    GetExitCodeThread(thread, &code);
    CHECK(code == 9);
    CloseHandle(thread);
}

TEST_CASE("each thread has its own last error") {
    DWORD theirs = 0;
    const Event set;
    const Event overwritten;
    {
        const Worker worker([&] {
            SetLastError(1234);
            set.set();
            overwritten.wait();
            theirs = GetLastError();
        });
        set.wait();
        SetLastError(5678);
        overwritten.set();
    }
    CHECK(theirs == 1234);
    CHECK(GetLastError() == 5678);
}

TEST_CASE("events reset as they were made to") {
    const Event manual;
    const Event automatic(false);
    manual.set();
    automatic.set();
    CHECK(poll_object(manual.handle) + poll_object(automatic.handle) == WAIT_OBJECT_0);
    CHECK(poll_object(manual.handle) == WAIT_OBJECT_0);
    CHECK(poll_object(automatic.handle) == WAIT_TIMEOUT);
    CHECK(ResetEvent(manual.handle));
    CHECK(poll_object(manual.handle) == WAIT_TIMEOUT);
}

TEST_CASE("a wait for any takes the first, and a wait for all takes all or nothing") {
    const Event first(false);
    const Event second(false);
    const HANDLE both[] = {first.handle, second.handle};
    second.set();
    CHECK(WaitForMultipleObjects(2, both, TRUE, 1) == WAIT_TIMEOUT);
    first.set();
    CHECK(WaitForMultipleObjects(2, both, FALSE, 0) == WAIT_OBJECT_0);
    CHECK(WaitForMultipleObjects(2, both, FALSE, 0) == WAIT_OBJECT_0 + 1);
    const Worker worker([&] {
        first.set();
        second.set();
    });
    CHECK(WaitForMultipleObjects(2, both, TRUE, INFINITE) == WAIT_OBJECT_0);
    CHECK(WaitForMultipleObjects(2, both, FALSE, 0) == WAIT_TIMEOUT);
}

TEST_CASE("a name is shared by objects of one kind") {
    HANDLE first = CreateEventA(nullptr, TRUE, FALSE, "glport test");
    HANDLE second = CreateEventW(nullptr, TRUE, FALSE, L"glport test");
    CHECK(GetLastError() == ERROR_ALREADY_EXISTS);
    CHECK_FAILS(CreateMutexA(nullptr, FALSE, "glport test"), nullptr, ERROR_INVALID_HANDLE);
    SetEvent(first);
    CloseHandle(first);
    CHECK(poll_object(second) == WAIT_OBJECT_0);
    CloseHandle(second);
}

TEST_CASE("bad handles and counts are refused") {
    HANDLE stale = CreateEventA(nullptr, TRUE, TRUE, nullptr);
    CloseHandle(stale);
    for (HANDLE bad : {stale, made_up<HANDLE>(), HANDLE{}}) {
        CHECK_FAILS(poll_object(bad), WAIT_FAILED, ERROR_INVALID_HANDLE);
        CHECK_FAILS(SetEvent(bad), FALSE, ERROR_INVALID_HANDLE);
        CHECK_FAILS(CloseHandle(bad), FALSE, ERROR_INVALID_HANDLE);
    }
    const Event event;
    CHECK_FAILS(ReleaseMutex(event.handle), FALSE, ERROR_INVALID_HANDLE);
    const HANDLE many[MAXIMUM_WAIT_OBJECTS + 1] = {};
    CHECK_FAILS(WaitForMultipleObjects(0, many, TRUE, 0), WAIT_FAILED, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(WaitForMultipleObjects(ARRAYSIZE(many), many, TRUE, 0), WAIT_FAILED,
                ERROR_INVALID_PARAMETER);
}

TEST_CASE("a mutex is its owner's, again and again, until that thread ends") {
    HANDLE mutex = CreateMutexW(nullptr, TRUE, nullptr);
    CHECK(poll_object(mutex) == WAIT_OBJECT_0);
    CHECK(ReleaseMutex(mutex));
    on_new_thread([&] {
        CHECK(poll_object(mutex) == WAIT_TIMEOUT);
        CHECK_FAILS(ReleaseMutex(mutex), FALSE, ERROR_NOT_OWNER);
    });
    CHECK(ReleaseMutex(mutex));
    on_new_thread([&] { CHECK(poll_object(mutex) == WAIT_OBJECT_0); });
    CHECK(poll_object(mutex) == WAIT_ABANDONED);
    CloseHandle(mutex);
}

TEST_CASE("a semaphore counts up to its limit") {
    HANDLE semaphore = CreateSemaphoreA(nullptr, 1, 2, nullptr);
    LONG former = 0;
    CHECK(ReleaseSemaphore(semaphore, 1, &former));
    CHECK(former == 1);
    CHECK_FAILS(ReleaseSemaphore(semaphore, 1, nullptr), FALSE, ERROR_TOO_MANY_POSTS);
    CHECK(poll_object(semaphore) + poll_object(semaphore) == WAIT_OBJECT_0);
    CHECK(poll_object(semaphore) == WAIT_TIMEOUT);
    CloseHandle(semaphore);
}

TEST_CASE("a critical section lets one thread in, more than once") {
    CRITICAL_SECTION section;
    InitializeCriticalSection(&section);
    EnterCriticalSection(&section);
    CHECK(TryEnterCriticalSection(&section));
    LeaveCriticalSection(&section);
    on_new_thread([&] { CHECK_FALSE(TryEnterCriticalSection(&section)); });
    LeaveCriticalSection(&section);

    int guarded = 0;
    volatile LONG interlocked = 0;
    std::deque<Worker> workers;
    for (int index = 0; index < 4; ++index) {
        workers.emplace_back([&] {
            for (int round = 0; round < 1000; ++round) {
                InterlockedIncrement(&interlocked);
                EnterCriticalSection(&section);
                ++guarded;
                LeaveCriticalSection(&section);
            }
        });
    }
    workers.clear();
    CHECK(guarded == 4000);
    CHECK(InterlockedCompareExchange(&interlocked, 1, 4000) == 4000);
    CHECK(InterlockedExchange(&interlocked, 0) == 1);
    DeleteCriticalSection(&section);
}

TEST_CASE("every clock passes while the thread sleeps") {
    LARGE_INTEGER frequency{};
    LARGE_INTEGER before{};
    LARGE_INTEGER after{};
    REQUIRE(QueryPerformanceFrequency(&frequency));
    const DWORD ticks = GetTickCount();
    const DWORD time = timeGetTime();
    QueryPerformanceCounter(&before);
    Sleep(50);
    QueryPerformanceCounter(&after);
    // Only lower bounds, less one coarse tick: a busy machine may sleep for any time longer.
    CHECK((after.QuadPart - before.QuadPart) * 1000 / frequency.QuadPart >= 30);
    CHECK(timeGetTime() - time >= 30);
    while (GetTickCount() == ticks)
        Sleep(1);

    TIMECAPS periods{};
    CHECK(timeGetDevCaps(&periods, 1) == TIMERR_NOCANDO);
    CHECK(timeGetDevCaps(&periods, sizeof periods) == TIMERR_NOERROR);
    CHECK(timeBeginPeriod(periods.wPeriodMin) == TIMERR_NOERROR);
    CHECK(timeEndPeriod(periods.wPeriodMin) == TIMERR_NOERROR);
    CHECK(timeBeginPeriod(0) == TIMERR_NOCANDO);
}

TEST_CASE("system libraries are found by any spelling, and give their functions") {
    HMODULE opengl = LoadLibraryA("opengl32.dll");
    REQUIRE(opengl);
    CHECK(GetModuleHandleW(L"OPENGL32") == opengl);
    CHECK(find(opengl, "wglMakeCurrent"));
    CHECK_FAILS(find(opengl, "noSuchFunction"), nullptr, ERROR_PROC_NOT_FOUND);
    CHECK(FreeLibrary(opengl));
    CHECK_FAILS(LoadLibraryW(L"no such.dll"), nullptr, ERROR_MOD_NOT_FOUND);
    CHECK_FAILS(FreeLibrary(nullptr), FALSE, ERROR_INVALID_HANDLE);

    HMODULE kernel = GetModuleHandleA("Kernel32.DLL");
    auto* const found = find(kernel, "GetCurrentThreadId");
    REQUIRE(found);
    CHECK(reinterpret_cast<decltype(&GetCurrentThreadId)>(found)() == GetCurrentThreadId());
    CHECK_FAILS(find(kernel, "malloc"), nullptr, ERROR_PROC_NOT_FOUND);
}

TEST_SUITE_END();
