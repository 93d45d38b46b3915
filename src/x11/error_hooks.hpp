#pragma once

// Xlib's error handlers belong to the process and end it by default. These hooks belong to one
// connection, and run first.

#include "x11/api.hpp"

namespace glport::detail::x11 {

class Connection;

/// Whether this is a connection that glport opened.
bool is_private(Display* display) noexcept;

void install_hooks(Connection& connection);

/// Also closes the display, unless it is borrowed: closing can raise errors too.
void remove_hooks(Connection& connection) noexcept;

} // namespace glport::detail::x11
