#include "wgl/present.hpp"

#include "wgl/binding.hpp"
#include "wgl/state/gl_call.hpp"

#include <unistd.h>

namespace glport::win32 {
namespace {

constexpr GLbitfield all_buffers =
    GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

bool is_main_thread() noexcept {
    return gettid() == getpid();
}

/// From the read surface to the draw surface.
void copy_buffers(const Surface& copy, GLbitfield buffers) noexcept {
    if (const auto size = copy.size())
        GLPORT_GL(glBlitFramebuffer)
    (0, 0, size->width, size->height, 0, 0, size->width, size->height, buffers, GL_NEAREST);
}

Result<void> prepare_copy(Target& window, Size size) noexcept {
    auto& helper = window.helper;
    if (auto prepared = prepare_helper(window);
        !prepared || (helper.copy && *helper.copy.size() == size))
        return prepared;
    auto copy = window.format->device->create_offscreen(window.format->native, size);
    if (!copy)
        return std::move(copy).error();
    helper.copy = *std::move(copy);
    return {};
}

} // namespace

Result<void> prepare_helper(Target& target) noexcept {
    if (target.helper.context)
        return {};
    auto context = target.format->device->create_context(target.format->native);
    if (!context)
        return std::move(context).error();
    target.helper.context = *std::move(context);
    // A flush does not wait for the screen.
    if (target.emulates_front_buffer())
        static_cast<void>(target.surface.set_swap_interval(0));
    return {};
}

// A swap leaves every buffer undefined, so they are copied aside and back.
Result<void> swap_and_keep(Target& window) noexcept {
    // In a forked child this fails, where the lock might never come free.
    const auto size = window.surface.size();
    if (!size)
        return size.error();
    auto& helper = window.helper;
    const std::lock_guard lock(helper.mutex);
    // The frame matters more than what the next one starts from.
    if (!prepare_copy(window, *size))
        return window.surface.swap();

    const ScopedCurrent scope(helper.context, helper.copy, window.surface);
    if (!scope)
        return scope.error();
    copy_buffers(helper.copy, all_buffers);
    auto shown = helper.context.make_current(window.surface, helper.copy);
    if (shown)
        shown = window.surface.swap();
    if (shown)
        copy_buffers(helper.copy, all_buffers);
    return shown;
}

Result<void> swap_from_outside(Target& window) noexcept {
    auto& helper = window.helper;
    const std::lock_guard lock(helper.mutex);
    if (auto prepared = prepare_helper(window); !prepared)
        return prepared;
    if (window.format->device->supports(Capability::shared_back_buffer) ||
        window.last_released_by.exchange(nullptr) == ThreadState::existing()) {
        window.swapper = Target::Swapper::drawing_thread;
        const ScopedCurrent scope(helper.context, window.surface);
        return scope ? window.surface.swap() : scope.error();
    }
    window.swapper = Target::Swapper::other_thread;
    // With no frame on offer yet, the window keeps the one that it shows.
    if (!helper.copy)
        return {};
    const ScopedCurrent scope(helper.context, window.surface, helper.copy);
    if (!scope)
        return scope.error();
    copy_buffers(helper.copy, GL_COLOR_BUFFER_BIT);
    return window.surface.swap();
}

void offer_frame(Target& window) noexcept {
    // The main thread nearly always swaps for itself, and should not pay for a copy meanwhile.
    const Target::Swapper swapper = window.swapper;
    if (swapper == Target::Swapper::drawing_thread ||
        (swapper == Target::Swapper::unknown && is_main_thread()) ||
        window.format->device->supports(Capability::shared_back_buffer))
        return;
    auto& helper = window.helper;
    const auto size = window.surface.size();
    if (!size)
        return;
    const std::lock_guard lock(helper.mutex);
    if (!prepare_copy(window, *size))
        return;
    window.last_released_by = nullptr;
    if (const ScopedCurrent scope(helper.context, helper.copy, window.surface); scope)
        copy_buffers(helper.copy, GL_COLOR_BUFFER_BIT);
}

void show_front_buffer_at_thread_exit() {
    struct LastFrame {
        ~LastFrame() { before_release(); }
    };
    // It runs before glport releases the context. The main thread's would run in exit().
    if (!is_main_thread()) {
        thread_local const LastFrame last_frame;
    }
}

} // namespace glport::win32
