#include "x11/expose_relay.hpp"

#include "os/copies.hpp"
#include "os/unloading.hpp"
#include "support/text.hpp"

#include <sys/socket.h>
#include <sys/uio.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <forward_list>

namespace glport::detail::x11 {
namespace {

constexpr std::uint32_t own_changes = XCB_EVENT_MASK_STRUCTURE_NOTIFY;

struct Running {
    std::mutex mutex;
    std::forward_list<ExposeRelay*> relays;
};

// A plug-in may be unloaded with surfaces that it never destroyed, and a thread must not outlive
// its code.
[[gnu::destructor(102)]] void stop_relays_left_behind() {
    if (process_is_ending() || module_is_program() || shared_by_copies().drivers_inherited)
        return;
    for (ExposeRelay* relay : immortal<Running>().relays)
        relay->stop();
}

/// A thread starts with its maker's mask, and the application's signals are for its own threads.
class SignalsBlocked {
public:
    SignalsBlocked() noexcept {
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &former_);
    }
    SignalsBlocked(const SignalsBlocked&) = delete;
    SignalsBlocked& operator=(const SignalsBlocked&) = delete;
    ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &former_, nullptr); }

private:
    sigset_t former_{};
};

xcb_expose_event_t all_of(Size size) noexcept {
    xcb_expose_event_t event{};
    event.response_type = XCB_EXPOSE;
    event.width = static_cast<std::uint16_t>(size.width);
    event.height = static_cast<std::uint16_t>(size.height);
    return event;
}

} // namespace

ExposeRelay::~ExposeRelay() {
    if (!connection_)
        return;
    auto& running = immortal<Running>();
    {
        const std::lock_guard lock(running.mutex);
        running.relays.remove(this);
    }
    stop();
    xcb().xcb_disconnect(connection_);
}

void ExposeRelay::stop() noexcept {
    if (!thread_.joinable())
        return;
    // This ends the thread's wait.
    shutdown(xcb().xcb_get_file_descriptor(connection_), SHUT_RD);
    thread_.join();
}

Result<void> ExposeRelay::start(const char* display_name) {
    if (auto loaded = Loaded<Xcb>::load(); !loaded)
        return refusal(Errc::driver_error, "{}", loaded.error().message);
    if (!connection_)
        connection_ = xcb().xcb_connect(display_name, nullptr);
    if (xcb().xcb_connection_has_error(connection_))
        return refusal(Errc::driver_error, "the X server '{}' takes no more connections",
                       display_name);
    if (!thread_.joinable()) {
        auto& running = immortal<Running>();
        const std::lock_guard lock(running.mutex);
        running.relays.push_front(this);
        const SignalsBlocked blocked;
        thread_ = std::thread([this] { run(); });
    }
    return {};
}

Result<void> ExposeRelay::add(const char* display_name, const ChildWindow& child) {
    {
        const std::lock_guard lock(mutex_);
        if (auto started = start(display_name); !started)
            return started;
        watched_[child.outer] = {child};
        select_events(connection_, child.owner,
                      XCB_EVENT_MASK_STRUCTURE_NOTIFY | XCB_EVENT_MASK_VISIBILITY_CHANGE);
    }
    ignore_input(child.outer);
    select_events(connection_, child.outer, own_changes);
    wait_for_server(connection_);
    return {};
}

void ExposeRelay::remove(const ChildWindow& child) noexcept {
    const std::lock_guard lock(mutex_);
    const auto same_owner = [&](const auto& other) {
        return other.second.child.owner == child.owner;
    };
    if (watched_.erase(child.outer) > 0 &&
        std::none_of(watched_.begin(), watched_.end(), same_owner)) {
        select_events(connection_, child.owner, 0);
        xcb().xcb_flush(connection_);
    }
}

// The grab keeps any other exposure from falling into the gap.
template <class Change>
void ExposeRelay::quietly(const ChildWindow& child, Change change) noexcept {
    xcb().xcb_grab_server(connection_);
    select_events(connection_, child.inner, own_changes);
    change();
    select_events(connection_, child.inner, own_changes | XCB_EVENT_MASK_EXPOSURE);
    xcb().xcb_ungrab_server(connection_);
    wait_for_server(connection_);
}

void ExposeRelay::map(const ChildWindow& child, xcb_window_t in_place_of) noexcept {
    quietly(child, [&] {
        xcb().xcb_map_window(connection_, child.outer);
        if (in_place_of != 0)
            xcb().xcb_unmap_window(connection_, in_place_of);
    });
}

void ExposeRelay::resize(const ChildWindow& child, Size size) noexcept {
    const int sides[] = {size.width, size.height};
    quietly(child, [&] {
        for (const xcb_window_t window : {child.inner, child.outer})
            xcb().xcb_configure_window(connection_, window,
                                       XCB_CONFIG_WINDOW_WIDTH | XCB_CONFIG_WINDOW_HEIGHT, sides);
    });
}

void ExposeRelay::run() noexcept {
    while (xcb_generic_event_t* const event = xcb().xcb_wait_for_event(connection_)) {
        {
            const std::lock_guard lock(mutex_);
            for (auto& [outer, watched] : watched_)
                pass_on(*event, watched);
        }
        std::free(event);
    }
}

void ExposeRelay::pass_on(const xcb_generic_event_t& event, Watched& watched) noexcept {
    ChildWindow& child = watched.child;
    switch (event.response_type) {
    case XCB_EXPOSE:
        if (const auto exposed = event_as<xcb_expose_event_t>(event); exposed.window == child.inner)
            send(child.owner, exposed);
        break;
    case XCB_MAP_NOTIFY:
    case XCB_UNMAP_NOTIFY:
        if (event_as<xcb_map_notify_event_t>(event).window == child.outer)
            watched.mapped = event.response_type == XCB_MAP_NOTIFY;
        break;
    case XCB_CONFIGURE_NOTIFY:
        if (const auto changed = event_as<xcb_configure_notify_event_t>(event);
            changed.window == child.owner) {
            const Size size{changed.width, changed.height};
            if (std::exchange(child.owner_size, size) != size && child.owner_forgets &&
                watched.mapped)
                send(child.owner, all_of(size));
        }
        break;
    case XCB_VISIBILITY_NOTIFY:
        if (const auto seen = event_as<xcb_visibility_notify_event_t>(event);
            seen.window == child.owner) {
            const bool was_hidden =
                std::exchange(watched.fully_obscured, seen.state == XCB_VISIBILITY_FULLY_OBSCURED);
            if (child.buffered && watched.mapped &&
                (was_hidden || seen.state == XCB_VISIBILITY_UNOBSCURED))
                send(child.owner, all_of(child.owner_size));
        }
        break;
    default: break;
    }
}

void ExposeRelay::send(xcb_window_t owner, xcb_expose_event_t event) noexcept {
    event.window = owner;
    char wire[32] = {};
    std::memcpy(wire, &event, sizeof event);
    xcb().xcb_send_event(connection_, 0, owner, XCB_EVENT_MASK_EXPOSURE, wire);
    xcb().xcb_flush(connection_);
}

// ShapeRectangles with no rectangle, spelled out because libxcb-shape need not be installed.
void ExposeRelay::ignore_input(xcb_window_t window) noexcept {
    static xcb_extension_t shape{"SHAPE", 0};
    const auto* const found = xcb().xcb_get_extension_data(connection_, &shape);
    if (!found || !found->present)
        return;
    constexpr std::uint8_t rectangles = 1, set = 0, input = 2;
    struct {
        std::uint32_t header;
        std::uint8_t operation, kind, ordering, unused;
        xcb_window_t window;
        std::int16_t x, y;
    } request{0, set, input, 0, 0, window, 0, 0};
    const xcb_protocol_request_t description{1, &shape, rectangles, 1};
    // XCB uses the two entries before the first.
    iovec parts[3] = {{}, {}, {&request, sizeof request}};
    xcb().xcb_send_request(connection_, 0, &parts[2], &description);
}

} // namespace glport::detail::x11
