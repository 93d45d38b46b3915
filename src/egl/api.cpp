#include "egl/api.hpp"

#include "driver/errors.hpp"

namespace glport::detail::egl {
namespace {

struct CoreFunctions {
    Library library{"libOpenGL.so.0", "libGL.so.1", "libGLESv2.so.2"};
};

} // namespace

Api::Api() {
    GLPORT_EGL_FUNCTIONS(GLPORT_REQUIRE)
    if (!library.status())
        return;
    library.find(eglGetPlatformDisplay, "eglGetPlatformDisplay");
#define GLPORT_LOOK_UP(type, name) name = reinterpret_cast<type>(eglGetProcAddress(#name));
    GLPORT_EGL_EXTENSIONS(GLPORT_LOOK_UP)
#undef GLPORT_LOOK_UP
}

bool Api::has(const char* extension) const noexcept {
    return has_word(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), extension);
}

Api& api() {
    return Loaded<Api>::table();
}

Proc proc_address(const char* name) noexcept {
    if (!api().eglGetProcAddress)
        return nullptr;
    // Before EGL 1.5 it need know only extension functions, and may return anything for the rest.
    static const bool knows_all =
        api().eglGetPlatformDisplay || api().has("EGL_KHR_client_get_all_proc_addresses");
    Proc proc = nullptr;
    if (!knows_all)
        immortal<CoreFunctions>().library.find(proc, name);
    return proc ? proc : api().eglGetProcAddress(name);
}

Error failure(const char* call) noexcept {
    static constexpr const char* names[] = {
        "no error",          "EGL_NOT_INITIALIZED",     "EGL_BAD_ACCESS",
        "EGL_BAD_ALLOC",     "EGL_BAD_ATTRIBUTE",       "EGL_BAD_CONFIG",
        "EGL_BAD_CONTEXT",   "EGL_BAD_CURRENT_SURFACE", "EGL_BAD_DISPLAY",
        "EGL_BAD_MATCH",     "EGL_BAD_NATIVE_PIXMAP",   "EGL_BAD_NATIVE_WINDOW",
        "EGL_BAD_PARAMETER", "EGL_BAD_SURFACE",         "EGL_CONTEXT_LOST"};
    const EGLint code = api().eglGetError();
    switch (code) {
    case EGL_BAD_ALLOC:
        return native_error(Errc::out_of_memory, code, "{} failed: the driver is out of memory",
                            call);
    case EGL_CONTEXT_LOST:
        return native_error(Errc::context_lost, code,
                            "{} failed: the GPU was reset; destroy this context and its share "
                            "group, and make new ones",
                            call);
    case EGL_BAD_NATIVE_WINDOW: return window_gone(code);
    default:
        const auto index = static_cast<std::size_t>(code - EGL_SUCCESS);
        return native_error(Errc::driver_error, code, "{} failed with {} ({:#x})", call,
                            index < std::size(names) ? names[index] : "an unknown error", code);
    }
}

} // namespace glport::detail::egl
