#pragma once

// The end of the module that holds this code: the program, a shared library or a plug-in.

namespace glport::detail {

/// Tells the exit handlers of a plug-in that it alone is going, while the process and its drivers
/// go on. Never true on Windows, where no driver may be called then.
bool module_is_unloading() noexcept;

/// Whether this code is part of the program's own file.
bool module_is_program() noexcept;

/// As atexit. Where another library supplies that, as ThreadSanitizer does, it forgets whose
/// handler it is, and calls it after a plug-in has gone.
void call_at_exit_or_unload(void (*handler)()) noexcept;

#ifndef _WIN32

/// For the module's last destructors, which the loader runs for both reasons: whether a handler of
/// call_at_exit_or_unload has seen the process exit.
bool process_is_ending() noexcept;

/// For when other code keeps a pointer into the module. It has no effect once unloading has begun.
void never_unload_module() noexcept;

#endif

} // namespace glport::detail
