#pragma once

#include <glport/result.hpp>

#include "core/process/thread_state.hpp"

namespace glport::detail {

/// What a bind asks for. A null pointer stands for an empty handle.
struct Target {
    ContextState* context = nullptr;
    SurfaceState* draw = nullptr;
    SurfaceState* read = nullptr;
    bool surfaceless = false;
};

/// For a pair that is not the thread's already. In the ordinary case it takes no lock and makes one
/// native call. It passes any other case on to the general bind.
Result<void> quick_bind(ContextState* context, SurfaceState* surface, ThreadState& thread) noexcept;

/// Any bind, with W11 on failure. `taken` is what the caller has already claimed for it.
Result<void> general_bind(ThreadState& thread, const Target& target, Binding taken = {}) noexcept;

/// The same as a call of Context::make_current, which GLPORT_DEBUG reports on.
Result<void> logged_bind(const Target& target, const Binding& taken = {}) noexcept;

/// Has the driver take up a new size, if the binding holds a stale drawable.
Result<void> rebind_if_stale(ThreadState& thread) noexcept;

} // namespace glport::detail
