#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <stdexcept>
#include <string>
#include <thread>

namespace bench {

struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] std::size_t pixels() const { return static_cast<std::size_t>(width) * height; }
};

inline constexpr int window_side = 64;
inline constexpr Size full_hd{1920, 1080};

/// The number that ends a request such as "jobs_16".
inline int number_in(const std::string& work) {
    return std::stoi(work.substr(work.rfind('_') + 1));
}

/// The 16:9 picture with this many rows.
inline Size wide_picture(int rows) {
    return {rows * 16 / 9, rows};
}

/// A contestant that fails is not measured.
template <class T>
T must(T value, const char* what) {
    if (!value)
        throw std::runtime_error(std::string(what) + " failed");
    return value;
}

/// Set around each timed loop, for counting instructions or system calls there.
inline void (*on_loop)(bool starting) = [](bool) {};

template <class Work>
double nanoseconds_of(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
        .count();
}

inline long warm_up_steps(long count) {
    return std::min(count, 4L);
}

/// Nanoseconds for each of `count` steps, after a few that warm the caches.
template <class Step>
double time_steps(long count, Step step) {
    bool worked = true;
    for (long n = 0; n < warm_up_steps(count); ++n)
        worked &= step(n);
    on_loop(true);
    const auto start = std::chrono::steady_clock::now();
    for (long n = warm_up_steps(count), last = n + count; n < last; ++n)
        worked &= step(n);
    const auto end = std::chrono::steady_clock::now();
    on_loop(false);
    must(worked, "a step");
    return std::chrono::duration<double, std::nano>(end - start).count() /
           static_cast<double>(count);
}

/// Spins, so that the cost of waking a thread does not drown that of a bind.
inline void wait_for(const std::atomic<long>& value, long wanted) {
    for (int spins = 0; value.load(std::memory_order_acquire) < wanted; ++spins)
        if (spins > 100'000)
            std::this_thread::yield();
}

} // namespace bench
