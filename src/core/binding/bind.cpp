// A bind has five steps: check the target, claim the context, pin the drawables, bind in the
// driver, and record the new binding while letting go of the former. The quick bind and the general
// bind, at the end of this file, take the same five in the same order.

#include "core/binding/bind.hpp"

#include "core/binding/binding.hpp"
#include "core/binding/bitmap_mirror.hpp"
#include "core/binding/drift.hpp"
#include "core/binding/steps.hpp"
#include "core/process/log.hpp"
#include "core/process/native_binding.hpp"
#include "driver/errors.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {
namespace {

bool is_stale(const DrawableState* drawable) noexcept {
    return drawable && drawable->is_stale() && !drawable->surface->lost();
}

SurfaceState* surface_of(const DrawableState* drawable) noexcept {
    return drawable ? drawable->surface : nullptr;
}

/// G2, W5 and W6.
Result<void> check_target(const Target& target) {
    if (!target.context || !target.context->alive())
        return dead_handle("context");
    if (target.surfaceless)
        return {};
    const PixelFormat& format = *target.context->format;
    for (const SurfaceState* surface : {target.draw, target.read}) {
        if (!surface || !surface->alive())
            return dead_handle("surface");
        if (surface->format->device != format.device)
            return refusal(Errc::device_mismatch,
                           "the context belongs to device {} and the surface to device {}; make "
                           "both on one device",
                           format.device.value, surface->format->device.value);
        if (surface->format != target.context->format)
            return refusal(Errc::format_mismatch,
                           "the context has {} and the surface has {}; make both with one format",
                           to_string(format), to_string(*surface->format));
    }
    return {};
}

/// G6.
bool is_current(const ThreadState& thread, const Target& target) noexcept {
    const Binding& now = thread.binding;
    return now.context == target.context && surface_of(now.draw) == target.draw &&
           surface_of(now.read ? now.read : now.draw) == target.read && !thread.foreign_drawable &&
           !is_stale(now.draw) && !is_stale(now.read) && !now.context->lost();
}

Result<void> pin(const ThreadState& thread, SurfaceState& surface, ContextId context,
                 DrawableState*& drawable) {
    if ((drawable = drawable_of(thread.binding, &surface)))
        return surface.lost() ? window_gone() : Result<void>();
    auto pinned = surface.pin({thread.serial, context});
    drawable = *pinned;
    return pinned ? Result<void>() : std::move(pinned).error();
}

/// `next` collects what has been pinned, also on failure.
Result<void> pin(const ThreadState& thread, const Target& target, Binding& next) {
    if (target.surfaceless)
        return {};
    const ContextState& context = *target.context;
    auto pinned = pin(thread, *target.draw, context.id, next.draw);
    if (pinned && target.read != target.draw) {
        pinned = context.device->require(Capability::separate_read);
        if (pinned)
            pinned = pin(thread, *target.read, context.id, next.read);
    }
    return pinned;
}

/// Whether the driver can go straight from the thread's binding to the next.
bool switches_directly(const Binding& now, const Binding& next) noexcept {
    return !now.context || (now.context->native_device == next.context->native_device &&
                            !is_bitmap(now.draw) && !is_stale(next.draw) && !is_stale(next.read));
}

Result<void> bind_in_driver(ThreadState& thread, const Binding& next) {
    std::optional<Size> size;
    if (next.draw && !next.context->has_had_surface()) {
        auto measured = next.draw->surface->measure();
        if (!measured)
            return std::move(measured).error();
        size = *measured;
    }
    if (!switches_directly(thread.binding, next))
        if (auto released = release_binding(thread, next); !released)
            return released;
    const bool resized = is_stale(next.draw) && !thread.binding.holds(next.draw);
    for (DrawableState* drawable : {next.draw, next.read}) {
        Result<void> prepared;
        if (is_bitmap(drawable))
            prepared = mirror_in(*drawable);
        else if (is_stale(drawable) && !thread.binding.holds(drawable))
            prepared = drawable->surface->refresh(*drawable);
        if (!prepared)
            return prepared;
    }
    const std::uintptr_t draw = next.draw ? next.draw->handle : 0;
    auto bound = next.context->bind(draw, next.read ? next.read->handle : draw, size);
    // Such a swap copies the back buffer and keeps it, and what a window shows just after a resize
    // is undefined anyway.
    if (bound && resized && next.context->format->double_buffered &&
        next.context->needs(Workaround::swap_after_resize)) {
        const std::lock_guard lock(next.draw->surface->present_mutex);
        bound = next.draw->window().swap_to_measure();
    }
    if (!bound && resized)
        next.draw->surface->make_stale(*next.draw);
    return bound;
}

/// As fail_bind, for a failure in the driver, which may have an end of the window or context behind
/// it.
Result<void> fail_native_bind(ThreadState& thread, const Binding& taken, Error error) noexcept {
    if (error.code == Errc::context_lost)
        taken.context->mark_lost();
    // Once exit has begun, other threads let go of what the driver still has current for them.
    if (!DriverCall(thread))
        error = drivers_are_closed();
    // Drivers have many ways to say that a window is gone, so ask the window.
    for (DrawableState* drawable : {taken.draw, taken.read}) {
        if (!drawable || error.code != Errc::driver_error)
            continue;
        auto size = without_exceptions([&] { return drawable->surface->measure(); });
        if (!size && size.error().code != Errc::driver_error)
            error = std::move(size).error();
    }
    return fail_bind(thread, taken, std::move(error));
}

/// Whether the thread's binding, if it has one, can be left by a native bind alone.
GLPORT_INLINE bool is_ordinary(const ThreadState& thread, const ContextState& next) noexcept {
    if (thread.plain_surface) [[likely]]
        return thread.binding.context->native_device == next.native_device;
    return !thread.binding.context && thread.calls && !debug_enabled();
}

GLPORT_COLD Result<void> leave_quick_bind(ContextState* context, SurfaceState* surface,
                                          ContextState* claimed) noexcept {
    if (CallsInFlight* calls = this_thread().calls)
        calls->end();
    return logged_bind({context, surface, surface}, {claimed});
}

/// The record has the new pair, and the thread still holds the former.
GLPORT_COLD Result<void> fail_quick_bind(ContextState* former,
                                         DrawableState* former_drawable) noexcept {
    ThreadState& thread = this_thread();
    thread.calls->end();
    const Binding taken = std::exchange(thread.binding, {former, former_drawable});
    thread.plain_surface = nullptr;
    const DriverCall call(thread);
    if (!call)
        return fail_bind(thread, taken, drivers_are_closed());
    const std::uintptr_t handle = taken.draw->handle;
    auto bound = recover_bind(*taken.context->native_device, taken.context->handle, handle, handle);
    if (!bound)
        return fail_native_bind(thread, taken, std::move(bound).error());
    record_binding(thread, taken);
    return {};
}

} // namespace

// scripts/bench counts this function's instructions, which is why so little lives across the call.
GLPORT_NOINLINE Result<void> quick_bind(ContextState* context, SurfaceState* surface,
                                        ThreadState& thread) noexcept {
    // 1. Check.
    ContextState* const former = thread.binding.context;
    if (!context || !surface || context->format != surface->format ||
        !is_ordinary(thread, *context)) [[unlikely]]
        return leave_quick_bind(context, surface, nullptr);
    // The pair differs from the former, so a claim or a pin follows, and is the exit guard's fence.
    CallsInFlight& calls = *thread.calls;
    calls.begin();

    // 2. Claim.
    if (unsigned seen = 0; !claim(former, *context, seen)) [[unlikely]]
        return leave_quick_bind(context, surface, nullptr);

    // 3. Pin.
    DrawableState* const former_drawable = thread.binding.draw;
    DrawableState* drawable = former_drawable;
    if (!context->ready() || (surface == thread.plain_surface ? drawable->needs_slow_bind()
                                                              : !(drawable = surface->try_pin())))
        [[unlikely]]
        return leave_quick_bind(context, surface, context);

    // 4. Bind in the driver. The record is written ahead, which frees registers for the call.
    thread.binding.context = context;
    thread.binding.draw = drawable;
    thread.plain_surface = surface;
    NativeDevice& device = *context->native_device;
    void* const handle = context->handle;
    if (!calls.allowed() || !device.bind(drawable->handle, drawable->handle, handle)) [[unlikely]]
        return fail_quick_bind(former, former_drawable);
    calls.end();

    // 5. Let go.
    if (former) {
        let_go(thread, *former_drawable, *former, former_drawable == thread.binding.draw);
        let_go(*former, former == thread.binding.context);
    }
    return {};
}

Result<void> general_bind(ThreadState& thread, const Target& target, Binding taken) noexcept {
    // 1. Check.
    auto result = without_exceptions([&] { return check_target(target); });
    if (result && is_current(thread, target))
        return {};
    const DriverCall call(thread);
    if (result)
        result = call ? watch_thread(thread) : drivers_are_closed();
    if (!result)
        return fail_bind(thread, taken, std::move(result).error());

    // 2. Claim.
    if (unsigned seen = 0; !taken.context && !claim(thread.binding.context, *target.context, seen))
        return fail_bind(thread, taken, target.context->claim_error(seen));
    taken.context = target.context;

    // 3. Pin.
    if (result = without_exceptions([&] { return pin(thread, target, taken); }); !result)
        return fail_bind(thread, taken, std::move(result).error());

    // 4. Bind in the driver.
    if (result = without_exceptions([&] { return bind_in_driver(thread, taken); }); !result)
        return fail_native_bind(thread, taken, std::move(result).error());

    // 5. Let go.
    record_binding(thread, taken);
    return {};
}

GLPORT_NOINLINE Result<void> logged_bind(const Target& target, const Binding& taken) noexcept {
    return logged("Context::make_current",
                  [&] { return general_bind(this_thread(), target, taken); });
}

Result<void> rebind_if_stale(ThreadState& thread) noexcept {
    const Binding now = thread.binding;
    if (!is_stale(now.draw) && !is_stale(now.read))
        return {};
    return general_bind(
        thread, {now.context, now.draw->surface, surface_of(now.read ? now.read : now.draw)});
}

} // namespace glport::detail
