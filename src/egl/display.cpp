#include "egl/display.hpp"

#include "support/immortal.hpp"
#include "support/shared_by_key.hpp"
#include "support/text.hpp"

#include <map>
#include <mutex>

namespace glport::detail::egl {
namespace {

struct Users {
    std::mutex mutex;
    std::map<EGLDisplay, int> counts;
};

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
    if (display != EGL_NO_DISPLAY)
        return display;
    if (egl.eglGetPlatformDisplayEXT && egl.has("EGL_EXT_platform_base"))
        return egl.eglGetPlatformDisplayEXT(platform, native_display, nullptr);
    // Last, because a driver without this platform would take the pointer for another kind.
    return egl.eglGetDisplay(native_display);
}

Error unavailable(const char* call) noexcept {
    Error error = failure(call);
    error.code = Errc::backend_unavailable;
    return error;
}

} // namespace

Result<SharedDisplay> SharedDisplay::open(EGLenum platform, void* native_display,
                                          Lifetime lifetime) {
    auto& users = immortal<Users>();
    SharedDisplay display;
    display.handle_ = get_display(platform, native_display);
    if (display.handle_ == EGL_NO_DISPLAY)
        return refusal(Errc::backend_unavailable, "no EGL driver serves this platform");
    {
        const std::lock_guard lock(users.mutex);
        const bool initialised = api().eglQueryString(display.handle_, EGL_VERSION) != nullptr;
        if (lifetime == Lifetime::counted &&
            (!initialised || users.counts.contains(display.handle_))) {
            ++users.counts[display.handle_];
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
    auto& users = immortal<Users>();
    const std::lock_guard lock(users.mutex);
    if (const auto found = users.counts.find(handle_); --found->second == 0) {
        users.counts.erase(found);
        api().eglTerminate(handle_);
    }
}

} // namespace glport::detail::egl
