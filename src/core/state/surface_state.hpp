#pragma once

#include "core/process/exit_guard.hpp"
#include "core/process/thread_state.hpp"
#include "core/state/access.hpp"
#include "core/state/device_state.hpp"
#include "core/state/drawable_state.hpp"
#include "support/compiler.hpp"

#include <forward_list>
#include <functional>
#include <mutex>

namespace glport::detail {

class BitmapMemory;

enum class SurfaceKind { window, offscreen, bitmap };

/// Who takes or leaves a drawable, so that they get the same one next time.
struct DrawableUser {
    std::uint64_t thread = 0;
    ContextId context;
};

/// A surface, and who is bound to it. It outlives its native objects, so that a destroyed handle
/// can still answer, and its handle, if a thread is bound when that is dropped.
class SurfaceState : public std::enable_shared_from_this<SurfaceState> {
public:
    SurfaceState(std::shared_ptr<DeviceState> its_device, SharedFormat its_format,
                 SurfaceKind its_kind, Size size);
    SurfaceState(const SurfaceState&) = delete;
    SurfaceState& operator=(const SurfaceState&) = delete;
    ~SurfaceState();

    /// Gives the surface its first drawable and its handle.
    static Surface publish(std::shared_ptr<SurfaceState> state,
                           std::unique_ptr<NativeDrawable> native);

    /// The drawable that most surfaces have alone.
    [[nodiscard]] const DrawableState& first() const noexcept { return first_; }

    /// The whole of pin() if nobody is bound and no drawable needs a slow bind; otherwise null.
    GLPORT_INLINE DrawableState* try_pin() noexcept {
        unsigned seen = idle;
        return word_.compare_exchange_strong(seen, sole) ? &first_ : nullptr;
    }
    /// W16: a drawable to bind to, which keeps the surface from being destroyed.
    Result<DrawableState*> pin(DrawableUser user);
    /// The same, but only while nobody is bound.
    Result<DrawableState*> pin_alone(DrawableUser user);
    /// The drawable with this native handle, or null.
    DrawableState* pin_handle(std::uintptr_t handle) noexcept;
    /// May free `this`.
    GLPORT_INLINE void unpin(DrawableState& drawable, const ThreadState& thread,
                             const ContextId& context) noexcept {
        unsigned seen = sole;
        if (!word_.compare_exchange_strong(seen, idle, std::memory_order_release)) [[unlikely]]
            unpin_managed(drawable, {thread.serial, context});
    }

    Result<void> destroy() noexcept;
    /// G3: the handle goes away. May free `this`.
    void drop() noexcept;
    [[nodiscard]] bool alive() const noexcept { return !dead_; }

    /// G4: from now on binds and swaps fail.
    void lose() noexcept;
    [[nodiscard]] bool lost() const noexcept { return lost_; }

    /// The size of the next frame. If a window's has changed, its drawables become stale.
    Result<Size> measure(std::optional<Size> told = {});
    /// For WindowLink::rescaled, before the new size is measured.
    void drop_frames_of_other_sizes(Size size) noexcept;
    /// For the holder of a stale drawable, with nothing current.
    Result<void> refresh(DrawableState& drawable);
    /// For when the bind after a refresh has failed.
    void make_stale(DrawableState& drawable) noexcept;
    /// Gives an offscreen surface new buffers. If `own` holds it, `rebind` runs before the old go.
    Result<void> replace_buffers(Size size, const Binding& own,
                                 const std::function<Result<void>()>& rebind);

    template <class T, class Work>
    Result<T> with_first_drawable(Work work) {
        const std::lock_guard lock(mutex_);
        if (dead_)
            return dead_handle("surface");
        return work(lost_ ? 0 : first_.handle);
    }

    /// Runs `work` on the device, which a destroyed surface no longer has.
    template <class Work>
    auto with_device(Work work) -> decltype(work(std::declval<DeviceState&>())) {
        const std::lock_guard lock(mutex_);
        if (dead_)
            return dead_handle("surface");
        return work(*device);
    }

    const SharedFormat format;
    const SurfaceId id;
    const SurfaceKind kind;
    std::shared_ptr<DeviceState> device; ///< Empty once destroyed.
    SurfaceRecipe recipe;
    std::unique_ptr<BitmapMemory> bitmap;
    std::function<bool()> window_is_alive;
    bool adopted = false;

    /// Held during a swap, and taken before the surface's own mutex.
    std::mutex present_mutex;
    bool visible = true; ///< Under present_mutex.
    const DrawableState* shown =
        nullptr; ///< Likewise. The drawable that the last swap presented, if it did.
    std::atomic<int> swap_interval{1};

private:
    // With one ordinary user at most, the word is the whole record and needs no lock. Otherwise it
    // says `managed`, and the drawables' counts under the mutex are the record.
    static constexpr unsigned idle = 0, sole = 1, managed = 2;
    class Managed;

    template <class Visit>
    void each_drawable(Visit visit) {
        visit(first_);
        for (DrawableState& drawable : siblings_)
            visit(drawable);
    }
    [[nodiscard]] int users() noexcept;
    Result<DrawableState*> pin_managed(DrawableUser user);
    Result<DrawableState*> add_sibling();
    void unpin_managed(DrawableState& drawable, DrawableUser user) noexcept;
    void dispose_native() noexcept;

    std::atomic<unsigned> word_{managed};
    std::atomic<bool> dead_{false};
    std::atomic<bool> lost_{false};
    DrawableState first_;

    std::mutex mutex_;
    std::forward_list<DrawableState> siblings_;
    Size size_;
    std::uint64_t uses_ = 0;
    bool dropped_ = false;
    std::shared_ptr<SurfaceState> handle_reference_;
};

/// The drawable of this surface that a binding holds, or null.
inline DrawableState* drawable_of(const Binding& binding, const SurfaceState* surface) noexcept {
    for (DrawableState* drawable : {binding.draw, binding.read})
        if (drawable && drawable->surface == surface)
            return drawable;
    return nullptr;
}

} // namespace glport::detail
