// The public calls on a thread's binding. Each has a short way for the ordinary case, with no lock,
// no allocation and one native call at most; binding.cpp has the rest.

#include <glport/current.hpp>

#include "core/binding/binding.hpp"
#include "core/process/backends.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/access.hpp"
#include "core/state/context_state.hpp"
#include "core/state/surface_state.hpp"

namespace glport {
using namespace detail;
namespace {

GLPORT_NOINLINE Result<void> bind_call(const Target& target, const Binding& taken = {}) noexcept {
    return api_call("Context::make_current", [&] { return bind(this_thread(), target, taken); });
}

GLPORT_COLD Result<void> bind_pair(ContextState* context, SurfaceState* surface,
                                   ContextState* claimed) noexcept {
    if (CallsInFlight* calls = this_thread().calls)
        calls->end();
    return bind_call({context, surface, surface}, {claimed});
}

/// The record has the new pair, and the thread still holds the former.
GLPORT_COLD Result<void> after_failed_switch(ContextState* former,
                                             DrawableState* former_drawable) noexcept {
    ThreadState& thread = this_thread();
    thread.calls->end();
    const Binding taken = std::exchange(thread.binding, {former, former_drawable});
    thread.plain_surface = nullptr;
    const DriverCall call(thread);
    if (!call)
        return fail_bind(thread, taken, process_is_exiting());
    const std::uintptr_t handle = taken.draw->handle;
    auto bound = recover_bind(*taken.context->device, taken.context->handle, handle, handle);
    if (!bound)
        return fail_native_bind(thread, taken, std::move(bound).error());
    record_binding(thread, taken);
    return {};
}

/// Whether the thread's binding, if it has one, can be left by a native bind alone.
GLPORT_INLINE bool is_ordinary(const ThreadState& thread, const ContextState& next) noexcept {
    if (thread.plain_surface) [[likely]]
        return thread.binding.context->native_device == next.native_device;
    return !thread.binding.context && thread.calls && !debug_enabled();
}

// scripts/bench counts this function's instructions, which is why so little lives across the call.
GLPORT_NOINLINE Result<void> switch_to(ContextState* context, SurfaceState* surface) noexcept {
    ThreadState& thread = this_thread();
    ContextState* const former = thread.binding.context;
    if (!context || !surface || context->format != surface->format ||
        !is_ordinary(thread, *context)) [[unlikely]]
        return bind_pair(context, surface, nullptr);

    // The pair differs from the former, so a claim or a pin follows, and is the exit guard's fence.
    CallsInFlight& calls = *thread.calls;
    calls.begin();
    if (unsigned seen = 0; context != former && !context->claim(seen)) [[unlikely]]
        return bind_pair(context, surface, nullptr);

    DrawableState* const former_drawable = thread.binding.draw;
    DrawableState* drawable = former_drawable;
    if (!context->ready() || (surface == thread.plain_surface ? drawable->needs_slow_bind()
                                                              : !(drawable = surface->try_pin())))
        [[unlikely]]
        return bind_pair(context, surface, context);

    thread.binding.context = context;
    thread.binding.draw = drawable;
    thread.plain_surface = surface;
    if (!calls.allowed() || !context->native_device->bind(drawable->handle, drawable->handle,
                                                          context->handle)) [[unlikely]]
        return after_failed_switch(former, former_drawable);
    calls.end();

    if (former) {
        if (former_drawable != thread.binding.draw)
            former_drawable->surface->unpin(*former_drawable, thread, former->id);
        if (former != thread.binding.context)
            former->unclaim();
    }
    return {};
}

GLPORT_NOINLINE Result<void> release_call() noexcept {
    return api_call("release_current", [] { return release_binding(this_thread()); });
}

GLPORT_COLD Result<void> after_failed_release(ThreadState& thread) noexcept {
    Error error = recover_release(*thread.binding.context->native_device);
    thread.calls->end();
    forget_binding(thread);
    return error;
}

SurfaceId id_of(const DrawableState* drawable) noexcept {
    return drawable ? drawable->surface->id : SurfaceId{};
}

} // namespace

Result<void> Context::make_current(const Surface& surface) const noexcept {
    const ThreadState& thread = this_thread();
    SurfaceState* const target = Access::state(surface);
    if (thread.binding.context == state_ && thread.plain_surface == target && target &&
        !thread.binding.draw->needs_slow_bind())
        return {};
    return switch_to(state_, target);
}

Result<void> Context::make_current(const Surface& draw, const Surface& read) const noexcept {
    if (Access::state(draw) == Access::state(read))
        return make_current(draw);
    return bind_call({state_, Access::state(draw), Access::state(read)});
}

Result<void> Context::make_current_surfaceless() const noexcept {
    return bind_call({state_, nullptr, nullptr, true});
}

Result<void> release_current() noexcept {
    ThreadState& thread = this_thread();
    SurfaceState* const surface = thread.plain_surface;
    if (!surface) [[unlikely]]
        return release_call();
    const Binding former = thread.binding;
    thread.calls->begin_with_fence();
    if (thread.calls->allowed() && !former.context->native_device->release()) [[unlikely]]
        return after_failed_release(thread);
    thread.calls->end();
    thread.binding = {};
    thread.plain_surface = nullptr;
    surface->unpin(*former.draw, thread, former.context->id);
    former.context->unclaim();
    return {};
}

ContextId current_context() noexcept {
    const ContextState* context = this_thread().binding.context;
    return context ? context->id : ContextId{};
}

SurfaceId current_surface() noexcept {
    return id_of(this_thread().binding.draw);
}

SurfaceId current_read_surface() noexcept {
    const Binding& binding = this_thread().binding;
    return id_of(binding.read ? binding.read : binding.draw);
}

Proc get_proc_address(const char* name) noexcept {
    const DriverCall call;
    if (!name || !call)
        return nullptr;
    if (const ContextState* context = this_thread().binding.context)
        return context->device->driver.proc_address(name);
    const Driver* driver = latest_driver();
    if (!driver)
        driver = find_driver(query_driver().backend);
    for (const Driver* built : built_drivers())
        if (const Proc proc = !driver || built == driver ? built->proc_address(name) : nullptr)
            return proc;
    return nullptr;
}

} // namespace glport
