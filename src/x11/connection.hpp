#pragma once

#include "driver/driver.hpp"
#include "x11/api.hpp"
#include "x11/window_watcher.hpp"

#include <atomic>
#include <mutex>

namespace glport::detail::x11 {

/// A connection to an X server on which no error ends the process (G5). It is private, so that
/// glport can take its errors and events without taking the application's. Only a device that
/// adopts a context borrows the application's.
class Connection {
public:
    static Result<std::unique_ptr<Connection>> open(const DeviceOptions& options);
    Connection(Display* its_display, bool is_borrowed);
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection();

    /// Errc::device_lost once the server is gone, after which Xlib must be left alone.
    Result<void> status() const noexcept;
    [[nodiscard]] bool lost() const noexcept { return state() == State::lost; }
    /// One test, for a bind.
    [[nodiscard]] bool is_private_and_alive() const noexcept { return state() == State::own; }
    /// A round trip, after which every error so far has been seen.
    void sync() noexcept;
    /// Why `call` has just failed, going by the latest X error.
    Error failure(const char* call) noexcept;

    /// Whether a compositor blends windows of this visual by their alpha.
    [[nodiscard]] bool has_alpha(VisualID visual) const noexcept;
    /// One such visual, or 0.
    [[nodiscard]] VisualID alpha_visual() const noexcept;

    /// Whether the server is on this machine, and reached with no network.
    [[nodiscard]] bool is_local() const noexcept;

    /// Brings the watched windows' events up to date, without waiting.
    void read_events() noexcept;
    /// Finds out whether the server is gone, without waiting.
    void poll() noexcept;

    // For error_hooks.cpp.
    void note_error(int code) noexcept;
    void note_server_gone() noexcept { state_ = State::lost; }

    Display* const display;
    const int screen;
    const bool borrowed;
    WindowWatcher watcher;

private:
    friend class Creation;

    void discard_events(int mode) noexcept;

    enum class State { own, lent, lost };
    [[nodiscard]] State state() const noexcept { return state_.load(std::memory_order_relaxed); }

    std::atomic<State> state_{borrowed ? State::lent : State::own};
    std::atomic<int> last_error_{0};
    std::atomic<int> last_refusal_{0};
    std::mutex creation_mutex_;
    std::mutex events_mutex_;
};

/// Marks this thread's calls as glport's. On a borrowed connection only their errors are kept
/// from the application's handler.
class OwnCalls {
public:
    explicit OwnCalls(Connection& connection) noexcept;
    OwnCalls(const OwnCalls&) = delete;
    OwnCalls& operator=(const OwnCalls&) = delete;
    ~OwnCalls();

    static bool under_way(const Connection& connection) noexcept;

private:
    Connection& connection_;
    const Connection* outer_ = nullptr;
};

/// OwnCalls for any display, or none if it is null.
class Guard {
public:
    explicit Guard(Display* display) noexcept;

private:
    std::optional<Connection> borrowed_;
    std::optional<OwnCalls> own_calls_;
};

/// Makes something on the server. X reports a refusal later and not by a return value, so creations
/// on one connection take turns.
class Creation {
public:
    explicit Creation(Connection& connection) noexcept;
    /// Waits for the server, and says whether it refused anything so far.
    [[nodiscard]] bool refused() noexcept;

private:
    Connection& connection_;
    std::lock_guard<std::mutex> turn_;
    OwnCalls own_calls_;
};

} // namespace glport::detail::x11
