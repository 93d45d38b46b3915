#include "base/last_error.hpp"
#include "gdi/drawable.hpp"
#include "wgl/context.hpp"
#include "wgl/extensions.hpp"

#include <algorithm>

namespace glport::win32 {
namespace {

constexpr int core_bit = WGL_CONTEXT_CORE_PROFILE_BIT_ARB;
constexpr int compatibility_bit = WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;
constexpr int es_bit = WGL_CONTEXT_ES_PROFILE_BIT_EXT;

/// With the defaults of WGL_ARB_create_context.
struct Request {
    ContextOptions options{.version = {1, 0}};
    int flags = 0;
    std::optional<int> profile;
};

bool read_attribute(int name, int value, Request& request) noexcept {
    ContextOptions& options = request.options;
    switch (name) {
    case WGL_CONTEXT_MAJOR_VERSION_ARB: options.version.major = value; return true;
    case WGL_CONTEXT_MINOR_VERSION_ARB: options.version.minor = value; return true;
    case WGL_CONTEXT_PROFILE_MASK_ARB: request.profile = value; return true;
    case WGL_CONTEXT_OPENGL_NO_ERROR_ARB: options.no_error = value != FALSE; return true;
    case WGL_CONTEXT_LAYER_PLANE_ARB: return value == 0;
    case WGL_CONTEXT_FLAGS_ARB:
        request.flags = value;
        return (value & ~(WGL_CONTEXT_DEBUG_BIT_ARB | WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB |
                          WGL_CONTEXT_ROBUST_ACCESS_BIT_ARB)) == 0;
    case WGL_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB:
        options.robust = value == WGL_LOSE_CONTEXT_ON_RESET_ARB;
        return options.robust || value == WGL_NO_RESET_NOTIFICATION_ARB;
    case WGL_CONTEXT_RELEASE_BEHAVIOR_ARB: {
        const bool none = value == WGL_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB;
        options.release_behavior = none ? ReleaseBehavior::none : ReleaseBehavior::flush;
        return none || value == WGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB;
    }
    default: return false;
    }
}

/// Puts the flags and the profile into the options. Returns the Windows error.
DWORD resolve_options(Request& request, const Device& device) noexcept {
    ContextOptions& options = request.options;
    options.debug = request.flags & WGL_CONTEXT_DEBUG_BIT_ARB;
    options.robust = options.robust || request.flags & WGL_CONTEXT_ROBUST_ACCESS_BIT_ARB;
    options.forward_compatible = request.flags & WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    if (options.version.major < 1 || (options.forward_compatible && options.version.major < 3))
        return ERROR_INVALID_VERSION_ARB;

    const int profile = request.profile.value_or(core_bit);
    if (profile == es_bit) {
        options.api = Api::gles;
        // The default of 1.0 would give ES 1.1, which is another API.
        options.version = std::max(options.version, Version{2, 0});
        return device.supports(Capability::gles2) ? ERROR_SUCCESS : ERROR_INVALID_PROFILE_ARB;
    }
    const bool valid = profile == core_bit || profile == compatibility_bit;
    if (options.version < Version{3, 2})
        return valid || profile == 0 ? ERROR_SUCCESS : ERROR_INVALID_PROFILE_ARB;
    if (!valid || !device.supports(Capability::core_profile))
        return ERROR_INVALID_PROFILE_ARB;
    options.profile = profile == core_bit ? Profile::core : Profile::compatibility;
    // The two contradict each other, yet Windows drivers take them together.
    options.forward_compatible = options.forward_compatible && profile == core_bit;
    return ERROR_SUCCESS;
}

DWORD creation_error(const Error& error) noexcept {
    switch (error.code) {
    case Errc::unsupported_version: return ERROR_INVALID_VERSION_ARB;
    case Errc::unsupported: return ERROR_INVALID_PARAMETER;
    // These are all about the context to share with.
    case Errc::invalid_handle:
    case Errc::invalid_argument:
    case Errc::device_mismatch: return ERROR_INVALID_OPERATION;
    default: return windows_error(error);
    }
}

} // namespace

HGLRC wglCreateContextAttribsARB(HDC handle, HGLRC share_handle, const int* attributes) {
    return guarded([&] {
        const auto dc = checked_dc(handle);
        if (!dc)
            return fail<HGLRC>(ERROR_DC_NOT_FOUND);
        const Format* const format = dc->drawable->format();
        if (!format)
            return fail<HGLRC>(ERROR_INVALID_PIXEL_FORMAT);
        const auto share = find_handle<RenderContext>(share_handle);
        if (share_handle && !share)
            return fail<HGLRC>(ERROR_INVALID_OPERATION);

        Request request;
        for (const int* pair = attributes; pair && pair[0] != 0; pair += 2)
            if (!read_attribute(pair[0], pair[1], request))
                return fail<HGLRC>(ERROR_INVALID_PARAMETER);
        if (const DWORD error = resolve_options(request, *format->device))
            return fail<HGLRC>(error);
        const auto context = create_context(*format, request.options, share.get());
        return context ? *context : fail<HGLRC>(creation_error(context.error()));
    });
}

} // namespace glport::win32
