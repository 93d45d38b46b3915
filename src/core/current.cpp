// The public calls on a thread's binding. Each has a short way for the ordinary case, with no lock,
// no allocation and one native call at most; binding.cpp has the rest.

#include <glport/current.hpp>

#include "core/access.hpp"
#include "core/backends.hpp"
#include "core/binding.hpp"
#include "core/context_state.hpp"
#include "core/native_binding.hpp"
#include "core/surface_state.hpp"

namespace glport {
using namespace detail;
namespace {

GLPORT_NOINLINE Result<void> bind_call(const Target& target, const Binding& taken = {}) noexcept {
    return api_call("Context::make_current", [&] { return bind(this_thread(), target, taken); });
}

GLPORT_COLD Result<void> bind_pair(ContextState* context, SurfaceState* surface,
                                   ContextState* claimed) noexcept {
    return bind_call({context, surface, surface}, {claimed});
}

GLPORT_COLD Result<void> after_failed_switch(ContextState* context, Lane* lane,
                                             bool driver_called) noexcept {
    ThreadState& thread = this_thread();
    const Binding taken{context, lane};
    const DriverCall call(thread);
    if (!call || !driver_called)
        return fail_bind(thread, taken, process_is_exiting());
    auto bound = recover_bind(*context->device, context->handle, lane->handle, lane->handle);
    if (!bound)
        return fail_native_bind(thread, taken, std::move(bound).error());
    record_binding(thread, taken);
    return {};
}

GLPORT_NOINLINE Result<void> switch_to(ContextState* context, SurfaceState* surface) noexcept {
    ThreadState& thread = this_thread();
    ContextState* const former = thread.binding.context;
    if (!context || !surface || context->format != surface->format || debug_enabled()) [[unlikely]]
        return bind_pair(context, surface, nullptr);
    const bool ordinary =
        former ? thread.plain_surface && former->native_device == context->native_device
               : thread.serial != 0;
    if (unsigned seen = 0; !ordinary || (context != former && !context->claim(seen))) [[unlikely]]
        return bind_pair(context, surface, nullptr);

    Lane* const former_lane = thread.binding.draw;
    Lane* lane = nullptr;
    if (context->ready()) [[likely]]
        lane = surface != thread.plain_surface ? surface->try_pin()
               : former_lane->needs_care()     ? nullptr
                                               : former_lane;
    if (!lane) [[unlikely]]
        return bind_pair(context, surface, context);

    bool allowed = false;
    bool bound = false;
    {
        const DriverCall call(thread);
        allowed = static_cast<bool>(call);
        bound =
            allowed && context->native_device->bind(context->handle, lane->handle, lane->handle);
    }
    if (!bound) [[unlikely]]
        return after_failed_switch(context, lane, allowed);

    thread.binding.context = context;
    thread.binding.draw = lane;
    SurfaceState* const former_surface = std::exchange(thread.plain_surface, surface);
    if (former) {
        if (former_lane != lane)
            former_surface->unpin(*former_lane, thread, former->id);
        if (former != context)
            former->unclaim();
    }
    return {};
}

SurfaceId id_of(const Lane* lane) noexcept {
    return lane ? lane->surface->id : SurfaceId{};
}

} // namespace

Result<void> Context::make_current(const Surface& surface) const noexcept {
    const ThreadState& thread = this_thread();
    SurfaceState* const target = Access::state(surface);
    if (thread.binding.context == state_ && thread.plain_surface == target && target &&
        !thread.binding.draw->needs_care())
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
    return api_call("release_current", [] { return release_binding(this_thread()); });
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
