#include "core/state/surface_state.hpp"

#include "core/pixels/bitmap_memory.hpp"
#include "core/state/access.hpp"
#include "core/state/registry.hpp"
#include "driver/errors.hpp"

#include <tuple>

namespace glport::detail {

Lane::Lane() = default;
Lane::~Lane() = default;

void Lane::dispose_native() noexcept {
    shadow.reset();
    dispose(helper);
    dispose(drawable);
}

/// Locks the surface and keeps the lock-free path out, for as long as it lives.
class SurfaceState::Managed {
public:
    explicit Managed(SurfaceState& surface) noexcept : surface_(surface), lock_(surface.mutex_) {
        if (const unsigned seen = surface.word_.exchange(managed); seen != managed)
            surface.first_.users = seen == sole ? 1 : 0;
    }
    Managed(const Managed&) = delete;
    Managed& operator=(const Managed&) = delete;
    ~Managed() {
        const Lane& lane = surface_.first_;
        if (!surface_.dead_ && !surface_.dropped_ && surface_.kind != SurfaceKind::bitmap &&
            surface_.siblings_.empty() && !lane.needs_care() && lane.users <= 1)
            surface_.word_ = lane.users == 1 ? sole : idle;
    }

private:
    SurfaceState& surface_;
    std::lock_guard<std::mutex> lock_;
};

SurfaceState::SurfaceState(std::shared_ptr<DeviceState> its_device, SharedFormat its_format,
                           SurfaceKind its_kind, Size size)
    : format(std::move(its_format)), id{next_serial()}, kind(its_kind),
      device(std::move(its_device)), size_(size) {
    first_.surface = this;
}

SurfaceState::~SurfaceState() = default;

Surface SurfaceState::publish(std::shared_ptr<SurfaceState> state,
                              std::unique_ptr<Drawable> drawable) {
    state->first_.handle = drawable->handle;
    state->first_.drawable = std::move(drawable);
    enrol(state);
    SurfaceState& surface = *state;
    const Managed lock(surface);
    surface.handle_reference_ = std::move(state);
    return Access::handle<Surface>(&surface);
}

int SurfaceState::users() noexcept {
    int count = 0;
    each_lane([&](const Lane& lane) { count += lane.users; });
    return count;
}

Result<Lane*> SurfaceState::pin(LaneUser user) {
    if (Lane* lane = try_pin())
        return lane;
    const Managed lock(*this);
    return pin_managed(user);
}

Result<Lane*> SurfaceState::pin_alone(LaneUser user) {
    const Managed lock(*this);
    if (!dead_ && !lost_ && users() > 0)
        return refusal(
            Errc::surface_busy,
            "surface {} is current on another thread; swap it there, or release it first",
            id.value);
    return pin_managed(user);
}

Result<Lane*> SurfaceState::pin_managed(LaneUser user) {
    if (dead_)
        return dead_handle("surface");
    if (lost_)
        return window_gone();
    const bool shared =
        kind != SurfaceKind::bitmap && device->supports(Capability::shared_back_buffer);
    // The lane that holds this user's own drawing, or else the latest drawing of anyone.
    const auto rank = [&](const Lane& lane) {
        const bool own =
            lane.last_use != 0 && (lane.last_thread == user.thread ||
                                   (user.context && lane.last_context == user.context));
        return std::tuple(own, lane.last_use);
    };
    Lane* best = nullptr;
    each_lane([&](Lane& lane) {
        if ((shared || lane.users == 0) && (!best || rank(lane) > rank(*best)))
            best = &lane;
    });
    Result<Lane*> chosen = best ? best : add_sibling();
    if (chosen)
        ++(*chosen)->users;
    return chosen;
}

Result<Lane*> SurfaceState::add_sibling() {
    std::unique_ptr<Drawable> drawable;
    if (kind == SurfaceKind::window) {
        auto made = first_.window().make_sibling();
        if (!made)
            return std::move(made).error();
        drawable = *std::move(made);
    } else {
        auto made = device->native->create_offscreen(*format, size_);
        if (!made)
            return std::move(made).error();
        drawable = *std::move(made);
    }
    Lane& lane = siblings_.emplace_front();
    lane.surface = this;
    lane.handle = drawable->handle;
    lane.drawable = std::move(drawable);
    return &lane;
}

Lane* SurfaceState::pin_handle(std::uintptr_t handle) noexcept {
    const Managed lock(*this);
    Lane* found = nullptr;
    each_lane([&](Lane& lane) { found = !dead_ && lane.handle == handle ? &lane : found; });
    if (found)
        ++found->users;
    return found;
}

void SurfaceState::unpin_managed(Lane& lane, LaneUser user) noexcept {
    std::shared_ptr<SurfaceState> last_use;
    const Managed lock(*this);
    --lane.users;
    lane.last_thread = user.thread;
    if (user.context)
        lane.last_context = user.context;
    lane.last_use = ++uses_;
    if (dropped_ && users() == 0) {
        dispose_native();
        last_use = std::move(handle_reference_);
    }
}

Result<void> SurfaceState::destroy() noexcept {
    const Managed lock(*this);
    if (dead_)
        return dead_handle("surface");
    if (users() > 0)
        return refusal(
            Errc::surface_busy,
            "a context is current on surface {}; release it before destroying the surface",
            id.value);
    dispose_native();
    return {};
}

void SurfaceState::drop() noexcept {
    std::shared_ptr<SurfaceState> last_use;
    const Managed lock(*this);
    dropped_ = true;
    if (users() == 0) {
        dispose_native();
        last_use = std::move(handle_reference_);
    }
}

void SurfaceState::dispose_native() noexcept {
    if (dead_.exchange(true))
        return;
    strike_off(*this);
    for (Lane& lane : siblings_)
        lane.dispose_native();
    siblings_.clear();
    first_.dispose_native();
    device.reset();
}

void SurfaceState::lose() noexcept {
    const Managed lock(*this);
    lost_ = true;
    each_lane([](Lane& lane) { lane.flags |= Lane::lost; });
}

Result<Size> SurfaceState::measure(std::optional<Size> told) {
    const Managed lock(*this);
    if (dead_)
        return dead_handle("surface");
    if (kind != SurfaceKind::window)
        return size_;
    if (lost_)
        return window_gone();
    auto size = first_.window().measure(told.value_or(size_));
    if (!size && size.error().code == Errc::surface_lost) {
        lost_ = true;
        each_lane([](Lane& lane) { lane.flags |= Lane::lost; });
    } else if (size && *size != size_) {
        size_ = *size;
        each_lane([&](Lane& lane) {
            lane.window().fit(size_);
            lane.flags |= Lane::stale;
        });
    }
    return size;
}

Result<void> SurfaceState::refresh(Lane& lane) {
    const Managed lock(*this);
    if (lost_)
        return window_gone();
    auto refreshed = lane.window().refresh();
    // Threads that share a lane read its handle without the lock, and theirs never changes.
    if (lane.handle != lane.drawable->handle)
        lane.handle = lane.drawable->handle;
    if (refreshed)
        lane.flags &= ~Lane::stale;
    return refreshed;
}

void SurfaceState::make_stale(Lane& lane) noexcept {
    const Managed lock(*this);
    lane.flags |= Lane::stale;
}

Result<void> SurfaceState::replace_buffers(Size size, const Binding& own,
                                           const std::function<Result<void>()>& rebind) {
    const Managed lock(*this);
    if (dead_)
        return dead_handle("surface");
    const bool held = lane_of(own, this) != nullptr;
    if (users() > (held ? 1 : 0))
        return refusal(Errc::surface_busy,
                       "surface {} is current on another thread; release it there before resizing",
                       id.value);
    std::vector<Lane*> lanes;
    each_lane([&](Lane& lane) { lanes.push_back(&lane); });
    std::vector<std::unique_ptr<Drawable>> buffers(lanes.size());
    for (auto& buffer : buffers) {
        auto made = device->native->create_offscreen(*format, size);
        if (!made)
            return std::move(made).error();
        buffer = *std::move(made);
    }
    for (std::size_t index = 0; index < lanes.size(); ++index) {
        lanes[index]->drawable.swap(buffers[index]);
        lanes[index]->handle = lanes[index]->drawable->handle;
    }
    size_ = size;
    return held ? rebind() : Result<void>();
}

} // namespace glport::detail
