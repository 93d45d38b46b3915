#include "injector.hpp"

#include "egl/api.hpp"
#include "wayland/api.hpp"

#include <utility>

namespace test::faults {
namespace {

thread_local EGLint pending_error = EGL_SUCCESS;

void set_egl_error(Cause cause, const void*) {
    pending_error = cause == Cause::memory      ? EGL_BAD_ALLOC
                    : cause == Cause::gpu_reset ? EGL_CONTEXT_LOST
                                                : EGL_BAD_ACCESS;
}

// libwayland's variadic functions are given the arguments that glport is known to pass.
using Marshal = void (*)(wl_proxy*, std::uint32_t, ...);
using Construct = wl_proxy* (*)(wl_proxy*, std::uint32_t, const wl_interface*, ...);
using Bind = wl_proxy* (*)(wl_proxy*, std::uint32_t, const wl_interface*, std::uint32_t, ...);
Function* constructor = nullptr;
Construct real_constructor = nullptr;
Function* binder = nullptr;
Bind real_binder = nullptr;

wl_proxy* construct(wl_proxy* proxy, std::uint32_t request, const wl_interface* made, ...) {
    if (strikes(*constructor))
        return nullptr;
    ++constructor->objects_returned;
    return real_constructor(proxy, request, made, nullptr);
}

wl_proxy* bind_global(wl_proxy* proxy, std::uint32_t request, const wl_interface* made,
                      std::uint32_t version, ...) {
    va_list rest;
    va_start(rest, version);
    const auto global = va_arg(rest, std::uint32_t);
    va_end(rest);
    if (strikes(*binder))
        return nullptr;
    ++binder->objects_returned;
    return real_binder(proxy, request, made, version, global, made->name, version, nullptr);
}

template <auto Key>
void intercept(Marshal& /*slot*/, std::string_view /*name*/, const Library& /*library*/) {}

template <auto Key>
void intercept(Construct& slot, std::string_view name, const Library& library) {
    constructor = &register_function(name, library);
    real_constructor = std::exchange(slot, construct);
}

template <auto Key>
void intercept(Bind& slot, std::string_view name, const Library& library) {
    binder = &register_function(name, library);
    real_binder = std::exchange(slot, bind_global);
}

} // namespace

void intercept_egl() {
    using namespace glport::detail::egl;
    static const Library library{
        {{{"eglGetCurrentContext", "eglGetCurrentDisplay", "eglGetCurrentSurface", "eglGetError",
           "eglGetProcAddress", "eglQueryAPI"},
          Manner::never},
         {{"eglDestroyContext", "eglDestroySurface", "eglTerminate"}, Manner::reports},
         {{"eglQueryString", "eglQueryDeviceStringEXT"}, Manner::answers}},
        {{{"eglCreateContext"}, {"eglDestroyContext"}},
         {{"eglCreateWindowSurface", "eglCreatePbufferSurface"}, {"eglDestroySurface"}}},
        set_egl_error};
    static const Api real = api();
    api().eglGetError = [] {
        const EGLint error = real.eglGetError();
        const EGLint injected = std::exchange(pending_error, EGL_SUCCESS);
        return error != EGL_SUCCESS ? error : injected;
    };
    api().eglGetProcAddress = [](const char* name) {
        auto address = real.eglGetProcAddress(name);
        intercept_gl(name, address);
        return address;
    };
    GLPORT_EGL_FUNCTIONS(INTERCEPT)
    GLPORT_EGL_EXTENSIONS(INTERCEPT_TYPED)
    INTERCEPT(eglGetPlatformDisplay)
}

void intercept_wayland() {
    using namespace glport::detail::wayland;
    constexpr auto memory = glport::Errc::out_of_memory;
    static const Library library{
        {{{"wl_display_cancel_read", "wl_display_disconnect", "wl_display_get_error",
           "wl_display_get_fd", "wl_event_queue_destroy", "wl_proxy_add_listener",
           "wl_proxy_destroy", "wl_proxy_set_queue", "wl_proxy_wrapper_destroy",
           "wl_egl_window_destroy", "wl_egl_window_resize"},
          Manner::never},
         {{"wl_display_dispatch_queue_pending", "wl_display_flush", "wl_display_prepare_read_queue",
           "wl_display_roundtrip_queue"},
          Manner::refuses,
          -1,
          memory},
         {{"wl_display_read_events"}, Manner::reports, -1},
         {{"wl_display_create_queue", "wl_proxy_create_wrapper", "wl_proxy_marshal_constructor",
           "wl_proxy_marshal_constructor_versioned", "wl_egl_window_create"},
          Manner::refuses,
          0,
          memory}},
        {{{"wl_display_connect"}, {"wl_display_disconnect"}},
         {{"wl_display_create_queue"}, {"wl_event_queue_destroy"}},
         {{"wl_proxy_create_wrapper"}, {"wl_proxy_wrapper_destroy"}},
         {{"wl_proxy_marshal_constructor", "wl_proxy_marshal_constructor_versioned"},
          {"wl_proxy_destroy"}},
         {{"wl_egl_window_create"}, {"wl_egl_window_destroy"}}},
        [](Cause, const void*) {}};
    GLPORT_WAYLAND_FUNCTIONS(INTERCEPT)
    GLPORT_WAYLAND_EGL_FUNCTIONS(INTERCEPT)
}

} // namespace test::faults
