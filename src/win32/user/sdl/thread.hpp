#pragma once

// SDL2 serves one thread only, and Windows programs make windows on any. So SDL gets a thread of
// its own, unless the program uses SDL itself.

#include <functional>

namespace glport::win32 {

using Task = std::function<void()>;

/// Runs `task` where SDL may be called, and waits for it. Not with the system lock.
/// False if it did not run because the process is exiting, or is a child of fork.
bool on_sdl_thread(const Task& task);

/// The same without the wait.
void post_to_sdl_thread(Task task);

/// Whether the private thread has been started, and SDL is not the program's.
bool owns_sdl();

/// From now on tasks run on the thread that asks, and SDL's events are left to the program.
void leave_sdl_to_program();

/// Call after loading a driver: the thread must stop before that driver's exit handlers run.
void stop_sdl_thread_at_exit();

} // namespace glport::win32
