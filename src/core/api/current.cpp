// The public calls on a thread's binding. In the ordinary case each takes no lock, allocates
// nothing and makes one native call at most.

#include <glport/current.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/bind.hpp"
#include "core/binding/binding.hpp"
#include "core/binding/steps.hpp"
#include "core/process/backends.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/access.hpp"

namespace glport {
using namespace detail;
namespace {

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

GLPORT_NOINLINE Result<void> Context::make_current(const Surface& surface) const noexcept {
    ThreadState& thread = thread_object_for_bind<ThreadState>();
    SurfaceState* const target = Access::state(surface);
    // G6. Each test has its own hint, or the compiler puts a jump in the way.
    if (thread.binding.context == state_) [[likely]]
        if (thread.plain_surface == target) [[likely]]
            if (target && !target->first().needs_slow_bind()) [[likely]]
                return {};
    return quick_bind(state_, target, thread);
}

Result<void> Context::make_current(const Surface& draw, const Surface& read) const noexcept {
    if (Access::state(draw) == Access::state(read))
        return make_current(draw);
    return logged_bind({state_, Access::state(draw), Access::state(read)});
}

Result<void> Context::make_current_surfaceless() const noexcept {
    return logged_bind({state_, nullptr, nullptr, true});
}

Result<void> release_current() noexcept {
    ThreadState& thread = this_thread();
    if (!thread.plain_surface) [[unlikely]]
        return release_call();
    const Binding former = thread.binding;
    thread.calls->begin_with_fence();
    if (thread.calls->allowed() && !former.context->native_device->release()) [[unlikely]]
        return after_failed_release(thread);
    thread.calls->end();
    thread.binding = {};
    thread.plain_surface = nullptr;
    let_go(thread, *former.draw, *former.context, false);
    let_go(*former.context, false);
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
