#include "user/sdl/thread.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "user/sdl/connection.hpp"
#include "user/sdl/events.hpp"
#include "user/sdl/host.hpp"

#include <SDL_video.h>

#include <pthread.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <cstdlib>
#include <deque>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace glport::win32 {
namespace {

struct Request {
    const Task& task;
    bool done = false;
    std::exception_ptr failure;
};

// The program's signal handlers should run on its own threads. A new thread inherits the mask.
class SignalsBlocked {
public:
    SignalsBlocked() {
        sigset_t signals;
        sigfillset(&signals);
        for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP})
            sigdelset(&signals, fault);
        pthread_sigmask(SIG_BLOCK, &signals, &former_);
    }
    SignalsBlocked(const SignalsBlocked&) = delete;
    SignalsBlocked& operator=(const SignalsBlocked&) = delete;
    ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &former_, nullptr); }

private:
    sigset_t former_{};
};

thread_local bool is_sdl_thread = false;

class SdlThread {
public:
    bool run(const Task& task) {
        if (is_forked())
            return false;
        std::unique_lock lock(mutex_);
        process_ = getpid();
        if (phase_ == Phase::unused && SDL_GetCurrentVideoDriver())
            phase_ = Phase::guest;
        if (phase_ == Phase::unused)
            start();
        if (phase_ != Phase::running) {
            const bool is_guest = phase_ == Phase::guest;
            lock.unlock();
            return is_guest && run_here(task);
        }
        Request request{task};
        requests_.push_back(&request);
        eventfd_write(wake_, 1);
        changed_.wait(lock, [&] { return request.done || phase_ == Phase::abandoned; });
        if (request.failure)
            std::rethrow_exception(request.failure);
        return request.done;
    }

    void post(Task task) {
        if (is_forked())
            return;
        std::unique_lock lock(mutex_);
        if (phase_ == Phase::running) {
            posted_.push_back(std::move(task));
            eventfd_write(wake_, 1);
        } else {
            lock.unlock();
            run(task);
        }
    }

    bool is_running() {
        if (is_forked())
            return false;
        const std::lock_guard lock(mutex_);
        return phase_ == Phase::running;
    }

    void become_guest() {
        if (is_forked())
            return;
        std::unique_lock lock(mutex_);
        if (phase_ == Phase::unused || phase_ == Phase::running)
            finish(lock, Phase::guest);
    }

    void stop() {
        if (is_forked())
            return;
        std::unique_lock lock(mutex_);
        // Xlib calls exit on this thread when the server goes away.
        if (is_sdl_thread) {
            phase_ = Phase::abandoned;
            changed_.notify_all();
        } else if (phase_ == Phase::running) {
            finish(lock, Phase::stopped);
        }
    }

private:
    enum class Phase { unused, running, guest, stopped, abandoned };

    // A child of fork has no such thread, and must not touch its parent's connection.
    [[nodiscard]] bool is_forked() const { return process_ != 0 && process_ != getpid(); }

    bool run_here(const Task& task) {
        const std::lock_guard lock(guest_mutex_);
        task();
        return true;
    }

    void start() {
        if (wake_ < 0 && (wake_ = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) < 0)
            throw std::system_error(errno, std::generic_category());
        const SignalsBlocked blocked;
        std::thread([this] { serve(); }).detach();
        phase_ = Phase::running;
        serving_ = true;
        stop_sdl_thread_at_exit();
    }

    // Bounded, since the thread may be showing a message box.
    void finish(std::unique_lock<std::mutex>& lock, Phase next) {
        phase_ = next;
        if (serving_)
            eventfd_write(wake_, 1);
        changed_.wait_for(lock, std::chrono::seconds(5), [&] { return !serving_; });
    }

    void serve_posted(std::unique_lock<std::mutex>& lock) {
        const auto tasks = std::exchange(posted_, {});
        lock.unlock();
        for (const auto& task : tasks) {
            guarded([&] {
                task();
                return true;
            });
        }
        lock.lock();
    }

    void serve_requests(std::unique_lock<std::mutex>& lock) {
        for (serve_posted(lock); !requests_.empty(); requests_.pop_front()) {
            serve_posted(lock);
            Request& request = *requests_.front();
            lock.unlock();
            try {
                request.task();
            } catch (const std::exception&) {
                request.failure = std::current_exception();
            }
            lock.lock();
            request.done = true;
            changed_.notify_all();
        }
    }

    void serve() {
        is_sdl_thread = true;
        pthread_setname_np(pthread_self(), "glport-win32");

        std::unique_lock lock(mutex_);
        for (serve_requests(lock); phase_ == Phase::running; serve_requests(lock)) {
            lock.unlock();
            SDL_Window* const any = any_own_window();
            if (any)
                deliver_events();
            wait_for_events(wake_, any);
            lock.lock();
        }
        if (phase_ == Phase::stopped) {
            lock.unlock();
            restore_screen_mode();
            lock.lock();
        }
        serving_ = false;
        changed_.notify_all();
        // SDL cannot free what it keeps for a thread, which leak checkers would then report.
        lock.unlock();
        for (;;)
            pause();
    }

    std::atomic<pid_t> process_{0};
    std::mutex mutex_;
    std::condition_variable changed_;
    Phase phase_ = Phase::unused;
    bool serving_ = false;
    std::deque<Request*> requests_;
    std::vector<Task> posted_;
    int wake_ = -1;
    std::recursive_mutex guest_mutex_;
};

} // namespace

bool on_sdl_thread(const Task& task) {
    if (!is_sdl_thread)
        return immortal<SdlThread>().run(task);
    task();
    return true;
}

void post_to_sdl_thread(Task task) {
    immortal<SdlThread>().post(std::move(task));
}

bool owns_sdl() {
    return immortal<SdlThread>().is_running();
}

void leave_sdl_to_program() {
    immortal<SdlThread>().become_guest();
}

void stop_sdl_thread_at_exit() {
    const auto stop = [] { immortal<SdlThread>().stop(); };
    std::atexit(stop);
    std::at_quick_exit(stop);
}

} // namespace glport::win32
