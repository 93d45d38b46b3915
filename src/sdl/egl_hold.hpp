#pragma once

#include <memory>

namespace glport::sdl {

/// On Wayland SDL loads EGL for every window, and terminates the connection's EGLDisplay when the
/// last one closes. A device may have that same EGLDisplay, so it counts as one of SDL's users.
/// Null if SDL has no EGL. The result may be dropped on any thread.
std::shared_ptr<void> hold_sdl_egl();

} // namespace glport::sdl
