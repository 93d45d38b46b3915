#include <glport/context.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/binding.hpp"
#include "core/state/context_state.hpp"

// The make_current members are in current.cpp, where the bind path can be inlined into them.

namespace glport {
using namespace detail;
namespace {

/// W17.
Result<void> destroy_context(ContextState& context) noexcept {
    ThreadState& thread = this_thread();
    const bool holding = thread.binding.context == &context;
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
    if (!state_)
        return;
    if (this_thread().binding.context == state_)
        static_cast<void>(destroy_context(*state_));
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
        return destroy_context(*state_);
    });
}

} // namespace glport
