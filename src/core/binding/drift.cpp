#include "core/binding/drift.hpp"

#include "core/binding/binding.hpp"
#include "core/binding/present.hpp"
#include "core/binding/steps.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/context_state.hpp"
#include "core/state/registry.hpp"
#include "core/state/surface_state.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {
namespace {

std::string describe(const NativeBinding& binding) noexcept {
    if (!binding.context)
        return "no context";
    return text("{} context {} on drawables {:#x} and {:#x}", to_string(binding.backend),
                binding.context, binding.draw, binding.read);
}

using Surfaces = std::vector<std::shared_ptr<SurfaceState>>;

DrawableState* take_drawable(const Binding& held, const Surfaces& surfaces,
                             const ContextState& context, std::uintptr_t handle) noexcept {
    for (DrawableState* drawable : {held.draw, held.read})
        if (drawable && drawable->handle == handle)
            return drawable;
    for (const auto& surface : surfaces)
        if (handle != 0 && surface->format->device == context.format->device)
            if (DrawableState* drawable = surface->pin_handle(handle))
                return drawable;
    return nullptr;
}

Result<void> record_actual(ThreadState& thread, const NativeBinding& actual) {
    const auto context = actual.context ? ContextRegistry::find(actual.context) : nullptr;
    if (is_bitmap(thread.binding.draw))
        if (auto written = write_bitmap(*thread.binding.draw, true); !written)
            return written;
    if (!context) {
        forget_binding(thread);
        return {};
    }
    if (auto watched = watch_thread(thread); !watched)
        return watched;
    const Surfaces surfaces = SurfaceRegistry::live();
    if (unsigned seen = 0; !claim(thread.binding.context, *context, seen))
        return context->claim_error(seen);
    Binding next{context.get()};
    next.draw = take_drawable(thread.binding, surfaces, *context, actual.draw);
    if (next.draw && actual.read != actual.draw)
        next.read = take_drawable(thread.binding, surfaces, *context, actual.read);
    record_binding(thread, next);
    const NativeBinding recorded = recorded_binding(next);
    thread.foreign_drawable = recorded.draw != actual.draw || recorded.read != actual.read;
    context->note_foreign_bind(actual.draw != context->no_surface_handle());
    if (thread.foreign_drawable || !context->ready())
        thread.plain_surface = nullptr;
    return {};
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

Result<void> sync_record(ThreadState& thread, const NativeBinding& actual) noexcept {
    if (!thread.foreign_drawable && record_matches(thread, actual))
        return {};
    auto recorded = without_exceptions([&] { return record_actual(thread, actual); });
    if (!recorded)
        forget_binding(thread);
    return recorded;
}

NativeBinding follow_driver(ThreadState& thread, bool record_matters) noexcept {
    const DriverCall call(thread);
    if (!call)
        return {};
    // The record's own driver is nearly always the one, and asking the others costs more.
    const ContextState* const held = thread.binding.context;
    NativeBinding actual = held ? held->device->driver.current() : NativeBinding{};
    if (!actual.context)
        actual = query_driver();
    if (record_matters || (actual.context && ContextRegistry::find(actual.context)))
        static_cast<void>(sync_record(thread, actual));
    return actual;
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
