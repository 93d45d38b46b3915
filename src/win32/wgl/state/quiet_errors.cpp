#include "wgl/state/quiet_errors.hpp"

namespace glport::win32 {

// The first query would itself be an error in a context with no debug output.
QuietErrors::QuietErrors() noexcept
    : saved_{glGetError(), glIsEnabled(GL_DEBUG_OUTPUT) != GL_FALSE} {
    glDisable(GL_DEBUG_OUTPUT);
}

QuietErrors::~QuietErrors() {
    // A lost context has an error for every call.
    constexpr int most_error_flags = 8;
    for (int i = 0; i < most_error_flags && glGetError() != GL_NO_ERROR; ++i) {
    }
    switch (saved_.error) {
    case GL_NO_ERROR: break;
    case GL_INVALID_ENUM: glEnable(0); break;
    case GL_INVALID_VALUE: glLineWidth(-1); break;
    default: GLPORT_GL(glUniform1i)(-2, 0); // GL_INVALID_OPERATION stands for the rest.
    }
    if (saved_.debug_output)
        glEnable(GL_DEBUG_OUTPUT);
}

} // namespace glport::win32
