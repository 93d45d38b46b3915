// The GL functions whose effect on Windows reaches beyond the driver.

#include "wgl/gl_hooks.hpp"

#include "wgl/binding.hpp"
#include "wgl/extensions.hpp"
#include "wgl/gl_functions.hpp"
#include "wgl/present.hpp"

#include <algorithm>
#include <array>

namespace glport::win32 {
namespace {

void deliver_drawing() noexcept {
    const Binding* const binding = current_binding();
    if (!binding)
        return;
    if (binding->draw->kind == Target::Kind::bitmap)
        static_cast<void>(binding->draw->surface.flush());
    else if (binding->draw->emulates_front_buffer())
        static_cast<void>(swap_and_keep(*binding->draw));
    else if (binding->draw->kind == Target::Kind::window)
        offer_frame(*binding->draw);
}

GLenum native_buffer(GLenum buffer, GLenum back = GL_BACK) noexcept {
    const Binding* const binding = current_binding();
    const bool front = buffer == GL_FRONT || buffer == GL_FRONT_LEFT || buffer == GL_LEFT ||
                       buffer == GL_FRONT_AND_BACK;
    return front && binding && binding->draw->format->hides_back_buffer ? back : buffer;
}

template <class Function>
Function* unhooked(const char* name) noexcept {
    return reinterpret_cast<Function*>(libgl_symbol(name));
}

/// A function's name as a template argument.
template <std::size_t Size>
struct Name {
    constexpr Name(const char (&literal)[Size]) { std::copy_n(literal, Size, text); }
    char text[Size]{};
};

template <Name name, class... Arguments>
void call_driver(Arguments... arguments) noexcept {
    static auto* const native = gl_function<void(Arguments...)>(name.text);
    native(arguments...);
}

using BufferList = std::array<GLenum, 16>;

/// A list that is no good goes to the driver as it is.
const GLenum* native_buffers(GLsizei count, const GLenum* buffers,
                             BufferList&& room = {}) noexcept {
    if (!buffers || count < 0 || count > std::ssize(room))
        return buffers;
    std::transform(buffers, buffers + count, room.begin(), [](GLenum buffer) {
        return buffer == GL_FRONT_LEFT ? native_buffer(buffer, GL_BACK_LEFT) : buffer;
    });
    return room.data();
}

template <Name name>
void draw_buffers(GLsizei count, const GLenum* buffers) noexcept {
    call_driver<name>(count, native_buffers(count, buffers));
}

void draw_buffers_of(GLuint framebuffer, GLsizei count, const GLenum* buffers) noexcept {
    call_driver<"glNamedFramebufferDrawBuffers">(framebuffer, count,
                                                 native_buffers(count, buffers));
}

template <Name name>
void choose_buffer_of(GLuint framebuffer, GLenum buffer) noexcept {
    call_driver<name>(framebuffer, native_buffer(buffer));
}

[[gnu::cold]] void note_large_name(GLuint name) noexcept {
    guarded([&] {
        RenderContext* const context = current_render_context();
        return context && context->large_names.size() < RenderContext::most_large_names &&
               context->large_names.insert(name).second;
    });
}

/// For the functions that make an object of any name that they are given.
template <Name function>
void bind_object(GLenum target, GLuint name) noexcept {
    if (name > highest_probed_name) [[unlikely]]
        note_large_name(name);
    call_driver<function>(target, name);
}

void count_sync_objects(int more) noexcept {
    if (RenderContext* const context = guarded(current_render_context))
        context->sync_objects += more;
}

GLsync fence_sync(GLenum condition, GLbitfield flags) noexcept {
    static auto* const native = GLPORT_GL(glFenceSync);
    GLsync sync = native(condition, flags);
    count_sync_objects(sync ? 1 : 0);
    return sync;
}

void delete_sync(GLsync sync) noexcept {
    count_sync_objects(sync ? -1 : 0);
    call_driver<"glDeleteSync">(sync);
}

} // namespace

PROC gl_hook(std::string_view name) noexcept {
// NOLINTBEGIN(bugprone-macro-parentheses)
#define HOOK(function, hook)                                                                       \
    { #function, hook < #function> }
    // NOLINTEND(bugprone-macro-parentheses)
    const NamedFunction hooks[] = {
        {"glBindTexture", glBindTexture},
        {"glDeleteSync", delete_sync},
        {"glDrawBuffer", glDrawBuffer},
        {"glFenceSync", fence_sync},
        {"glFinish", glFinish},
        {"glFlush", glFlush},
        {"glNamedFramebufferDrawBuffers", draw_buffers_of},
        {"glNewList", glNewList},
        {"glReadBuffer", glReadBuffer},
        {"glViewport", glViewport},
        HOOK(glBeginQuery, bind_object),
        HOOK(glBeginQueryARB, bind_object),
        HOOK(glBindBuffer, bind_object),
        HOOK(glBindBufferARB, bind_object),
        HOOK(glBindFramebuffer, bind_object),
        HOOK(glBindFramebufferEXT, bind_object),
        HOOK(glBindProgramARB, bind_object),
        HOOK(glBindRenderbuffer, bind_object),
        HOOK(glBindRenderbufferEXT, bind_object),
        HOOK(glBindTextureEXT, bind_object),
        HOOK(glDrawBuffers, draw_buffers),
        HOOK(glDrawBuffersARB, draw_buffers),
        HOOK(glDrawBuffersATI, draw_buffers),
        HOOK(glNamedFramebufferDrawBuffer, choose_buffer_of),
        HOOK(glNamedFramebufferReadBuffer, choose_buffer_of),
    };
#undef HOOK
    const auto* const found = std::ranges::find(hooks, name, &NamedFunction::name);
    return found == std::end(hooks) ? nullptr : found->address;
}

} // namespace glport::win32

using namespace glport::win32;

// GL/gl.h gives these the symbols glport_glFlush and so on.

void glFlush() {
    static auto* const native = unhooked<void()>("glFlush");
    native();
    deliver_drawing();
}

void glFinish() {
    static auto* const native = unhooked<void()>("glFinish");
    native();
    deliver_drawing();
}

void glDrawBuffer(GLenum buf) {
    static auto* const native = unhooked<void(GLenum)>("glDrawBuffer");
    native(native_buffer(buf));
}

void glReadBuffer(GLenum src) {
    static auto* const native = unhooked<void(GLenum)>("glReadBuffer");
    native(native_buffer(src));
}

// A thread that draws to another's window gets no WM_SIZE, but it does call this.
void glViewport(GLint x, GLint y, GLsizei width, GLsizei height) {
    static auto* const native = unhooked<void(GLint, GLint, GLsizei, GLsizei)>("glViewport");
    take_up_window_size();
    native(x, y, width, height);
}

void glBindTexture(GLenum target, GLuint texture) {
    bind_object<"glBindTexture">(target, texture);
}

void glNewList(GLuint list, GLenum mode) {
    if (list > highest_probed_name)
        note_large_name(list);
    call_driver<"glNewList">(list, mode);
}

// The plain symbols, for other languages and for code that has another GL header.
#define PLAIN_SYMBOL(name)                                                                         \
    extern "C" [[gnu::alias("glport_" #name)]] WINGDIAPI decltype(name) plain_##name asm(#name)
PLAIN_SYMBOL(glFlush);
PLAIN_SYMBOL(glFinish);
PLAIN_SYMBOL(glDrawBuffer);
PLAIN_SYMBOL(glReadBuffer);
PLAIN_SYMBOL(glViewport);
