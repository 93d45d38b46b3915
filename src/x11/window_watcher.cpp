#include "x11/window_watcher.hpp"

#include <algorithm>
#include <cstdlib>

namespace glport::detail::x11 {
namespace {

void apply(const xcb_generic_event_t& event, WindowEvents& events) noexcept {
    if (static_cast<int>(event.full_sequence - events.since) < 0)
        return;
    if (event.response_type == XCB_DESTROY_NOTIFY) {
        if (event_as<xcb_destroy_notify_event_t>(event).window == events.window)
            events.gone = true;
    } else if (event.response_type == XCB_CONFIGURE_NOTIFY) {
        if (const auto changed = event_as<xcb_configure_notify_event_t>(event);
            changed.window == events.window)
            events.size.exchange({changed.width, changed.height});
    }
}

} // namespace

WindowWatcher::~WindowWatcher() {
    if (connection_)
        xcb().xcb_disconnect(connection_);
}

bool WindowWatcher::watch(const char* display_name, WindowEvents& events) {
    if (!Loaded<Xcb>::load())
        return false;
    // Held throughout, because XCB reads nothing for one thread while another waits for a reply.
    const std::lock_guard lock(mutex_);
    if (!connection_)
        connection_ = xcb().xcb_connect(display_name, nullptr);
    if (xcb().xcb_connection_has_error(connection_))
        return false;
    watched_.push_back(&events);
    events.since = select_events(connection_, events.window, XCB_EVENT_MASK_STRUCTURE_NOTIFY);
    wait_for_server(connection_);
    return true;
}

void WindowWatcher::unwatch(WindowEvents& events) noexcept {
    const std::lock_guard lock(mutex_);
    const auto same_window = [&](const WindowEvents* other) {
        return other->window == events.window;
    };
    if (std::erase(watched_, &events) > 0 &&
        std::none_of(watched_.begin(), watched_.end(), same_window)) {
        select_events(connection_, events.window, 0);
        xcb().xcb_flush(connection_);
    }
}

bool WindowWatcher::read() noexcept {
    const std::lock_guard lock(mutex_);
    if (!connection_)
        return true;
    while (xcb_generic_event_t* const event = xcb().xcb_poll_for_event(connection_)) {
        for (WindowEvents* events : watched_)
            apply(*event, *events);
        std::free(event);
    }
    return !xcb().xcb_connection_has_error(connection_);
}

} // namespace glport::detail::x11
