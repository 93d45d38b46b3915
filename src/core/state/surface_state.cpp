#include "core/state/surface_state.hpp"

#include "core/pixels/bitmap_memory.hpp"
#include "core/state/access.hpp"
#include "core/state/registry.hpp"
#include "driver/errors.hpp"

#include <tuple>

namespace glport::detail {

DrawableState::DrawableState() = default;
DrawableState::~DrawableState() = default;

void DrawableState::dispose_native() noexcept {
    shadow.reset();
    dispose(helper);
    dispose(native);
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
        const DrawableState& drawable = surface_.first_;
        if (!surface_.dead_ && !surface_.dropped_ && surface_.kind != SurfaceKind::bitmap &&
            surface_.siblings_.empty() && !drawable.needs_slow_bind() && drawable.users <= 1)
            surface_.word_ = drawable.users == 1 ? sole : idle;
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
                              std::unique_ptr<NativeDrawable> native) {
    state->first_.handle = native->handle;
    state->first_.native = std::move(native);
    SurfaceRegistry::add(state->id, state);
    SurfaceState& surface = *state;
    const Managed lock(surface);
    surface.handle_reference_ = std::move(state);
    return Access::handle<Surface>(&surface);
}

int SurfaceState::users() noexcept {
    int count = 0;
    each_drawable([&](const DrawableState& drawable) { count += drawable.users; });
    return count;
}

Result<DrawableState*> SurfaceState::pin(DrawableUser user) {
    if (DrawableState* drawable = try_pin())
        return drawable;
    const Managed lock(*this);
    return pin_managed(user);
}

Result<DrawableState*> SurfaceState::pin_alone(DrawableUser user) {
    const Managed lock(*this);
    if (!dead_ && !lost_ && users() > 0)
        return refusal(
            Errc::surface_busy,
            "surface {} is current on another thread; swap it there, or release it first",
            id.value);
    return pin_managed(user);
}

Result<DrawableState*> SurfaceState::pin_managed(DrawableUser user) {
    if (dead_)
        return dead_handle("surface");
    if (lost_)
        return window_gone();
    const bool shared =
        kind != SurfaceKind::bitmap && device->supports(Capability::shared_back_buffer);
    // The drawable that holds this user's own drawing, or else the latest drawing of anyone.
    const auto rank = [&](const DrawableState& drawable) {
        const bool own =
            drawable.last_use != 0 && (drawable.last_thread == user.thread ||
                                       (user.context && drawable.last_context == user.context));
        return std::tuple(own, drawable.last_use);
    };
    DrawableState* best = nullptr;
    each_drawable([&](DrawableState& drawable) {
        if ((shared || drawable.users == 0) && (!best || rank(drawable) > rank(*best)))
            best = &drawable;
    });
    Result<DrawableState*> chosen = best ? best : add_sibling();
    if (chosen)
        ++(*chosen)->users;
    return chosen;
}

Result<DrawableState*> SurfaceState::add_sibling() {
    std::unique_ptr<NativeDrawable> native;
    if (kind == SurfaceKind::window) {
        auto made = first_.window().make_sibling();
        if (!made)
            return std::move(made).error();
        native = *std::move(made);
    } else {
        auto made = device->native->create_offscreen(*format, size_, recipe);
        if (!made)
            return std::move(made).error();
        native = *std::move(made);
    }
    DrawableState& drawable = siblings_.emplace_front();
    drawable.surface = this;
    drawable.handle = native->handle;
    drawable.native = std::move(native);
    return &drawable;
}

DrawableState* SurfaceState::pin_handle(std::uintptr_t handle) noexcept {
    const Managed lock(*this);
    DrawableState* found = nullptr;
    each_drawable([&](DrawableState& drawable) {
        found = !dead_ && drawable.handle == handle ? &drawable : found;
    });
    if (found)
        ++found->users;
    return found;
}

void SurfaceState::unpin_managed(DrawableState& drawable, DrawableUser user) noexcept {
    std::shared_ptr<SurfaceState> last_use;
    const Managed lock(*this);
    --drawable.users;
    drawable.last_thread = user.thread;
    if (user.context)
        drawable.last_context = user.context;
    drawable.last_use = ++uses_;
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
    SurfaceRegistry::remove(id);
    for (DrawableState& drawable : siblings_)
        drawable.dispose_native();
    siblings_.clear();
    first_.dispose_native();
    device.reset();
}

void SurfaceState::lose() noexcept {
    const Managed lock(*this);
    lost_ = true;
    each_drawable([](DrawableState& drawable) { drawable.flags |= DrawableState::lost; });
}

Result<Size> SurfaceState::measure(std::optional<Size> told) {
    const Managed lock(*this);
    if (dead_)
        return dead_handle("surface");
    if (kind != SurfaceKind::window)
        return size_;
    if (lost_)
        return window_gone();
    auto size = told ? first_.window().measure(*told) : first_.window().known_size(size_);
    if (!size && size.error().code == Errc::surface_lost) {
        lost_ = true;
        each_drawable([](DrawableState& drawable) { drawable.flags |= DrawableState::lost; });
    } else if (size && *size != size_) {
        size_ = *size;
        each_drawable([&](DrawableState& drawable) {
            drawable.window().fit(size_);
            drawable.flags |= DrawableState::stale;
        });
    }
    return size;
}

void SurfaceState::drop_frames_of_other_sizes(Size size) noexcept {
    const Managed lock(*this);
    if (!dead_)
        each_drawable(
            [&](DrawableState& drawable) { drawable.window().drop_frames_of_other_sizes(size); });
}

Result<void> SurfaceState::refresh(DrawableState& drawable) {
    const Managed lock(*this);
    if (lost_)
        return window_gone();
    drawable.frames_shown = 0;
    auto refreshed = drawable.window().refresh();
    // Threads that share a drawable read its handle without the lock, and theirs never changes.
    if (drawable.handle != drawable.native->handle)
        drawable.handle = drawable.native->handle;
    if (refreshed)
        drawable.flags &= ~DrawableState::stale;
    return refreshed;
}

void SurfaceState::make_stale(DrawableState& drawable) noexcept {
    const Managed lock(*this);
    drawable.flags |= DrawableState::stale;
}

Result<void> SurfaceState::replace_buffers(Size size, const Binding& own,
                                           const std::function<Result<void>()>& rebind) {
    const Managed lock(*this);
    if (dead_)
        return dead_handle("surface");
    const bool held = drawable_of(own, this) != nullptr;
    if (users() > (held ? 1 : 0))
        return refusal(Errc::surface_busy,
                       "surface {} is current on another thread; release it there before resizing",
                       id.value);
    std::vector<DrawableState*> drawables;
    each_drawable([&](DrawableState& drawable) { drawables.push_back(&drawable); });
    std::vector<std::unique_ptr<NativeDrawable>> buffers(drawables.size());
    for (auto& buffer : buffers) {
        auto made = device->native->create_offscreen(*format, size, recipe);
        if (!made)
            return std::move(made).error();
        buffer = *std::move(made);
    }
    for (std::size_t index = 0; index < drawables.size(); ++index) {
        drawables[index]->native.swap(buffers[index]);
        drawables[index]->handle = drawables[index]->native->handle;
    }
    size_ = size;
    return held ? rebind() : Result<void>();
}

} // namespace glport::detail
