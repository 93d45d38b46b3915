#pragma once

#include <GL/glew.h>

/// GLEW's GLX build loads GL and then GLX's own extensions. Under EGL only that last step fails.
inline bool start_loader() {
    const GLenum status = glewInit();
    return status == GLEW_OK || status == GLEW_ERROR_NO_GLX_DISPLAY;
}

inline bool loader_sees_gl_3_3() {
    return GLEW_VERSION_3_3 && GLEW_ARB_sync;
}
