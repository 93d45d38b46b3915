#include "core/binding/present.hpp"

#include "core/binding/bind.hpp"
#include "core/binding/binding.hpp"
#include "core/binding/bitmap_mirror.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/context_state.hpp"
#include "driver/errors.hpp"

#include "support/exceptions.hpp"
#include <algorithm>
#include <cstdlib>

namespace glport::detail {
namespace {

Result<void> on_helper(DrawableState& drawable, const std::function<Result<void>()>& work) {
    const auto helper = helper_context(drawable);
    if (!helper)
        return helper.error();
    return with_context_current(*drawable.surface->device->native, *helper, drawable.handle, work);
}

Result<void> apply_interval(DrawableState& drawable, int interval) {
    if (drawable.applied_interval == interval)
        return {};
    auto applied = drawable.window().set_swap_interval(interval);
    if (applied)
        drawable.applied_interval = interval;
    return applied;
}

// Not every driver starts at 1, and a window keeps what a former surface set. A driver that its
// user has told never to wait may refuse, which must not stop the frames.
void apply_default_interval(DrawableState& drawable) {
    if (!drawable.surface->adopted && drawable.surface->device->supports(Capability::swap_interval))
        static_cast<void>(drawable.window().set_swap_interval(1));
    drawable.applied_interval = 1;
}

Result<void> apply_surface_interval(DrawableState& drawable) {
    const int interval = drawable.surface->swap_interval;
    if (!drawable.applied_interval && interval == 1)
        apply_default_interval(drawable);
    return apply_interval(drawable, interval);
}

bool sets_interval_late(const SurfaceState& surface) noexcept {
    return surface.device->native->workarounds.has(Workaround::swap_interval_after_swap);
}

/// With the drawable current, under the present mutex.
Result<void> present(DrawableState& drawable, std::span<const Rect> damage) {
    SurfaceState& surface = *drawable.surface;
    if (!sets_interval_late(surface))
        if (auto applied = apply_surface_interval(drawable); !applied)
            return applied;
    const bool stale = drawable.is_stale();
    if (stale && surface.format->double_buffered && drawable.window().resizes_at_swap)
        drawable.flags &= ~DrawableState::stale;
    // Damage is relative to the frame on screen, which the caller knows only if it is its own.
    const bool follows_own_frame = std::exchange(surface.shown, &drawable) == &drawable && !stale;
    const int before = follows_own_frame ? drawable.frames_shown.load() : 0;
    auto swapped = drawable.window().swap(before > 0 ? damage : std::span<const Rect>());
    if (drawable.window().dropped_frame) {
        drawable.window().dropped_frame = false;
        surface.shown = nullptr;
        surface.make_stale(drawable);
    }
    constexpr int longer_than_any_swapchain = 64;
    drawable.frames_shown = swapped && !stale ? std::min(before + 1, longer_than_any_swapchain) : 0;
    return swapped && sets_interval_late(surface) ? apply_surface_interval(drawable) : swapped;
}

Result<void> swap_window(ThreadState& thread, DrawableState& drawable,
                         std::span<const Rect> damage) {
    SurfaceState& surface = *drawable.surface;
    ContextState* const context =
        &drawable == thread.binding.draw ? thread.binding.context : nullptr;
    // Outside the lock, because the toolkit may hold one of its own while it calls WindowLink.
    const bool alive = surface.lost() || !surface.window_is_alive || surface.window_is_alive();
    const std::lock_guard lock(surface.present_mutex);
    if (!alive)
        surface.lose();
    if (surface.lost())
        return window_gone();
    if (context && (!surface.visible || !surface.format->double_buffered))
        context->flush();

    Result<void> result;
    if (surface.visible)
        result = context ? present(drawable, damage)
                         : on_helper(drawable, [&] { return present(drawable, damage); });
    if (!result && !context)
        forget_if_unbound(thread);
    if (!surface.visible || (!result && result.error().code == Errc::driver_error))
        if (auto size = surface.measure(); !size)
            result = std::move(size).error();
    if (!result && result.error().code == Errc::surface_lost)
        surface.lose();
    return result;
}

/// Adds what the context knows of a GPU reset to the result of a swap or flush.
Result<void> with_reset_check(ThreadState& thread, Result<void> result) noexcept {
    ContextState* const context = thread.binding.context;
    if (!context)
        return result;
    if (result)
        result = context->check_reset();
    if (!result && result.error().code == Errc::context_lost) {
        context->mark_lost();
        thread.plain_surface = nullptr;
    }
    return result;
}

} // namespace

Result<void> write_bitmap(DrawableState& drawable, bool leaving) {
    return on_helper(drawable, [&] { return mirror_out(drawable, leaving); });
}

Result<void> flush(ThreadState& thread) {
    const Binding now = thread.binding;
    if (now.draw->surface->kind != SurfaceKind::bitmap) {
        now.context->flush();
        return with_reset_check(thread, {});
    }
    now.context->finish();
    auto written = write_bitmap(*now.draw, false);
    if (!written)
        forget_if_unbound(thread);
    return with_reset_check(thread, std::move(written));
}

Result<void> swap(ThreadState& thread, SurfaceState& surface, std::span<const Rect> damage) {
    DrawableState* const own = drawable_of(thread.binding, &surface);
    if (own && own == thread.binding.draw) {
        if (surface.kind != SurfaceKind::window)
            return flush(thread);
        auto swapped = with_reset_check(thread, swap_window(thread, *own, damage));
        // There a swap can leave the drawable at a former size.
        return swapped && surface.device->platform == Platform::wayland ? rebind_if_stale(thread)
                                                                        : swapped;
    }
    const auto keep_alive = surface.shared_from_this();
    if (own && surface.kind != SurfaceKind::window)
        return {};
    if (own)
        return swap_window(thread, *own, damage);

    const auto pinned = surface.pin_alone({thread.serial, {}});
    if (!pinned)
        return pinned.error();
    DrawableState& drawable = **pinned;
    Result<void> result;
    if (surface.kind == SurfaceKind::window)
        result = without_exceptions([&] { return swap_window(thread, drawable, damage); });
    surface.unpin(drawable, thread, {});
    return result;
}

Result<int> buffer_age(DrawableState& drawable) {
    const std::lock_guard lock(drawable.surface->present_mutex);
    auto age = drawable.window().buffer_age();
    const bool known = drawable.surface->shown == &drawable && !drawable.is_stale() &&
                       *age <= drawable.frames_shown;
    return !age || known ? std::move(age) : 0;
}

Result<void> set_swap_interval(const ThreadState& thread, SurfaceState& surface, int interval) {
    auto valid = surface.with_device([&](const DeviceState& device) -> Result<void> {
        if (surface.kind != SurfaceKind::window)
            return refusal(Errc::unsupported, "only a window surface has a swap_interval");
        if (auto supported = device.require(interval < 0 ? Capability::adaptive_swap_interval
                                                         : Capability::swap_interval);
            !supported)
            return supported;
        const int least = device.native->min_swap_interval(*surface.format);
        const int most = device.native->max_swap_interval(*surface.format);
        if (interval > most || interval < -most || std::abs(interval) < least)
            return refusal(Errc::unsupported,
                           "a swap_interval of {} is beyond this driver's range of {} to {}",
                           interval, least, most);
        return {};
    });
    if (!valid)
        return valid;
    if (DrawableState* drawable = thread.binding.draw; drawable && drawable->surface == &surface) {
        const std::lock_guard lock(surface.present_mutex);
        if (surface.lost())
            return window_gone();
        // Other code may have changed an adopted surface's interval.
        if (surface.adopted)
            drawable->applied_interval.reset();
        if (!sets_interval_late(surface))
            if (auto applied = apply_interval(*drawable, interval); !applied)
                return applied;
    }
    surface.swap_interval = interval;
    return {};
}

} // namespace glport::detail
