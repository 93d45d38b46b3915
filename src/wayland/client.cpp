#include "wayland/client.hpp"

#include "driver/errors.hpp"

#include <poll.h>

#include <chrono>
#include <cstdlib>

namespace glport::detail::wayland {
namespace {

/// A proxy for the same object, whose new objects and events go to `queue`.
Owned<void> wrap(void* proxy, wl_event_queue* queue) noexcept {
    Owned<void> wrapper(queue ? api().wl_proxy_create_wrapper(proxy) : nullptr,
                        api().wl_proxy_wrapper_destroy);
    if (wrapper)
        api().wl_proxy_set_queue(static_cast<wl_proxy*>(wrapper.get()), queue);
    return wrapper;
}

Owned<wl_proxy> construct(void* proxy, std::uint32_t request, const wl_interface* made) noexcept {
    return {
        api().wl_proxy_marshal_constructor(static_cast<wl_proxy*>(proxy), request, made, nullptr),
        api().wl_proxy_destroy};
}

template <class Listener>
void listen(wl_proxy* proxy, const Listener& listener, void* data) noexcept {
    api().wl_proxy_add_listener(
        proxy, reinterpret_cast<void (**)()>(const_cast<Listener*>(&listener)), data);
}

void destroy_surface(wl_proxy* surface) {
    api().wl_proxy_marshal(surface, WL_SURFACE_DESTROY);
    api().wl_proxy_destroy(surface);
}

} // namespace

Api::Api() {
    {
        Library& library = client;
        GLPORT_WAYLAND_FUNCTIONS(GLPORT_REQUIRE)
        GLPORT_WAYLAND_INTERFACES(GLPORT_REQUIRE)
    }
    Library& library = egl;
    GLPORT_WAYLAND_EGL_FUNCTIONS(GLPORT_REQUIRE)
}

Result<void> Api::status() const {
    auto loaded = client.status();
    return loaded ? egl.status() : loaded;
}

Api& api() {
    return Loaded<Api>::table();
}

Result<std::unique_ptr<Connection>> Connection::open(const DeviceOptions& options) {
    if (auto loaded = Loaded<Api>::load(); !loaded)
        return std::move(loaded).error();
    Owned<wl_display> owner(nullptr, api().wl_display_disconnect);
    auto* display = static_cast<wl_display*>(options.native_display);
    if (!display) {
        const std::string name = options.display_name.empty()
                                     ? or_empty(std::getenv("WAYLAND_DISPLAY"))
                                     : options.display_name;
        // libwayland would say so on stderr.
        if (!name.starts_with('/') && !std::getenv("XDG_RUNTIME_DIR") &&
            !std::getenv("WAYLAND_SOCKET"))
            return refusal(Errc::backend_unavailable, "XDG_RUNTIME_DIR is not set");
        owner.reset(display = api().wl_display_connect(name.empty() ? nullptr : name.c_str()));
        if (!display)
            return refusal(Errc::backend_unavailable,
                           "cannot connect to the Wayland compositor '{}'", name);
    } else if (api().wl_display_get_error(display) != 0) {
        return refusal(Errc::backend_unavailable, "the wl_display has lost its compositor");
    }
    return std::make_unique<Connection>(display, std::move(owner));
}

Connection::Connection(wl_display* its_display, Owned<wl_display> owner) noexcept
    : display(its_display), owner_(std::move(owner)) {}

Result<void> Connection::status() const noexcept {
    // libwayland knows only once it has read from the socket, which it may not do for many frames.
    pollfd socket{api().wl_display_get_fd(display), 0, 0};
    if (api().wl_display_get_error(display) != 0 ||
        (poll(&socket, 1, 0) > 0 && (socket.revents & POLLHUP)))
        return server_gone("Wayland compositor");
    return {};
}

Error Connection::failure() const noexcept {
    if (auto server = status(); !server)
        return std::move(server).error();
    return refusal(Errc::out_of_memory, "libwayland is out of memory");
}

Result<void> Connection::find_compositor() {
    if (compositor_)
        return {};
    if (!queue_)
        queue_ = {api().wl_display_create_queue(display), api().wl_event_queue_destroy};
    const auto wrapper = wrap(display, queue_.get());
    if (!wrapper)
        return failure();
    const auto registry =
        construct(wrapper.get(), WL_DISPLAY_GET_REGISTRY, api().wl_registry_interface);
    if (!registry)
        return failure();
    static constexpr wl_registry_listener listener = {
        [](void* found, wl_registry*, std::uint32_t name, const char* interface, std::uint32_t) {
            if (std::string_view(interface) == "wl_compositor")
                *static_cast<std::uint32_t*>(found) = name;
        },
        [](void*, wl_registry*, std::uint32_t) {}};
    std::uint32_t name = 0;
    listen(registry.get(), listener, &name);
    if (api().wl_display_roundtrip_queue(display, queue_.get()) < 0)
        return failure();
    if (name == 0)
        return refusal(Errc::driver_error, "the Wayland server offers no wl_compositor");
    constexpr std::uint32_t version = 1;
    compositor_ = {api().wl_proxy_marshal_constructor_versioned(
                       registry.get(), WL_REGISTRY_BIND, api().wl_compositor_interface, version,
                       name, "wl_compositor", version, nullptr),
                   api().wl_proxy_destroy};
    return compositor_ ? Result<void>() : failure();
}

Result<Owned<wl_proxy>> Connection::create_surface() {
    const std::lock_guard lock(mutex_);
    if (auto found = find_compositor(); !found)
        return std::move(found).error();
    auto surface =
        construct(compositor_.get(), WL_COMPOSITOR_CREATE_SURFACE, api().wl_surface_interface);
    if (!surface)
        return failure();
    // Requests pile up until someone sends them, and the compositor's replies until someone reads.
    if (api().wl_display_roundtrip_queue(display, queue_.get()) < 0) {
        destroy_surface(surface.release());
        return failure();
    }
    return Owned<wl_proxy>(surface.release(), destroy_surface);
}

Result<void> Connection::set_opaque(wl_surface* surface, bool opaque) {
    const std::lock_guard lock(mutex_);
    if (auto found = find_compositor(); !found)
        return found;
    const auto region =
        construct(compositor_.get(), WL_COMPOSITOR_CREATE_REGION, api().wl_region_interface);
    if (!region)
        return failure();
    if (opaque)
        api().wl_proxy_marshal(region.get(), WL_REGION_ADD, 0, 0, INT32_MAX, INT32_MAX);
    api().wl_proxy_marshal(reinterpret_cast<wl_proxy*>(surface), WL_SURFACE_SET_OPAQUE_REGION,
                           region.get());
    api().wl_proxy_marshal(region.get(), WL_REGION_DESTROY);
    return {};
}

Result<void> FramePacer::open(Connection& connection, void* surface) {
    display_ = connection.display;
    queue_ = {api().wl_display_create_queue(display_), api().wl_event_queue_destroy};
    wrapper_ = wrap(surface, queue_.get());
    return wrapper_ ? Result<void>() : connection.failure();
}

void FramePacer::wait() noexcept {
    using namespace std::chrono;
    const auto deadline = steady_clock::now() + 100ms;
    while (api().wl_display_dispatch_queue_pending(display_, queue_.get()) >= 0 && callback_) {
        const auto left = ceil<milliseconds>(deadline - steady_clock::now()).count();
        if (left <= 0)
            return;
        if (api().wl_display_prepare_read_queue(display_, queue_.get()) != 0)
            continue;
        api().wl_display_flush(display_);
        pollfd socket{api().wl_display_get_fd(display_), POLLIN, 0};
        if (poll(&socket, 1, static_cast<int>(left)) > 0)
            api().wl_display_read_events(display_);
        else
            api().wl_display_cancel_read(display_);
    }
}

void FramePacer::wait_and_request() noexcept {
    wait();
    if (callback_)
        return;
    static constexpr wl_callback_listener listener = {[](void* pacer, wl_callback*, std::uint32_t) {
        static_cast<FramePacer*>(pacer)->callback_.reset();
    }};
    callback_ = construct(wrapper_.get(), WL_SURFACE_FRAME, api().wl_callback_interface);
    if (callback_)
        listen(callback_.get(), listener, this);
}

} // namespace glport::detail::wayland
