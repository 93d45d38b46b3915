#include "os/thread_exit.hpp"

#include "os/unloading.hpp"

#include <cxxabi.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace glport::detail {
namespace {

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

void before_key_destructors(void*) {
    exit_key().set(nullptr);
    on_thread_exit();
}

} // namespace

// A key alone is too late: libglvnd's own key may be destroyed first, and it then forgets the
// context without flushing it. The thread_local mechanism runs before all keys, and keeps a plug-in
// loaded until it has run. The key remains for threads that first bind in a key destructor, and for
// the main thread, whose thread_locals would release the context as soon as exit() begins.
bool watch_thread_exit() noexcept {
    const bool key_set = exit_key().set(&exit_key());
    if (syscall(SYS_gettid) == getpid())
        return key_set;
    return abi::__cxa_thread_atexit(before_key_destructors, nullptr, &__dso_handle) == 0;
}

} // namespace glport::detail
