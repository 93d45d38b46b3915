// The GL functions whose effect on Windows reaches beyond the driver.

#include "wgl/binding.hpp"
#include "wgl/front_buffer.hpp"
#include "wgl/gl_functions.hpp"

#include <GL/gl.h>

namespace glport::win32 {
namespace {

void deliver_drawing() noexcept {
    const Binding* const binding = current_binding();
    if (!binding)
        return;
    if (binding->draw->kind == Target::Kind::bitmap)
        static_cast<void>(binding->draw->surface.flush());
    else if (binding->draw->emulates_front_buffer())
        static_cast<void>(show_front_buffer(*binding->draw));
}

GLenum native_buffer(GLenum buffer) noexcept {
    const Binding* const binding = current_binding();
    const bool front = buffer == GL_FRONT || buffer == GL_FRONT_LEFT || buffer == GL_LEFT ||
                       buffer == GL_FRONT_AND_BACK;
    return front && binding && binding->draw->format->hides_back_buffer ? GL_BACK : buffer;
}

template <class Function>
Function* unhooked(const char* name) noexcept {
    return reinterpret_cast<Function*>(libgl_symbol(name));
}

} // namespace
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

// The plain symbols, for other languages and for code that has another GL header.
#define PLAIN_SYMBOL(name)                                                                         \
    extern "C" [[gnu::alias("glport_" #name)]] WINGDIAPI decltype(name) plain_##name asm(#name)
PLAIN_SYMBOL(glFlush);
PLAIN_SYMBOL(glFinish);
PLAIN_SYMBOL(glDrawBuffer);
PLAIN_SYMBOL(glReadBuffer);
PLAIN_SYMBOL(glViewport);
