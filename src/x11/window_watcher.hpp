#pragma once

// Hears of windows' sizes and ends on a connection that nothing else uses. On the driver's, Xlib
// would hold events back while any thread waits for a reply. A local server writes an event here
// before it answers the client that caused it, so reading is as exact as asking, with no round
// trip.

#include <glport/geometry.hpp>

#include "x11/xcb.hpp"

#include <atomic>
#include <mutex>
#include <vector>

namespace glport::detail::x11 {

/// std::atomic<Size> would need libatomic with some compilers.
class AtomicSize {
public:
    [[nodiscard]] Size load() const noexcept { return unpack(bits_); }
    Size exchange(Size size) noexcept {
        return unpack(bits_.exchange(static_cast<std::uint32_t>(size.width) << 16 |
                                     static_cast<std::uint32_t>(size.height)));
    }

private:
    static Size unpack(std::uint32_t bits) noexcept {
        return {static_cast<int>(bits >> 16), static_cast<int>(bits & 0xFFFF)};
    }

    std::atomic<std::uint32_t> bits_{0}; // X has 16 bits for each side.
};

/// What a connection has heard about a window.
struct WindowEvents {
    xcb_window_t window = 0;
    unsigned since = 0; ///< Earlier events are about a former window with the same id.
    std::atomic<bool> gone{false};
    AtomicSize size;
};

class WindowWatcher {
public:
    WindowWatcher() = default;
    WindowWatcher(const WindowWatcher&) = delete;
    WindowWatcher& operator=(const WindowWatcher&) = delete;
    ~WindowWatcher();

    /// False if the server takes no more connections. The caller must then ask it each time.
    bool watch(const char* display_name, WindowEvents& events);
    void unwatch(WindowEvents& events) noexcept;
    /// Reads the events that have arrived, without waiting. False once the connection is lost.
    bool read() noexcept;

private:
    std::mutex mutex_;
    xcb_connection_t* connection_ = nullptr;
    std::vector<WindowEvents*> watched_;
};

} // namespace glport::detail::x11
