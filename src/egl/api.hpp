#pragma once

#include "driver/driver.hpp"
#include "os/function_table.hpp"
#include "os/library.hpp"

#define EGL_NO_PLATFORM_SPECIFIC_TYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>

// All of EGL 1.4.
#define GLPORT_EGL_FUNCTIONS(F)                                                                    \
    F(eglBindAPI)                                                                                  \
    F(eglChooseConfig)                                                                             \
    F(eglCreateContext)                                                                            \
    F(eglCreatePbufferSurface)                                                                     \
    F(eglCreateWindowSurface)                                                                      \
    F(eglDestroyContext)                                                                           \
    F(eglDestroySurface)                                                                           \
    F(eglGetConfigAttrib)                                                                          \
    F(eglGetConfigs)                                                                               \
    F(eglGetCurrentContext)                                                                        \
    F(eglGetCurrentDisplay)                                                                        \
    F(eglGetCurrentSurface)                                                                        \
    F(eglGetDisplay)                                                                               \
    F(eglGetError)                                                                                 \
    F(eglGetProcAddress)                                                                           \
    F(eglInitialize)                                                                               \
    F(eglMakeCurrent)                                                                              \
    F(eglQueryAPI)                                                                                 \
    F(eglQueryContext)                                                                             \
    F(eglQueryString)                                                                              \
    F(eglQuerySurface)                                                                             \
    F(eglSwapBuffers)                                                                              \
    F(eglSwapInterval)                                                                             \
    F(eglTerminate)

// Only an extension string says whether these work.
#define GLPORT_EGL_EXTENSIONS(F)                                                                   \
    F(PFNEGLGETDISPLAYDRIVERNAMEPROC, eglGetDisplayDriverName)                                     \
    F(PFNEGLGETPLATFORMDISPLAYEXTPROC, eglGetPlatformDisplayEXT)                                   \
    F(PFNEGLQUERYDEVICESEXTPROC, eglQueryDevicesEXT)                                               \
    F(PFNEGLQUERYDEVICESTRINGEXTPROC, eglQueryDeviceStringEXT)                                     \
    F(PFNEGLSWAPBUFFERSWITHDAMAGEEXTPROC, eglSwapBuffersWithDamageEXT)                             \
    F(PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC, eglSwapBuffersWithDamageKHR)

namespace glport::detail::egl {

inline constexpr std::initializer_list<const char*> library_names = {"libEGL.so.1"};

struct Api {
    Api();
    Result<void> status() const { return library.status(); }

    /// Whether the library has this client extension.
    [[nodiscard]] bool has(const char* extension) const noexcept;

    Library library{library_names};
    GLPORT_EGL_FUNCTIONS(GLPORT_POINTER)
    GLPORT_EGL_EXTENSIONS(GLPORT_TYPED_POINTER)
    /// Null before EGL 1.5.
    PFNEGLGETPLATFORMDISPLAYPROC eglGetPlatformDisplay = nullptr;
};

Api& api();

/// Any GL or EGL function.
Proc proc_address(const char* name) noexcept;

/// Why `call` has just failed on this thread.
Error failure(const char* call) noexcept;

} // namespace glport::detail::egl
