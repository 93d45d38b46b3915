#pragma once

#include "os/function_table.hpp"
#include "os/library.hpp"

#include <wayland-client.h>
#include <wayland-egl-core.h>

#define GLPORT_WAYLAND_FUNCTIONS(F)                                                                \
    F(wl_display_cancel_read)                                                                      \
    F(wl_display_connect)                                                                          \
    F(wl_display_create_queue)                                                                     \
    F(wl_display_disconnect)                                                                       \
    F(wl_display_dispatch_queue_pending)                                                           \
    F(wl_display_flush)                                                                            \
    F(wl_display_get_error)                                                                        \
    F(wl_display_get_fd)                                                                           \
    F(wl_display_prepare_read_queue)                                                               \
    F(wl_display_read_events)                                                                      \
    F(wl_display_roundtrip_queue)                                                                  \
    F(wl_event_queue_destroy)                                                                      \
    F(wl_proxy_add_listener)                                                                       \
    F(wl_proxy_create_wrapper)                                                                     \
    F(wl_proxy_destroy)                                                                            \
    F(wl_proxy_marshal)                                                                            \
    F(wl_proxy_marshal_constructor)                                                                \
    F(wl_proxy_marshal_constructor_versioned)                                                      \
    F(wl_proxy_set_queue)                                                                          \
    F(wl_proxy_wrapper_destroy)

#define GLPORT_WAYLAND_INTERFACES(F)                                                               \
    F(wl_callback_interface)                                                                       \
    F(wl_compositor_interface)                                                                     \
    F(wl_region_interface)                                                                         \
    F(wl_registry_interface)                                                                       \
    F(wl_surface_interface)

#define GLPORT_WAYLAND_EGL_FUNCTIONS(F)                                                            \
    F(wl_egl_window_create)                                                                        \
    F(wl_egl_window_destroy)                                                                       \
    F(wl_egl_window_resize)

namespace glport::detail::wayland {

struct Api {
    Api();
    Result<void> status() const;

    Library client{"libwayland-client.so.0"};
    Library egl{"libwayland-egl.so.1"};
    GLPORT_WAYLAND_FUNCTIONS(GLPORT_POINTER)
    GLPORT_WAYLAND_INTERFACES(GLPORT_POINTER)
    GLPORT_WAYLAND_EGL_FUNCTIONS(GLPORT_POINTER)
};

Api& api();

} // namespace glport::detail::wayland
