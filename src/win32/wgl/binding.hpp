#pragma once

#include "wgl/thread_state.hpp"

#include <glport/current.hpp>

namespace glport::win32 {

/// Null if this thread has no WGL context.
inline const Binding* current_binding() noexcept {
    const ThreadState* const thread = ThreadState::existing();
    return thread && thread->binding.id && thread->binding.id == current_context()
               ? &thread->binding
               : nullptr;
}

/// Null likewise.
inline RenderContext* current_render_context() {
    const Binding* const binding = current_binding();
    return binding ? ThreadState::get().context(binding->context) : nullptr;
}

/// Does what a release owes the current binding beyond glport's own flush.
void before_release() noexcept;
/// After glport has let go.
void forget_binding() noexcept;

/// Binds the thread's targets to the new glport context behind its HGLRC.
Result<void> rebind(RenderContext& context);

BOOL wglMakeContextCurrentARB(HDC draw_dc, HDC read_dc, HGLRC context);
HDC wglGetCurrentReadDCARB();

} // namespace glport::win32
