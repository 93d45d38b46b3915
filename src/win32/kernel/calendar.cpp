#include "kernel/calendar.hpp"

#include "base/last_error.hpp"

#include <chrono>

namespace glport::win32 {
namespace {

// A FILETIME counts steps of 100 ns from the year 1601.
using Ticks = std::chrono::duration<std::int64_t, std::ratio<1, 10'000'000>>;
constexpr std::int64_t ticks_per_second = Ticks::period::den;
constexpr std::int64_t seconds_before_1970 = 11'644'473'600;

std::uint64_t ticks_of(const FILETIME& time) {
    return std::uint64_t{time.dwHighDateTime} << 32 | time.dwLowDateTime;
}

FILETIME from_ticks(std::uint64_t ticks) {
    return {static_cast<DWORD>(ticks), static_cast<DWORD>(ticks >> 32)};
}

// As on Windows, today's offset serves for every date.
BOOL shift_by_time_zone(const FILETIME* time, LPFILETIME shifted, int direction) {
    if (!time || !shifted)
        return fail(ERROR_NOACCESS);
    const time_t today = std::time(nullptr);
    tm parts{};
    localtime_r(&today, &parts);
    *shifted = from_ticks(ticks_of(*time) + static_cast<std::uint64_t>(
                                                ticks_per_second * direction * parts.tm_gmtoff));
    return TRUE;
}

} // namespace

FILETIME to_file_time(std::int64_t unix_seconds, std::int64_t nanoseconds) noexcept {
    return from_ticks(static_cast<std::uint64_t>(unix_seconds + seconds_before_1970) *
                          ticks_per_second +
                      static_cast<std::uint64_t>(nanoseconds / 100));
}

timespec to_timespec(const FILETIME& time) noexcept {
    timespec result{};
    result.tv_sec = static_cast<time_t>(ticks_of(time) / ticks_per_second - seconds_before_1970);
    result.tv_nsec = static_cast<long>(ticks_of(time) % ticks_per_second * 100);
    return result;
}

} // namespace glport::win32

using namespace glport::win32;

void GetSystemTimeAsFileTime(LPFILETIME time) {
    timespec today{};
    clock_gettime(CLOCK_REALTIME, &today);
    *time = to_file_time(today.tv_sec, today.tv_nsec);
}

void GetSystemTimePreciseAsFileTime(LPFILETIME time) {
    GetSystemTimeAsFileTime(time);
}

void GetSystemTime(LPSYSTEMTIME time) {
    FILETIME today{};
    GetSystemTimeAsFileTime(&today);
    FileTimeToSystemTime(&today, time);
}

void GetLocalTime(LPSYSTEMTIME time) {
    FILETIME today{};
    GetSystemTimeAsFileTime(&today);
    FileTimeToLocalFileTime(&today, &today);
    FileTimeToSystemTime(&today, time);
}

BOOL FileTimeToSystemTime(const FILETIME* time, LPSYSTEMTIME parts) {
    using namespace std::chrono;
    if (!time || !parts || time->dwHighDateTime > MAXLONG)
        return fail(ERROR_INVALID_PARAMETER);
    const auto since_1970 =
        floor<milliseconds>(Ticks(ticks_of(*time))) - seconds(seconds_before_1970);
    const sys_days midnight{floor<days>(since_1970)};
    const year_month_day date(midnight);
    const auto rest = (since_1970 - midnight.time_since_epoch()).count();
    const auto word = [](auto number) { return static_cast<WORD>(number); };
    *parts = {word(int{date.year()}),
              word(unsigned{date.month()}),
              word(weekday(midnight).c_encoding()),
              word(unsigned{date.day()}),
              word(rest / 3'600'000),
              word(rest / 60'000 % 60),
              word(rest / 1000 % 60),
              word(rest % 1000)};
    return TRUE;
}

BOOL SystemTimeToFileTime(const SYSTEMTIME* parts, LPFILETIME time) {
    using namespace std::chrono;
    if (!parts || !time || parts->wYear < 1601 || parts->wYear > 30827 || parts->wMonth > 12 ||
        parts->wDay > 31 || parts->wHour > 23 || parts->wMinute > 59 || parts->wSecond > 59 ||
        parts->wMilliseconds > 999)
        return fail(ERROR_INVALID_PARAMETER);
    const year_month_day date{year(parts->wYear), month(parts->wMonth), day(parts->wDay)};
    if (!date.ok())
        return fail(ERROR_INVALID_PARAMETER);
    const seconds since_1970 = seconds(sys_days(date).time_since_epoch()) + hours(parts->wHour) +
                               minutes(parts->wMinute) + seconds(parts->wSecond);
    *time = to_file_time(since_1970.count(), parts->wMilliseconds * std::int64_t{1'000'000});
    return TRUE;
}

BOOL FileTimeToLocalFileTime(const FILETIME* time, LPFILETIME local) {
    return shift_by_time_zone(time, local, 1);
}

BOOL LocalFileTimeToFileTime(const FILETIME* local, LPFILETIME time) {
    return shift_by_time_zone(local, time, -1);
}

LONG CompareFileTime(const FILETIME* a, const FILETIME* b) {
    return ticks_of(*a) < ticks_of(*b) ? -1 : ticks_of(*a) > ticks_of(*b) ? 1 : 0;
}
