#include "os/thread_exit.hpp"

#include "os/unloading.hpp"

#include <dlfcn.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>

// From the C++ ABI. The <cxxabi.h> of libc++ does not declare it.
extern "C" int __cxa_thread_atexit(void (*handler)(void*), void* argument, void* module) noexcept;
extern "C" void* __dso_handle;

namespace glport::detail {
namespace {

std::atomic<ThreadExitHandler> exit_handler{nullptr};

void on_thread_exit() noexcept {
    if (const ThreadExitHandler handler = exit_handler)
        handler();
}

// Deleted when a plug-in that holds this code is unloaded, so that no thread calls into it later.
class ExitKey {
public:
    ExitKey() noexcept : valid_(pthread_key_create(&key_, [](void*) { on_thread_exit(); }) == 0) {}
    ExitKey(const ExitKey&) = delete;
    ExitKey& operator=(const ExitKey&) = delete;
    ~ExitKey() {
        if (valid_)
            pthread_key_delete(key_);
    }

    bool set(void* value) const noexcept { return valid_ && pthread_setspecific(key_, value) == 0; }

private:
    pthread_key_t key_{};
    bool valid_;
};

ExitKey& exit_key() noexcept {
    static ExitKey key;
    return key;
}

// Destructors run newest first, so those that are older than this hook are still to come. glibc
// takes each off its list before it calls it, which lets the hook have the rest run now.
void before_key_destructors(void* run_remaining_destructors) {
    if (run_remaining_destructors)
        reinterpret_cast<void (*)()>(run_remaining_destructors)();
    exit_key().set(nullptr);
    on_thread_exit();
}

} // namespace

// A key alone is too late: libglvnd's own key may be destroyed first, and it then forgets the
// context without flushing it. The thread_local mechanism runs before all keys, and keeps a plug-in
// loaded until it has run. The key remains for threads that first bind in a key destructor, and for
// the main thread, whose thread_locals would release the context as soon as exit() begins.
bool watch_thread_exit(ThreadExitHandler handler) noexcept {
    if (handler)
        exit_handler = handler;
    // The module's own destructors may bind, and by then nothing can keep it loaded.
    if (module_is_unloading())
        return true;
    const bool key_set = exit_key().set(&exit_key());
    if (syscall(SYS_gettid) == getpid())
        return key_set;
    return __cxa_thread_atexit(before_key_destructors, dlsym(RTLD_DEFAULT, "__call_tls_dtors"),
                               &__dso_handle) == 0;
}

} // namespace glport::detail
