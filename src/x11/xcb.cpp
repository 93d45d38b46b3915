#include "x11/xcb.hpp"

#include "support/text.hpp"

#include <netdb.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <cstdlib>

namespace glport::detail::x11 {
namespace {

/// Such as ":1" or "host:10", or empty.
std::string server_at(int socket) {
    sockaddr_storage address{};
    socklen_t length = sizeof address - 1;
    auto* const peer = reinterpret_cast<sockaddr*>(&address);
    if (getpeername(socket, peer, &length) != 0)
        return {};
    if (address.ss_family == AF_UNIX) {
        // An abstract socket's name starts with a zero byte.
        const char* const name = reinterpret_cast<const sockaddr_un&>(address).sun_path;
        const std::string path = name + (name[0] == '\0' ? 1 : 0);
        constexpr std::string_view stem = "/.X11-unix/X";
        const auto at = path.rfind(stem);
        return at == std::string::npos ? "" : ':' + path.substr(at + stem.size());
    }
    constexpr int first_port = 6000;
    char host[NI_MAXHOST];
    char port[NI_MAXSERV];
    if (getnameinfo(peer, length, host, sizeof host, port, sizeof port,
                    NI_NUMERICHOST | NI_NUMERICSERV) != 0)
        return {};
    return text("{}:{}", std::string_view(host), std::atoi(port) - first_port);
}

} // namespace

Xcb::Xcb(){GLPORT_XCB_FUNCTIONS(GLPORT_REQUIRE)}

Xcb& xcb() {
    return Loaded<Xcb>::table();
}

unsigned select_events(xcb_connection_t* connection, xcb_window_t window,
                       std::uint32_t mask) noexcept {
    return xcb()
        .xcb_change_window_attributes(connection, window, XCB_CW_EVENT_MASK, &mask)
        .sequence;
}

void wait_for_server(xcb_connection_t* connection) noexcept {
    std::free(xcb().xcb_get_input_focus_reply(connection, xcb().xcb_get_input_focus(connection),
                                              nullptr));
}

Result<std::string> display_name_of(void* connection, int screen, const std::string& fallback) {
    if (auto loaded = Loaded<Xcb>::load(); !loaded)
        return std::move(loaded).error();
    auto* const theirs = static_cast<xcb_connection_t*>(connection);
    if (xcb().xcb_connection_has_error(theirs))
        return refusal(Errc::backend_unavailable, "the xcb_connection_t has lost its X server");
    if (screen < 0)
        return refusal(Errc::invalid_argument, "DeviceOptions::xcb_screen is {}", screen);
    std::string server = server_at(xcb().xcb_get_file_descriptor(theirs));
    if (server.empty())
        server = without_screen(fallback);
    return text("{}.{}", server, screen);
}

} // namespace glport::detail::x11
