#include "wgl/binding.hpp"

#include <wingdi.h>

#include "base/last_error.hpp"
#include "gdi/drawable.hpp"
#include "wgl/present.hpp"

namespace glport::win32 {
namespace {

Result<void> bind_native(const Binding& binding) noexcept {
    const Surface& draw = binding.draw->surface;
    return binding.read ? binding.native->make_current(draw, binding.read->surface)
                        : binding.native->make_current(draw);
}

/// Tells a deleted context from one that wglShareLists is just replacing.
[[gnu::cold]] Result<void> bind_again(const RenderContext& context, Binding& binding) {
    const std::lock_guard lock(lifetime_mutex());
    binding.native = &context.native();
    return bind_native(binding);
}

/// glport cannot know that two formats differ when one only hides the other's back buffer.
bool buffers_differ(const RenderContext& context, const Binding& binding) noexcept {
    const bool hidden = context.format.hides_back_buffer;
    return binding.draw->format->hides_back_buffer != hidden ||
           (binding.read && binding.read->format->hides_back_buffer != hidden);
}

bool switch_binding(ThreadState& thread, HDC draw_dc, HDC read_dc, HGLRC handle) {
    if (thread.binding.draw && thread.binding.draw->emulates_front_buffer()) [[unlikely]]
        before_release();
    RenderContext* const context = thread.context(handle);
    if (!context)
        return false;
    Binding next{{}, &context->native(), handle, draw_dc, read_dc, thread.target(draw_dc), nullptr};
    if (!next.draw)
        return false;
    if (read_dc != draw_dc) {
        next.read = thread.target(read_dc);
        if (!next.read)
            return false;
    }
    if (buffers_differ(*context, next))
        return fail<bool>(context->native() ? ERROR_INVALID_PIXEL_FORMAT : ERROR_INVALID_HANDLE);

    if (const auto bound = bind_native(next); !bound) [[unlikely]] {
        const auto again =
            bound.error().code == Errc::invalid_handle ? bind_again(*context, next) : bound;
        if (!again)
            return fail<bool>(windows_error(again.error()));
    }
    next.id = current_context();
    if (next.draw->emulates_front_buffer()) [[unlikely]]
        show_front_buffer_at_thread_exit();
    if (thread.binding.draw && thread.binding.draw != next.draw)
        thread.binding.draw->last_released_by.store(&thread, std::memory_order_relaxed);
    thread.binding = std::move(next);
    if (!context->was_current.load(std::memory_order_relaxed)) [[unlikely]] {
        const std::lock_guard lock(lifetime_mutex());
        context->restore_pending_state();
    }
    return true;
}

BOOL release() noexcept {
    before_release();
    const auto released = release_current();
    forget_binding();
    return released ? TRUE : fail(windows_error(released.error()));
}

bool bind(HDC draw_dc, HDC read_dc, HGLRC context) {
    ThreadState& thread = ThreadState::get();
    const Binding& now = thread.binding;
    const bool repeated = now.context == context && thread.bound_target(draw_dc) &&
                          now.read_dc == read_dc && (!now.read || !now.read->retired) &&
                          now.id == current_context();
    if (!repeated)
        return switch_binding(thread, draw_dc, read_dc, context);
    const auto bound = bind_native(now);
    return bound || fail<bool>(windows_error(bound.error()));
}

} // namespace

void before_release() noexcept {
    const Binding* const binding = current_binding();
    if (!binding)
        return;
    binding->draw->last_released_by.store(ThreadState::existing(), std::memory_order_relaxed);
    if (binding->draw->emulates_front_buffer())
        static_cast<void>(swap_and_keep(*binding->draw));
}

void forget_binding() noexcept {
    if (ThreadState* const thread = ThreadState::existing())
        thread->binding = {};
}

Result<void> rebind(RenderContext& context) {
    Binding& binding = ThreadState::get().binding;
    binding.native = &context.native();
    auto bound = bind_native(binding);
    binding.id = current_context();
    if (bound)
        context.restore_pending_state();
    return bound;
}

// A repeated bind reaches the driver only after a resize.
void take_up_window_size() noexcept {
    const Binding* const binding = current_binding();
    if (!binding)
        return;
    if (binding->draw->retired && binding->draw->kind == Target::Kind::window) [[unlikely]]
        follow_new_target();
    if (current_binding())
        static_cast<void>(bind_native(*binding));
}

void follow_new_target() noexcept {
    const Binding* const binding = current_binding();
    if (!binding || !(binding->draw->retired || (binding->read && binding->read->retired)))
        return;
    // With the window gone, or the stock bitmap back in the DC, the context stays where it was.
    const DWORD error = GetLastError();
    ThreadState& thread = ThreadState::get();
    if (guarded([&] { return thread.target(binding->draw_dc) && thread.target(binding->read_dc); }))
        wglMakeContextCurrentARB(binding->draw_dc, binding->read_dc, binding->context);
    SetLastError(error);
}

BOOL wglMakeContextCurrentARB(HDC draw_dc, HDC read_dc, HGLRC context) {
    if (!context)
        return release();
    if (guarded([&] { return bind(draw_dc, read_dc, context); }))
        return TRUE;
    // W11 also holds for the handles that never reached glport.
    const DWORD cause = GetLastError();
    release();
    return fail(cause);
}

HDC wglGetCurrentReadDCARB() {
    const Binding* const binding = current_binding();
    return binding ? binding->read_dc : nullptr;
}

} // namespace glport::win32

using namespace glport::win32;

BOOL wglMakeCurrent(HDC dc, HGLRC context) {
    return wglMakeContextCurrentARB(dc, dc, context);
}

HGLRC wglGetCurrentContext() {
    const Binding* const binding = current_binding();
    return binding ? binding->context : nullptr;
}

HDC wglGetCurrentDC() {
    const Binding* const binding = current_binding();
    return binding ? binding->draw_dc : nullptr;
}
