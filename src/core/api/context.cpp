#include <glport/context.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/binding.hpp"
#include "core/state/context_state.hpp"

// The make_current members are in current.cpp, where the bind path can be inlined into them.

namespace glport {
using namespace detail;
namespace {

/// G13: whether the driver has it current on this thread, which the record then says too.
bool is_current_here(ThreadState& thread, const ContextState& context) noexcept {
    if (context.alive())
        follow_driver(thread, thread.binding.context == &context);
    return thread.binding.context == &context;
}

/// W17.
Result<void> destroy_context(ThreadState& thread, ContextState& context, bool holding) noexcept {
    Result<void> released;
    if (holding && context.adopted) {
        // Its owner may count on it staying bound.
        forget_binding(thread, Binding{&context});
    } else if (holding) {
        if (const DriverCall call; call)
            context.flush();
        released = release_binding(thread, Binding{&context});
    }
    auto destroyed = context.destroy(holding);
    return destroyed ? std::move(released) : std::move(destroyed);
}

} // namespace

Context::~Context() {
    if (!state_ || drivers_are_inherited())
        return;
    if (ThreadState& thread = this_thread(); is_current_here(thread, *state_))
        static_cast<void>(destroy_context(thread, *state_, true));
    state_->drop();
}

ContextId Context::id() const noexcept {
    return state_ && state_->alive() ? state_->id : ContextId{};
}

PixelFormat Context::format() const noexcept {
    return id() ? *state_->format : PixelFormat{};
}

void* Context::native_handle() const noexcept {
    return id() ? state_->handle : nullptr;
}

Result<ContextInfo> Context::info() const noexcept {
    return driver_api_call("Context::info", [&]() -> Result<ContextInfo> {
        if (!state_)
            return dead_handle("context");
        auto info = state_->describe();
        if (!info)
            forget_if_unbound(this_thread());
        return info;
    });
}

Result<void> Context::destroy() noexcept {
    return api_call("Context::destroy", [&]() -> Result<void> {
        if (!state_)
            return dead_handle("context");
        if (drivers_are_inherited())
            return drivers_are_closed();
        ThreadState& thread = this_thread();
        return destroy_context(thread, *state_, is_current_here(thread, *state_));
    });
}

} // namespace glport
