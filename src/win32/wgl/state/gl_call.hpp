#pragma once

#include <glport/current.hpp>

#include <GL/gl.h>
#define GL_GLEXT_PROTOTYPES
#include <GL/glext.h>

/// A GL function beyond 1.1, with the type of its prototype.
#define GLPORT_GL(name) reinterpret_cast<decltype(&::name)>(::glport::get_proc_address(#name))

namespace glport::win32 {

inline GLint gl_integer(GLenum name) noexcept {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

} // namespace glport::win32
