#pragma once

#include "version.hpp"

#include <memory>

namespace glport::GLPORT_SDL {

/// On Wayland SDL loads EGL for its windows, and terminates the connection's EGLDisplay when the
/// last one closes. A device may have that same EGLDisplay, so it counts as one of SDL's users.
/// Null if SDL has no EGL. The result may be dropped on any thread.
std::shared_ptr<void> hold_sdl_egl();

/// Gives up the holds that other threads have dropped. Only on the thread of SDL's events.
void release_dropped_holds();

} // namespace glport::GLPORT_SDL
