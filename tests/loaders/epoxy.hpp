#pragma once

#include <epoxy/gl.h>

/// libepoxy finds each function at its first call.
inline bool start_loader() {
    return true;
}

inline bool loader_sees_gl_3_3() {
    return epoxy_is_desktop_gl() && epoxy_gl_version() >= 33 &&
           epoxy_has_gl_extension("GL_ARB_sync");
}
