#pragma once

#include <functional>
#include <memory>

namespace test {

/// A thread that glport did not start, which runs one step at a time while its caller waits. Steps
/// may use doctest's assertions, and what they throw reaches the caller.
class Worker {
public:
    Worker();
    ~Worker();

    void run(const std::function<void()>& step);
    /// Returns once the thread has ended, its exit handlers included.
    void exit();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Waits until every thread of together() that is still running has called it.
using Rendezvous = std::function<void()>;

/// Runs `body` on `count` new threads at once, and waits for their end. Check with must() there.
void together(int count, const std::function<void(int index, const Rendezvous& meet)>& body);

} // namespace test
