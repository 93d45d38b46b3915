#include "x11/connection.hpp"

#include "driver/errors.hpp"
#include "x11/error_hooks.hpp"
#include "x11/xcb.hpp"

#include <algorithm>
#include <cstdlib>

namespace glport::detail::x11 {
namespace {

thread_local const Connection* calling_on = nullptr;

std::span<const Visual> alpha_visuals(const Screen& screen) noexcept {
    for (const Depth& depth : std::span(screen.depths, screen.ndepths))
        if (depth.depth == 32)
            return {depth.visuals, static_cast<std::size_t>(depth.nvisuals)};
    return {};
}

} // namespace

Result<std::unique_ptr<Connection>> Connection::open(const DeviceOptions& options) {
    if (auto loaded = Loaded<Api>::load(); !loaded)
        return std::move(loaded).error();
    std::string name = options.display_name;
    if (options.native_display)
        name = DisplayString(static_cast<Display*>(options.native_display));
    else if (name.empty())
        name = or_empty(std::getenv("DISPLAY"));
    if (options.xcb_connection) {
        auto theirs = display_name_of(options.xcb_connection, options.xcb_screen, name);
        if (!theirs)
            return std::move(theirs).error();
        name = *std::move(theirs);
    }
    if (name.empty())
        return refusal(Errc::backend_unavailable, "DISPLAY is not set");
    std::unique_ptr<Display, int (*)(Display*)> display(api().XOpenDisplay(name.c_str()),
                                                        api().XCloseDisplay);
    if (!display)
        return refusal(Errc::backend_unavailable, "cannot connect to the X server '{}'", name);
    auto connection = std::make_unique<Connection>(display.get(), false);
    static_cast<void>(display.release());
    return connection;
}

Connection::Connection(Display* its_display, bool is_borrowed)
    : display(its_display), screen(DefaultScreen(its_display)), borrowed(is_borrowed) {
    install_hooks(*this);
}

Connection::~Connection() {
    if (lost())
        discard_requests(display);
    remove_hooks(*this);
}

Result<void> Connection::status() const noexcept {
    if (lost())
        return server_gone("X server");
    return {};
}

void Connection::sync() noexcept {
    if (lost())
        discard_requests(display);
    else
        api().XSync(display, False);
}

Error Connection::failure(const char* call) noexcept {
    {
        const OwnCalls own_calls(*this);
        sync();
    }
    if (lost())
        return server_gone("X server");
    const int code = last_error_.exchange(0);
    if (code == BadAlloc)
        return native_error(Errc::out_of_memory, code,
                            "{} failed: the X server or the driver is out of memory", call);
    if (code == 0)
        return refusal(Errc::driver_error, "{} failed, and the driver gave no reason", call);
    return native_error(Errc::driver_error, code, "{} failed with X error {}", call, code);
}

void Connection::note_error(int code) noexcept {
    last_error_ = code;
    // Any other error may come from a thread that draws to a window that is gone.
    if (code == BadValue || code == BadMatch || code == BadAlloc || code == BadImplementation)
        last_refusal_ = code;
}

bool Connection::has_alpha(VisualID visual) const noexcept {
    const auto visuals = alpha_visuals(*ScreenOfDisplay(display, screen));
    return std::any_of(visuals.begin(), visuals.end(),
                       [&](const Visual& each) { return each.visualid == visual; });
}

VisualID Connection::alpha_visual() const noexcept {
    for (const Visual& visual : alpha_visuals(*ScreenOfDisplay(display, screen)))
        if (visual.c_class == TrueColor && visual.red_mask == 0xFF0000)
            return visual.visualid;
    return 0;
}

bool Connection::is_local() const noexcept {
    const std::string_view name = DisplayString(display);
    return name.starts_with(':') || name.starts_with("unix:");
}

// Some events go to every client, and would pile up.
void Connection::discard_events(int mode) noexcept {
    if (borrowed || lost())
        return;
    const std::lock_guard lock(events_mutex_);
    for (int count = api().XEventsQueued(display, mode); count > 0; --count) {
        XEvent event{};
        api().XNextEvent(display, &event);
    }
}

void Connection::read_events() noexcept {
    if (watcher.read())
        discard_events(QueuedAlready);
    else
        sync();
}

void Connection::poll() noexcept {
    discard_events(QueuedAfterReading);
}

OwnCalls::OwnCalls(Connection& connection) noexcept : connection_(connection) {
    if (!connection.borrowed)
        return;
    // The application's errors so far are the application's.
    if (calling_on != &connection)
        connection.sync();
    outer_ = std::exchange(calling_on, &connection);
}

OwnCalls::~OwnCalls() {
    if (!connection_.borrowed)
        return;
    connection_.sync();
    calling_on = outer_;
}

bool OwnCalls::under_way(const Connection& connection) noexcept {
    return calling_on == &connection;
}

Guard::Guard(Display* display) noexcept {
    try {
        if (display && api().library.status() && !is_private(display))
            own_calls_.emplace(borrowed_.emplace(display, true));
    } catch (const std::bad_alloc&) {
        // The call goes ahead as the application would have made it.
    }
}

Creation::Creation(Connection& connection) noexcept
    : connection_(connection), turn_(connection.creation_mutex_), own_calls_(connection) {
    // An error of an earlier request must not be taken for a refusal of this one.
    connection.sync();
    connection.last_error_ = 0;
    connection.last_refusal_ = 0;
}

bool Creation::refused() noexcept {
    connection_.sync();
    const int code = connection_.last_refusal_;
    if (code != 0)
        connection_.last_error_ = code;
    return code != 0 || connection_.lost();
}

} // namespace glport::detail::x11
