// Slim locks and condition variables. Each is one word that starts as zero, so each is a futex.

#include "base/last_error.hpp"

#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <climits>

namespace glport::win32 {
namespace {

using FutexWord = std::atomic<unsigned>;

// The rest of a lock's word counts its readers.
constexpr unsigned has_writer = 1U << 31;
constexpr unsigned has_waiters = 1U << 30;

template <class Holder>
FutexWord& word_of(Holder* holder) {
    return *reinterpret_cast<FutexWord*>(holder);
}

/// False if the time ran out.
bool futex_wait(FutexWord& word, unsigned expected, DWORD milliseconds) {
    const long time[] = {static_cast<long>(milliseconds / 1000),
                         static_cast<long>(milliseconds % 1000) * 1'000'000};
    return syscall(SYS_futex, &word, FUTEX_WAIT_PRIVATE, expected,
                   milliseconds == INFINITE ? nullptr : time) == 0 ||
           errno != ETIMEDOUT;
}

void futex_wake(FutexWord& word, int count) {
    syscall(SYS_futex, &word, FUTEX_WAKE_PRIVATE, count);
}

bool acquire_slim(PSRWLOCK lock, bool shared, bool may_wait) {
    FutexWord& word = word_of(lock);
    for (unsigned seen = word;;) {
        if ((seen & (shared ? has_writer : ~has_waiters)) == 0) {
            if (word.compare_exchange_weak(seen, seen + (shared ? 1 : has_writer)))
                return true;
        } else if (!may_wait) {
            return false;
        } else if (word.compare_exchange_weak(seen, seen | has_waiters)) {
            futex_wait(word, seen | has_waiters, INFINITE);
            seen = word;
        }
    }
}

void release_slim(PSRWLOCK lock, bool shared) {
    FutexWord& word = word_of(lock);
    unsigned seen = word;
    unsigned left = 0;
    do {
        left = seen - (shared ? 1 : has_writer);
    } while (!word.compare_exchange_weak(seen, left == has_waiters ? 0 : left));
    if (left == has_waiters)
        futex_wake(word, INT_MAX);
}

template <class Release, class Acquire>
BOOL sleep_on(PCONDITION_VARIABLE condition, DWORD milliseconds, Release release, Acquire acquire) {
    const unsigned wakes = word_of(condition);
    release();
    const bool woken = futex_wait(word_of(condition), wakes, milliseconds);
    acquire();
    return woken ? TRUE : fail(ERROR_TIMEOUT);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

void InitializeSRWLock(PSRWLOCK lock) {
    *lock = {};
}

void AcquireSRWLockExclusive(PSRWLOCK lock) {
    acquire_slim(lock, false, true);
}

void AcquireSRWLockShared(PSRWLOCK lock) {
    acquire_slim(lock, true, true);
}

BOOLEAN TryAcquireSRWLockExclusive(PSRWLOCK lock) {
    return acquire_slim(lock, false, false);
}

BOOLEAN TryAcquireSRWLockShared(PSRWLOCK lock) {
    return acquire_slim(lock, true, false);
}

void ReleaseSRWLockExclusive(PSRWLOCK lock) {
    release_slim(lock, false);
}

void ReleaseSRWLockShared(PSRWLOCK lock) {
    release_slim(lock, true);
}

void InitializeConditionVariable(PCONDITION_VARIABLE condition) {
    *condition = {};
}

BOOL SleepConditionVariableCS(PCONDITION_VARIABLE condition, PCRITICAL_SECTION section,
                              DWORD milliseconds) {
    return sleep_on(
        condition, milliseconds, [&] { LeaveCriticalSection(section); },
        [&] { EnterCriticalSection(section); });
}

BOOL SleepConditionVariableSRW(PCONDITION_VARIABLE condition, PSRWLOCK lock, DWORD milliseconds,
                               ULONG flags) {
    const bool shared = flags & CONDITION_VARIABLE_LOCKMODE_SHARED;
    return sleep_on(
        condition, milliseconds, [&] { release_slim(lock, shared); },
        [&] { acquire_slim(lock, shared, true); });
}

void WakeConditionVariable(PCONDITION_VARIABLE condition) {
    ++word_of(condition);
    futex_wake(word_of(condition), 1);
}

void WakeAllConditionVariable(PCONDITION_VARIABLE condition) {
    ++word_of(condition);
    futex_wake(word_of(condition), INT_MAX);
}
