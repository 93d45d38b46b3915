#include "egl/display.hpp"

#include "os/copies.hpp"
#include "support/shared_by_key.hpp"
#include "support/text.hpp"

#include <mutex>

namespace glport::detail::egl {
namespace {

EGLDisplay get_display(EGLenum platform, void* native_display) noexcept {
    const Api& egl = api();
    if (platform == 0)
        return egl.eglGetDisplay(native_display);
    // Mesa tells displays apart by their attribute lists, so an empty list, unlike the usual null,
    // gets one that the application's eglTerminate does not reach.
    const EGLAttrib no_attributes[] = {EGL_NONE};
    EGLDisplay display = EGL_NO_DISPLAY;
    if (egl.eglGetPlatformDisplay)
        display = egl.eglGetPlatformDisplay(platform, native_display, no_attributes);
    const bool has_platforms = egl.eglGetPlatformDisplayEXT && egl.has("EGL_EXT_platform_base");
    if (display == EGL_NO_DISPLAY && has_platforms)
        display = egl.eglGetPlatformDisplayEXT(platform, native_display, nullptr);
    // Last, because a driver takes the pointer for its one kind of display. Where the library names
    // other platforms but not X11, as ANGLE's does, that kind is X11.
    const bool plain =
        !has_platforms || (platform == EGL_PLATFORM_X11_KHR && !egl.has("EGL_EXT_platform_x11") &&
                           !egl.has("EGL_KHR_platform_x11"));
    return display == EGL_NO_DISPLAY && plain ? egl.eglGetDisplay(native_display) : display;
}

Error unavailable(const char* call) noexcept {
    Error error = failure(call);
    error.code = Errc::backend_unavailable;
    return error;
}

} // namespace

Result<SharedDisplay> SharedDisplay::open(EGLenum platform, void* native_display,
                                          Lifetime lifetime) {
    SharedList& users = shared_by_copies().egl_displays;
    SharedDisplay display;
    display.handle_ = get_display(platform, native_display);
    if (display.handle_ == EGL_NO_DISPLAY)
        return refusal(Errc::backend_unavailable, "no EGL driver serves this platform");
    {
        const std::lock_guard lock(users);
        const bool initialised = api().eglQueryString(display.handle_, EGL_VERSION) != nullptr;
        if (lifetime == Lifetime::counted && (!initialised || users.contains(display.handle_))) {
            users.add(display.handle_);
            display.counted_ = true;
        }
    }
    // Mesa orders this itself, but with a lock that ThreadSanitizer cannot see.
    const auto turn = shared_by_key<std::mutex>(display.handle_);
    const std::lock_guard initialising(*turn);
    Version version;
    if (!api().eglInitialize(display.handle_, &version.major, &version.minor))
        return unavailable("eglInitialize");
    if (version < Version{1, 4})
        return refusal(Errc::backend_unavailable, "the driver has EGL {}.{}, and glport needs 1.4",
                       version.major, version.minor);
    return display;
}

SharedDisplay SharedDisplay::borrow(EGLDisplay display) noexcept {
    SharedDisplay borrowed;
    borrowed.handle_ = display;
    return borrowed;
}

void SharedDisplay::close() noexcept {
    if (!std::exchange(counted_, false))
        return;
    SharedList& users = shared_by_copies().egl_displays;
    const std::lock_guard lock(users);
    users.remove(handle_);
    if (!users.contains(handle_))
        api().eglTerminate(handle_);
}

} // namespace glport::detail::egl
