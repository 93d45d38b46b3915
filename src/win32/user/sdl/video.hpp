#pragma once

// The window system, as the rest of user/ sees it. Not with the system lock.

#include "user/sdl/thread.hpp"
#include "user/state/host.hpp"

#include <memory>

namespace glport::win32 {

class Window;

/// Runs `task` with SDL's video driver started. False if there is no display server.
bool with_video(const Task& task);

/// The same, but only if the driver runs already and is not the program's.
void with_own_video(const Task& task);

bool has_display();

/// process_device(), which is opened with `options` if this is its first use.
const Result<Device>& process_device_or(const DeviceOptions& options);

/// process_device(), unless an adopted window has put that on another connection than SDL's.
const Result<Device>& device_for_own_windows();

std::unique_ptr<Host> make_sdl_host(Window& window);

// These need SDL's thread.
bool is_wayland();
/// The Display or wl_display. Null if SDL cannot tell it.
void* native_display();

} // namespace glport::win32
