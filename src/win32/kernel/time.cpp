#include "base/last_error.hpp"

#include <mmsystem.h>

#include <chrono>
#include <thread>

namespace {

// The counter of current Windows versions. A finer one would overflow `count * 1000000` sooner.
using Counts = std::chrono::duration<LONGLONG, std::ratio<1, 10'000'000>>;
constexpr TIMECAPS periods{1, 1'000'000};

template <class Unit>
auto now() {
    return std::chrono::duration_cast<Unit>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

BOOL store(LARGE_INTEGER* target, LONGLONG value) {
    if (!target)
        return glport::win32::fail(ERROR_NOACCESS);
    target->QuadPart = value;
    return TRUE;
}

} // namespace

void Sleep(DWORD milliseconds) {
    if (milliseconds == 0)
        std::this_thread::yield();
    std::this_thread::sleep_for(milliseconds == INFINITE ? std::chrono::milliseconds::max()
                                                         : std::chrono::milliseconds(milliseconds));
}

DWORD SleepEx(DWORD milliseconds, BOOL /*alertable*/) {
    Sleep(milliseconds);
    return 0;
}

ULONGLONG GetTickCount64() {
    return static_cast<ULONGLONG>(now<std::chrono::milliseconds>());
}

DWORD GetTickCount() {
    return static_cast<DWORD>(GetTickCount64());
}

BOOL QueryPerformanceCounter(LARGE_INTEGER* count) {
    return store(count, now<Counts>());
}

BOOL QueryPerformanceFrequency(LARGE_INTEGER* frequency) {
    return store(frequency, Counts::period::den);
}

DWORD timeGetTime() {
    return GetTickCount();
}

MMRESULT timeGetDevCaps(LPTIMECAPS capabilities, UINT size) {
    if (!capabilities || size < sizeof(TIMECAPS))
        return TIMERR_NOCANDO;
    *capabilities = periods;
    return TIMERR_NOERROR;
}

// Linux timers are always finer than the finest period, so there is nothing to change.
MMRESULT timeBeginPeriod(UINT milliseconds) {
    const bool valid = milliseconds >= periods.wPeriodMin && milliseconds <= periods.wPeriodMax;
    return valid ? TIMERR_NOERROR : TIMERR_NOCANDO;
}

MMRESULT timeEndPeriod(UINT milliseconds) {
    return timeBeginPeriod(milliseconds);
}
