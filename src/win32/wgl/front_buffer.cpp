#include "wgl/front_buffer.hpp"

#include "wgl/binding.hpp"
#include "wgl/gl_functions.hpp"

#include <GL/gl.h>

#include <unistd.h>

namespace glport::win32 {
namespace {

Result<void> prepare_copy(Target& window, Size size) noexcept {
    auto& front = window.front;
    const Device& device = *window.format->device;
    if (!front.blit_context) {
        auto blit_context = device.create_context(window.format->native, {.version = {3, 0}});
        if (!blit_context)
            return std::move(blit_context).error();
        front.blit_context = *std::move(blit_context);
        // A flush does not wait for the screen.
        static_cast<void>(window.surface.set_swap_interval(0));
    }
    if (front.copy && *front.copy.size() == size)
        return {};
    auto copy = device.create_offscreen(window.format->native, size);
    if (!copy)
        return std::move(copy).error();
    front.copy = *std::move(copy);
    return {};
}

/// From the read surface to the draw surface.
void copy_all_buffers(Size size) noexcept {
    using Blit = void(GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLint, GLbitfield, GLenum);
    gl_function<Blit>("glBlitFramebuffer")(
        0, 0, size.width, size.height, 0, 0, size.width, size.height,
        GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
}

} // namespace

// A swap leaves every buffer undefined, so they are copied aside and back. A context of its own
// does that, to leave the program's state and object names alone.
Result<void> show_front_buffer(Target& window) noexcept {
    auto& front = window.front;
    const std::lock_guard lock(front.mutex);
    const auto size = window.surface.size();
    if (!size)
        return size.error();
    // The frame matters more than what the next one starts from.
    if (!prepare_copy(window, *size))
        return window.surface.swap();

    const ScopedCurrent scope(front.blit_context, front.copy, window.surface);
    if (!scope)
        return scope.error();
    copy_all_buffers(*size);
    auto shown = front.blit_context.make_current(window.surface, front.copy);
    if (shown)
        shown = window.surface.swap();
    if (shown)
        copy_all_buffers(*size);
    return shown;
}

void show_front_buffer_at_thread_exit() {
    struct LastFrame {
        ~LastFrame() { before_release(); }
    };
    // Made after glport's own hook, and so run before it. The main thread's would run in exit().
    if (gettid() != getpid()) {
        thread_local const LastFrame last_frame;
    }
}

} // namespace glport::win32
