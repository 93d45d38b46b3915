#include <support/worker.hpp>

#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#ifdef _WIN32
#include <windows.h>
#endif

namespace test {
namespace {

std::exception_ptr thrown_by(const std::function<void()>& step) {
    try {
        step();
        return nullptr;
    } catch (...) {
        return std::current_exception();
    }
}

#ifdef _WIN32
// MinGW's own wait on kernel objects, which under Wine costs several round trips to its server.
struct Mutex {
    void lock() { AcquireSRWLockExclusive(&native); }
    void unlock() { ReleaseSRWLockExclusive(&native); }
    SRWLOCK native{};
};
struct Condition {
    void wait(std::unique_lock<Mutex>& lock) {
        SleepConditionVariableSRW(&native, &lock.mutex()->native, INFINITE, 0);
    }
    void notify_all() { WakeAllConditionVariable(&native); }
    CONDITION_VARIABLE native{};
};
#else
using Mutex = std::mutex;
using Condition = std::condition_variable;
#endif

// std::barrier can miss a wake-up in the libstdc++ of GCC 12.
class Barrier {
public:
    explicit Barrier(int count) : count_(count) {}

    void arrive_and_wait() {
        std::unique_lock lock(mutex_);
        const int round = round_;
        ++waiting_;
        open_if_full();
        while (round_ == round)
            opened_.wait(lock);
    }

    void drop() {
        const std::lock_guard lock(mutex_);
        --count_;
        open_if_full();
    }

private:
    void open_if_full() {
        if (waiting_ < count_)
            return;
        waiting_ = 0;
        ++round_;
        opened_.notify_all();
    }

    Mutex mutex_;
    Condition opened_;
    int count_;
    int waiting_ = 0;
    int round_ = 0;
};

} // namespace

struct Worker::State {
    Barrier turn{2};
    const std::function<void()>* step = nullptr;
    std::exception_ptr thrown;
    std::thread thread;
};

Worker::Worker() : state_(std::make_unique<State>()) {
    state_->thread = std::thread([&state = *state_] {
        for (state.turn.arrive_and_wait(); state.step; state.turn.arrive_and_wait()) {
            state.thrown = thrown_by(*state.step);
            state.turn.arrive_and_wait();
        }
    });
}

Worker::~Worker() {
    exit();
}

void Worker::run(const std::function<void()>& step) {
    state_->step = &step;
    state_->turn.arrive_and_wait();
    state_->turn.arrive_and_wait();
    state_->step = nullptr;
    if (state_->thrown)
        std::rethrow_exception(std::exchange(state_->thrown, nullptr));
}

void Worker::exit() {
    if (!state_->thread.joinable())
        return;
    state_->turn.arrive_and_wait();
    state_->thread.join();
}

void together(int count, const std::function<void(int, const Rendezvous&)>& body) {
    Barrier barrier(count);
    const Rendezvous meet = [&] { barrier.arrive_and_wait(); };
    std::vector<std::exception_ptr> thrown(count);
    std::vector<std::thread> threads;
    threads.reserve(count);
    for (int index = 0; index < count; ++index)
        threads.emplace_back([&, index] {
            meet();
            thrown[index] = thrown_by([&] { body(index, meet); });
            barrier.drop();
        });
    for (std::thread& thread : threads)
        thread.join();
    for (const std::exception_ptr& exception : thrown)
        if (exception)
            std::rethrow_exception(exception);
}

} // namespace test
