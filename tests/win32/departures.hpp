#pragma once

// Every place where Wine departs from the documented rule, which glport::win32 follows. A test
// checks the documented result unless the constant for its case is true.
namespace wine {

#ifdef _WIN32
inline constexpr bool system_dlls = true;
#else
inline constexpr bool system_dlls = false;
#endif

/// CreateWindow gives ERROR_CLASS_DOES_NOT_EXIST, not ERROR_CANNOT_FIND_WND_CLASS.
inline constexpr bool says_unknown_class_does_not_exist = system_dlls;

/// PostThreadMessage to no thread gives ERROR_INVALID_PARAMETER, not ERROR_INVALID_THREAD_ID.
inline constexpr bool calls_unknown_thread_a_bad_parameter = system_dlls;

/// A queue takes more than 10,000 posted messages.
inline constexpr bool has_no_queue_limit = system_dlls;

/// W10: wglMakeCurrent(NULL, NULL) fails when nothing is current.
inline constexpr bool refuses_idle_release = system_dlls;

/// W11: a failed bind leaves the former context current.
inline constexpr bool keeps_context_after_failed_bind = system_dlls;

} // namespace wine
