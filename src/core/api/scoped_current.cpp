#include <glport/current.hpp>
#include <glport/interop.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/bind.hpp"
#include "core/binding/binding.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/context_state.hpp"
#include "core/state/surface_state.hpp"

namespace glport {
using namespace detail;
namespace {

SavedBinding save() noexcept {
    ThreadState& thread = this_thread();
    const NativeBinding actual = follow_driver(thread);
    const Binding& now = thread.binding;
    SavedBinding saved;
    saved.pending = true;
    if (now.context)
        saved.context = now.context->weak_from_this().lock();
    if (now.draw) {
        saved.draw = now.draw->surface->weak_from_this().lock();
        saved.read = now.read ? now.read->surface->weak_from_this().lock() : saved.draw;
    }
    if (!now.context || thread.foreign_drawable)
        saved.foreign = actual;
    return saved;
}

Result<void> put_back(const SavedBinding& saved) noexcept {
    ThreadState& thread = this_thread();
    if (saved.context && (!saved.foreign.context || !saved.context->alive()))
        return general_bind(thread,
                            {saved.context.get(), saved.draw.get(), saved.read.get(), !saved.draw});
    auto released = release_binding(thread);
    const DriverCall call;
    if (!saved.foreign.context || !call)
        return released;
    auto restored = restore_native({}, saved.foreign);
    if (restored && saved.context)
        restored = sync_current();
    return released ? std::move(restored) : std::move(released);
}

} // namespace

ScopedCurrent::ScopedCurrent(const Context& context, const Surface& surface) noexcept
    : saved_(save()), bound_(context.make_current(surface)) {}

ScopedCurrent::ScopedCurrent(const Context& context, const Surface& draw,
                             const Surface& read) noexcept
    : saved_(save()), bound_(context.make_current(draw, read)) {}

ScopedCurrent::ScopedCurrent(const Context& context) noexcept
    : saved_(save()), bound_(context.make_current_surfaceless()) {}

Result<void> ScopedCurrent::restore() noexcept {
    if (!saved_.pending)
        return {};
    const SavedBinding saved = std::exchange(saved_, {});
    follow_driver(this_thread());
    return api_call("ScopedCurrent::restore", [&] { return put_back(saved); });
}

} // namespace glport
