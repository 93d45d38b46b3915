#pragma once

#include <windef.h>

#include <cstdint>
#include <ctime>

namespace glport::win32 {

FILETIME to_file_time(std::int64_t unix_seconds, std::int64_t nanoseconds) noexcept;
timespec to_timespec(const FILETIME& time) noexcept;

} // namespace glport::win32
