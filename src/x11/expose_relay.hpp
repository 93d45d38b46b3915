#pragma once

// A child window takes the exposures and the pointer that its parent would get. The owner must not
// notice the child (G12), so it is shaped to take no input, and a thread passes its exposures on.
// The thread has a connection of its own, so that no driver holds its events up.

#include <glport/geometry.hpp>

#include "x11/xcb.hpp"

#include <map>
#include <mutex>
#include <thread>

namespace glport::detail::x11 {

struct ChildWindow {
    xcb_window_t owner = 0;
    xcb_window_t outer = 0; ///< The owner's child.
    xcb_window_t inner = 0; ///< What the driver draws to: `outer`, or a child that fills it.
    /// The server keeps the pixels of a window of another depth, and sends it no exposures.
    bool buffered = false;
    /// Whether a resize would have exposed all of the owner's window.
    bool owner_forgets = false;
    Size owner_size;
};

class ExposeRelay {
public:
    ExposeRelay() = default;
    ExposeRelay(const ExposeRelay&) = delete;
    ExposeRelay& operator=(const ExposeRelay&) = delete;
    ~ExposeRelay();

    /// For a child that is not yet mapped.
    Result<void> add(const char* display_name, const ChildWindow& child);
    void remove(const ChildWindow& child) noexcept;

    /// These wait for the server, and the exposures that they cause are not passed on.
    void map(const ChildWindow& child, xcb_window_t in_place_of) noexcept;
    void resize(const ChildWindow& child, Size size) noexcept;

    /// Ends the thread, for good.
    void stop() noexcept;

private:
    struct Watched {
        ChildWindow child;
        bool mapped = false;
        bool fully_obscured = false;
    };

    Result<void> start(const char* display_name);
    void run() noexcept;
    void pass_on(const xcb_generic_event_t& event, Watched& watched) noexcept;
    void send(xcb_window_t owner, xcb_expose_event_t event) noexcept;
    void ignore_input(xcb_window_t window) noexcept;
    template <class Change>
    void quietly(const ChildWindow& child, Change change) noexcept;

    std::mutex mutex_;
    std::map<xcb_window_t, Watched> watched_;
    xcb_connection_t* connection_ = nullptr;
    std::thread thread_;
};

} // namespace glport::detail::x11
