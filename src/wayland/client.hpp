#pragma once

// The little that glport itself says to a compositor. It all happens on private event queues, so
// the application's dispatching is left alone.

#include "driver/driver.hpp"
#include "wayland/api.hpp"

#include <mutex>

namespace glport::detail::wayland {

template <class T>
struct Deleter {
    Deleter(void (*its_function)(T*) = nullptr) noexcept : function(its_function) {}
    void operator()(T* object) const noexcept { function(object); }
    void (*function)(T*);
};
template <class T>
using Owned = std::unique_ptr<T, Deleter<T>>;

class Connection {
public:
    static Result<std::unique_ptr<Connection>> open(const DeviceOptions& options);
    Connection(wl_display* its_display, Owned<wl_display> owner) noexcept;

    /// Errc::device_lost once the compositor is gone.
    Result<void> status() const noexcept;
    /// For a call into libwayland that has returned null.
    [[nodiscard]] Error failure() const noexcept;
    /// A wl_surface with no role, which is never shown.
    Result<Owned<wl_proxy>> create_surface();
    /// Tells the compositor whether to ignore the alpha of all of the surface, from its next
    /// commit.
    Result<void> set_opaque(wl_surface* surface, bool opaque);

    wl_display* const display;

private:
    Result<void> find_compositor();

    Owned<wl_display> owner_;
    std::mutex mutex_;
    Owned<wl_event_queue> queue_;
    Owned<wl_proxy> compositor_;
};

/// Waits for the compositor to want a frame, in the driver's place: the driver would wait for ever
/// on a window that cannot be seen.
class FramePacer {
public:
    Result<void> open(Connection& connection, void* surface);
    /// A stand-in for the wl_surface, which stays valid memory if its owner destroys that.
    [[nodiscard]] wl_surface* surface() const noexcept {
        return static_cast<wl_surface*>(wrapper_.get());
    }

    /// Call before the swap that commits the surface.
    void wait_and_request() noexcept;

private:
    void wait() noexcept;

    wl_display* display_ = nullptr;
    Owned<wl_event_queue> queue_;
    Owned<void> wrapper_;
    Owned<wl_proxy> callback_;
};

} // namespace glport::detail::wayland
