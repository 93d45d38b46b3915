#pragma once

#include "driver/driver.hpp"
#include "x11/api.hpp"

#include <GL/glx.h>

#define GLPORT_GLX_FUNCTIONS(F)                                                                    \
    F(glXChooseFBConfig)                                                                           \
    F(glXCreateNewContext)                                                                         \
    F(glXCreatePbuffer)                                                                            \
    F(glXCreateWindow)                                                                             \
    F(glXDestroyContext)                                                                           \
    F(glXDestroyPbuffer)                                                                           \
    F(glXDestroyWindow)                                                                            \
    F(glXGetClientString)                                                                          \
    F(glXGetCurrentContext)                                                                        \
    F(glXGetCurrentDisplay)                                                                        \
    F(glXGetCurrentDrawable)                                                                       \
    F(glXGetCurrentReadDrawable)                                                                   \
    F(glXGetFBConfigAttrib)                                                                        \
    F(glXGetFBConfigs)                                                                             \
    F(glXGetProcAddressARB)                                                                        \
    F(glXMakeContextCurrent)                                                                       \
    F(glXQueryContext)                                                                             \
    F(glXQueryDrawable)                                                                            \
    F(glXQueryExtensionsString)                                                                    \
    F(glXQueryVersion)                                                                             \
    F(glXSwapBuffers)

// These are never null, so only a device's extension string says whether they work.
#define GLPORT_GLX_EXTENSIONS(F)                                                                   \
    F(PFNGLXCREATECONTEXTATTRIBSARBPROC, glXCreateContextAttribsARB)                               \
    F(PFNGLXQUERYRENDERERSTRINGMESAPROC, glXQueryRendererStringMESA)                               \
    F(PFNGLXSWAPINTERVALEXTPROC, glXSwapIntervalEXT)                                               \
    F(PFNGLXSWAPINTERVALMESAPROC, glXSwapIntervalMESA)

namespace glport::detail::glx {

inline constexpr std::initializer_list<const char*> library_names = {"libGLX.so.0", "libGL.so.1"};

struct Api {
    Api();
    Result<void> status() const { return library.status(); }

    Library library{library_names};
    GLPORT_GLX_FUNCTIONS(GLPORT_POINTER)
    GLPORT_GLX_EXTENSIONS(GLPORT_TYPED_POINTER)
};

Api& api();

} // namespace glport::detail::glx
