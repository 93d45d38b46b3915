// On Windows the first thread to call exit() ends the process, and any other waits for that.
// Before 2.41, glibc lets them all run the exit handlers, and crashes.

#include <windef.h>

#include <dlfcn.h>
#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <cstdlib>

namespace glport::win32 {
namespace {

std::atomic<pid_t> exiting_thread{0};

void become_exiting_thread() noexcept {
    pid_t first = 0;
    if (exiting_thread.compare_exchange_strong(first, gettid()) || first == gettid())
        return;
    for (;;)
        pause();
}

// A return from main goes to the C library's own exit(), which first destroys this.
[[gnu::constructor]] void watch_return_from_main() {
    struct Watch {
        ~Watch() { become_exiting_thread(); }
    };
    pthread_atfork(nullptr, nullptr, [] { exiting_thread = 0; });
    if (gettid() == getpid()) {
        thread_local const Watch watch;
    }
}

} // namespace
} // namespace glport::win32

extern "C" WINBASEAPI void exit(int status) noexcept {
    glport::win32::become_exiting_thread();
    if (auto* const next = reinterpret_cast<void (*)(int)>(dlsym(RTLD_NEXT, "exit")))
        next(status);
    _exit(status);
}
