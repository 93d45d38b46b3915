#pragma once

#include <glport/result.hpp>

#include "os/function_table.hpp"
#include "os/library.hpp"

#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#include <cstring>
#include <string>

#define GLPORT_XCB_FUNCTIONS(F)                                                                    \
    F(xcb_change_window_attributes)                                                                \
    F(xcb_configure_window)                                                                        \
    F(xcb_connect)                                                                                 \
    F(xcb_connection_has_error)                                                                    \
    F(xcb_disconnect)                                                                              \
    F(xcb_flush)                                                                                   \
    F(xcb_get_extension_data)                                                                      \
    F(xcb_get_file_descriptor)                                                                     \
    F(xcb_get_input_focus)                                                                         \
    F(xcb_get_input_focus_reply)                                                                   \
    F(xcb_grab_server)                                                                             \
    F(xcb_map_window)                                                                              \
    F(xcb_poll_for_event)                                                                          \
    F(xcb_send_event)                                                                              \
    F(xcb_send_request)                                                                            \
    F(xcb_ungrab_server)                                                                           \
    F(xcb_unmap_window)                                                                            \
    F(xcb_wait_for_event)

namespace glport::detail::x11 {

struct Xcb {
    Xcb();
    Result<void> status() const { return library.status(); }

    Library library{"libxcb.so.1"};
    GLPORT_XCB_FUNCTIONS(GLPORT_POINTER)
};

Xcb& xcb();

/// Returns the request's sequence number.
unsigned select_events(xcb_connection_t* connection, xcb_window_t window,
                       std::uint32_t mask) noexcept;
void wait_for_server(xcb_connection_t* connection) noexcept;

template <class Event>
Event event_as(const xcb_generic_event_t& event) noexcept {
    Event specific;
    std::memcpy(&specific, &event, sizeof specific);
    return specific;
}

inline std::string without_screen(const std::string& display_name) {
    return display_name.substr(0, display_name.find('.', display_name.rfind(':')));
}

/// The name by which to reach the server of an xcb_connection_t, which XCB does not keep. It is
/// `fallback` with this screen where the socket does not tell.
Result<std::string> display_name_of(void* connection, int screen, const std::string& fallback);

} // namespace glport::detail::x11
