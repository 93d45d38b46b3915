#include "core/binding/drift.hpp"

#include "core/process/native_binding.hpp"
#include "core/state/context_state.hpp"
#include "core/state/registry.hpp"
#include "core/state/surface_state.hpp"

namespace glport::detail {
namespace {

std::string describe(const NativeBinding& binding) noexcept {
    if (!binding.context)
        return "no context";
    return text("{} context {} on drawables {:#x} and {:#x}", to_string(binding.backend),
                binding.context, binding.draw, binding.read);
}

} // namespace

NativeBinding recorded_binding(const Binding& binding) noexcept {
    if (!binding.context)
        return {};
    const ContextState& context = *binding.context;
    const std::uintptr_t draw = binding.draw ? binding.draw->handle : context.no_surface_handle();
    return {context.device->driver.backend, context.native_device->binding_display, context.handle,
            draw, binding.read ? binding.read->handle : draw};
}

bool record_matches(const ThreadState& thread, const NativeBinding& actual) noexcept {
    const NativeBinding recorded = recorded_binding(thread.binding);
    if (!recorded.context)
        return !actual.context || !ContextRegistry::find(actual.context);
    return recorded.context == actual.context &&
           (thread.foreign_drawable ||
            (recorded.draw == actual.draw && recorded.read == actual.read));
}

void report_drift(const char* call) noexcept {
    NativeBinding actual;
    if (const DriverCall driver_call; driver_call)
        actual = query_driver();
    else
        return;
    const ThreadState& thread = this_thread();
    if (!record_matches(thread, actual))
        write_log(text("{}: drift: glport's record has {}, but the driver has {}; call "
                       "glport::sync_current after other code changes the binding",
                       call, describe(recorded_binding(thread.binding)), describe(actual)));
}

} // namespace glport::detail
