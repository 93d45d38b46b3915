// GLX and EGL share only at creation, so the destination gets a new context behind its handle.

#include <wingdi.h>

#include "base/last_error.hpp"
#include "wgl/binding.hpp"
#include "wgl/gl_functions.hpp"

#include <GL/gl.h>

namespace glport::win32 {
namespace {

/// GL cannot list its objects. Drivers count names up from 1, and programs pick small ones.
constexpr GLuint highest_probed_name = 4096;

bool current_context_has_objects(RenderContext& context) {
    const ContextInfo info = *context.native().info();
    const bool has_lists =
        info.api == Api::opengl && info.profile != Profile::core && !info.forward_compatible;
    for (const char* const test :
         {"glIsList", "glIsTexture", "glIsBuffer", "glIsShader", "glIsProgram", "glIsProgramARB",
          "glIsRenderbuffer", "glIsFramebuffer", "glIsVertexArray", "glIsSampler", "glIsQuery"}) {
        const bool old_only = test == std::string_view("glIsList");
        if ((old_only && !has_lists) || !context_has(test, info, context.gl_features))
            continue;
        auto* const is_object = gl_function<GLboolean(GLuint)>(test);
        for (GLuint name = 1; name <= highest_probed_name; ++name)
            if (is_object(name))
                return true;
    }
    return false;
}

/// Returns the Windows error.
DWORD check_replaceable(RenderContext& context, bool current) {
    // Those that it shares with would be left behind.
    if (context.share_group.use_count() > 1)
        return ERROR_INVALID_OPERATION;
    if (!context.was_current)
        return ERROR_SUCCESS;
    std::optional<ScopedCurrent> visit;
    if (!current && !visit.emplace(context.native()))
        return windows_error(visit->error());
    return current_context_has_objects(context) ? ERROR_INVALID_OPERATION : ERROR_SUCCESS;
}

DWORD share(const RenderContext& source, RenderContext& destination) {
    const std::lock_guard lock(lifetime_mutex());
    if (!source.native() || !destination.native())
        return ERROR_INVALID_HANDLE;
    if (source.share_group == destination.share_group)
        return ERROR_SUCCESS;
    const bool current = current_context() == destination.native().id();
    if (const DWORD error = check_replaceable(destination, current))
        return error;

    ContextOptions options = destination.options;
    options.share = &source.native();
    auto sharing = destination.format.device->create_context(destination.format.native, options);
    if (!sharing) {
        const Errc cause = sharing.error().code;
        const bool unlike = cause == Errc::invalid_argument || cause == Errc::device_mismatch;
        return unlike ? ERROR_INVALID_OPERATION : windows_error(sharing.error());
    }
    if (const auto destroyed = destination.native().destroy(); destination.native())
        return windows_error(destroyed.error());
    destination.replace_native(*std::move(sharing));
    destination.share_group = source.share_group;
    const auto bound = current ? rebind(destination) : Result<void>();
    return bound ? ERROR_SUCCESS : windows_error(bound.error());
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL wglShareLists(HGLRC source_handle, HGLRC destination_handle) {
    return guarded([&] {
        const auto source = find_handle<RenderContext>(source_handle);
        const auto destination = find_handle<RenderContext>(destination_handle);
        const DWORD error =
            source && destination ? share(*source, *destination) : ERROR_INVALID_HANDLE;
        return error == ERROR_SUCCESS ? TRUE : fail(error);
    });
}
