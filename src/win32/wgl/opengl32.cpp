// The two ways to a function by name.

#include <wingdi.h>

#include "base/last_error.hpp"
#include "wgl/binding.hpp"
#include "wgl/extensions.hpp"
#include "wgl/gl_functions.hpp"
#include "wgl/gl_hooks.hpp"

namespace glport::win32 {

PROC opengl32_symbol(const char* name) noexcept {
    const NamedFunction exports[] = {
        {"wglCopyContext", wglCopyContext},
        {"wglCreateContext", wglCreateContext},
        {"wglCreateLayerContext", wglCreateLayerContext},
        {"wglDeleteContext", wglDeleteContext},
        {"wglGetCurrentContext", wglGetCurrentContext},
        {"wglGetCurrentDC", wglGetCurrentDC},
        {"wglGetProcAddress", wglGetProcAddress},
        {"wglMakeCurrent", wglMakeCurrent},
        {"wglShareLists", wglShareLists},
        {"wglSwapLayerBuffers", wglSwapLayerBuffers},
        {"wglUseFontBitmapsA", wglUseFontBitmapsA},
        {"wglUseFontBitmapsW", wglUseFontBitmapsW},
        {"wglUseFontOutlinesA", wglUseFontOutlinesA},
        {"wglUseFontOutlinesW", wglUseFontOutlinesW},
        // What gdi32.dll forwards to, and what those who load opengl32.dll themselves call.
        {"wglChoosePixelFormat", ChoosePixelFormat},
        {"wglDescribePixelFormat", DescribePixelFormat},
        {"wglGetPixelFormat", GetPixelFormat},
        {"wglSetPixelFormat", SetPixelFormat},
        {"wglSwapBuffers", SwapBuffers},
    };
    for (const NamedFunction& function : exports)
        if (function.name == name)
            return function.address;
    if (!guarded([&] { return is_gl_1_1(name); }))
        return nullptr;
    return gl_hook(name) ? gl_hook(name) : libgl_symbol(name);
}

} // namespace glport::win32

using namespace glport;
using namespace glport::win32;

PROC wglGetProcAddress(LPCSTR name) {
    return guarded([&] {
        RenderContext* const context = current_render_context();
        if (!context)
            return fail<PROC>(ERROR_INVALID_HANDLE);
        if (!name)
            return fail<PROC>(ERROR_INVALID_PARAMETER);
        PROC address = extension_function(*context->format.device, name);
        // As on Windows, GL 1.1 comes from opengl32.dll alone.
        if (!address && !is_gl_1_1(name) &&
            context_has(name, *context->native().info(), context->gl_features))
            address = gl_hook(name) ? gl_hook(name) : get_proc_address(name);
        return address ? address : fail<PROC>(ERROR_PROC_NOT_FOUND);
    });
}
