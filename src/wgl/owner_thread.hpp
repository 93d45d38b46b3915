#pragma once

// Windows ties a window, a DC and, in some drivers, a pbuffer to the thread that made it: it ends
// with that thread, and no other may free it. glport's objects outlive their threads and are
// dropped on any (G1, G3). So one thread of glport's makes and frees them all, and answers their
// messages.

#include "wgl/api.hpp"

namespace glport::detail::wgl {

/// Once started, the thread lasts until the process ends or this module is unloaded.
Result<void> start_owner_thread() noexcept;

/// Runs a task there and waits for it. With no such thread, as during exit, it runs here.
void on_owner_thread(void (*task)(void*) noexcept, void* argument) noexcept;

template <class Task>
void on_owner_thread(Task task) noexcept {
    on_owner_thread([](void* it) noexcept { (*static_cast<Task*>(it))(); }, &task);
}

/// Starts the thread if need be, and passes on the task's result.
template <class Task>
Result<void> make_on_owner_thread(Task task) noexcept {
    Result<void> result = start_owner_thread();
    if (result)
        on_owner_thread([&] { result = task(); });
    return result;
}

} // namespace glport::detail::wgl
