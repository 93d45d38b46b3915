#pragma once

// Every place where Wine departs from the documented rule, which glport::win32 follows. A test
// checks the documented result unless the constant for its case is true.
namespace wine {

#ifdef _WIN32
inline constexpr bool system_dlls = true;
#else
inline constexpr bool system_dlls = false;
#endif

/// W10: wglMakeCurrent(NULL, NULL) fails when nothing is current.
inline constexpr bool refuses_idle_release = system_dlls;

/// W11: a failed bind leaves the former context current.
inline constexpr bool keeps_context_after_failed_bind = system_dlls;

} // namespace wine
