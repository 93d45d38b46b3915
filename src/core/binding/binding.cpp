#include "core/binding/binding.hpp"

#include "core/binding/bitmap_mirror.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/context_state.hpp"
#include "core/state/surface_state.hpp"
#include "driver/errors.hpp"
#include "os/thread_exit.hpp"

namespace glport::detail {
namespace {

bool is_bitmap(const DrawableState* drawable) noexcept {
    return drawable && drawable->surface->kind == SurfaceKind::bitmap;
}

bool is_stale(const DrawableState* drawable) noexcept {
    return drawable && drawable->is_stale() && !drawable->surface->lost();
}

SurfaceState* surface_of(const DrawableState* drawable) noexcept {
    return drawable ? drawable->surface : nullptr;
}

void let_go(const ThreadState& thread, const Binding& held, const Binding& keep) noexcept {
    if (!held.context)
        return;
    for (DrawableState* drawable : {held.draw, held.read})
        if (drawable && !keep.holds(drawable))
            drawable->surface->unpin(*drawable, thread, held.context->id);
    if (held.context != keep.context)
        held.context->unclaim();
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

Result<void> take_drawable(const ThreadState& thread, SurfaceState& surface, ContextId context,
                           DrawableState*& drawable) {
    if ((drawable = drawable_of(thread.binding, &surface)))
        return surface.lost() ? window_gone() : Result<void>();
    auto pinned = surface.pin({thread.serial, context});
    drawable = *pinned;
    return pinned ? Result<void>() : std::move(pinned).error();
}

/// Claims and pins the target. `next` collects what has been taken, also on failure.
Result<void> take(const ThreadState& thread, const Target& target, Binding& next) {
    ContextState& context = *target.context;
    if (unsigned seen = 0;
        !next.context && &context != thread.binding.context && !context.claim(seen))
        return context.claim_error(seen);
    next.context = &context;
    if (target.surfaceless)
        return {};
    auto taken = take_drawable(thread, *target.draw, context.id, next.draw);
    if (taken && target.read != target.draw) {
        taken = context.device->require(Capability::separate_read);
        if (taken)
            taken = take_drawable(thread, *target.read, context.id, next.read);
    }
    return taken;
}

/// Whether the driver can go straight from the thread's binding to the next.
bool switches_directly(const Binding& now, const Binding& next) noexcept {
    return !now.context || (now.context->native_device == next.context->native_device &&
                            !is_bitmap(now.draw) && !is_stale(next.draw) && !is_stale(next.read));
}

Result<void> enter(ThreadState& thread, const Binding& next) {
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
    // Mesa's software renderers look at a window's size only after a swap. Theirs copies the back
    // buffer and keeps it, and what a window shows just after a resize is undefined anyway.
    if (bound && resized && next.context->format->double_buffered && next.context->is_software()) {
        const std::lock_guard lock(next.draw->surface->present_mutex);
        bound = next.draw->window().swap_to_measure();
    }
    if (!bound && resized)
        next.draw->surface->make_stale(*next.draw);
    return bound;
}

Result<void> write_back(const Binding& binding) {
    binding.context->finish();
    const auto helper = helper_context(*binding.draw);
    if (!helper)
        return helper.error();
    const std::uintptr_t handle = binding.draw->handle;
    auto bound = bind_native(*binding.context->device, *helper, handle, handle);
    return bound ? mirror_out(*binding.draw) : bound;
}

} // namespace

Result<void> bind(ThreadState& thread, const Target& target, Binding taken) noexcept {
    auto result = without_exceptions([&] { return check_target(target); });
    if (result && is_current(thread, target))
        return {};
    if (result)
        result = watch_thread(thread);
    const DriverCall call(thread);
    if (result && !call)
        result = process_is_exiting();
    if (result)
        result = without_exceptions([&] { return take(thread, target, taken); });
    if (!result)
        return fail_bind(thread, taken, std::move(result).error());
    if (result = without_exceptions([&] { return enter(thread, taken); }); !result)
        return fail_native_bind(thread, taken, std::move(result).error());
    record_binding(thread, taken);
    return {};
}

Result<void> fail_bind(ThreadState& thread, const Binding& taken, Error error) noexcept {
    static_cast<void>(release_binding(thread, taken));
    let_go(thread, taken, {});
    return error;
}

Result<void> fail_native_bind(ThreadState& thread, const Binding& taken, Error error) noexcept {
    if (error.code == Errc::context_lost)
        taken.context->mark_lost();
    // Once exit has begun, other threads let go of what the driver still has current for them.
    if (!DriverCall(thread))
        error = process_is_exiting();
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

Result<void> rebind_if_stale(ThreadState& thread) noexcept {
    const Binding now = thread.binding;
    if (!is_stale(now.draw) && !is_stale(now.read))
        return {};
    return bind(thread,
                {now.context, now.draw->surface, surface_of(now.read ? now.read : now.draw)});
}

Result<void> release_binding(ThreadState& thread, const Binding& keep) noexcept {
    const Binding& now = thread.binding;
    Result<void> result;
    if (const DriverCall call(thread); call) {
        if (is_bitmap(now.draw))
            result = without_exceptions([&] { return write_back(now); });
        auto released = now.context ? release_native(*now.context->native_device)
                                    : release_native(query_driver());
        if (result)
            result = std::move(released);
    }
    forget_binding(thread, keep);
    return result;
}

void record_binding(ThreadState& thread, const Binding& next) noexcept {
    forget_binding(thread, next);
    thread.binding = next;
    if (next.draw && !next.read && !is_bitmap(next.draw) && thread.calls && !debug_enabled())
        thread.plain_surface = next.draw->surface;
}

void forget_binding(ThreadState& thread, const Binding& keep) noexcept {
    const Binding former = std::exchange(thread.binding, {});
    thread.plain_surface = nullptr;
    thread.foreign_drawable = false;
    let_go(thread, former, keep);
}

void forget_if_unbound(ThreadState& thread) noexcept {
    if (thread.binding.context && query_driver().context != thread.binding.context->handle)
        forget_binding(thread);
}

Result<void> watch_thread(ThreadState& thread) noexcept {
    static std::atomic<std::uint64_t> threads{0};
    if (thread.serial != 0)
        return {};
    if (!watch_thread_exit())
        return refusal(Errc::out_of_memory,
                       "the system has no thread-local slot left to watch for this thread's end");
    thread.serial = ++threads;
    thread.calls = CallsInFlight::take();
    return {};
}

void on_thread_exit() noexcept {
    ThreadState& thread = this_thread();
    if (thread.binding.context)
        static_cast<void>(release_binding(thread));
    thread.serial = 0;
    if (thread.calls)
        std::exchange(thread.calls, nullptr)->give_back();
    free_thread_block();
}

} // namespace glport::detail
