#pragma once

#include <glport/backend.hpp>

#include <cstdint>

struct SDL_SysWMmsg;
struct SDL_Window;

namespace glport::win32 {

/// What lies under an SDL window. Empty for a null window.
struct NativeHandles {
    Platform platform = Platform::automatic;
    void* display = nullptr;
    std::uintptr_t window = 0; ///< The X11 Window or the wl_surface.
    void* xdg_toplevel = nullptr;
};

NativeHandles handles_of(SDL_Window* window);

/// 0 for any other event than Expose.
std::uintptr_t exposed_x11_window(const SDL_SysWMmsg& message);

/// Any X client can destroy any window. Xlib then ends the process at SDL's next request about it,
/// unless this has been called, and SDL would wait for ever for it to be shown or hidden.
bool is_destroyed_by_another_client(SDL_Window* window);

/// Sleeps until the eventfd `wake` is written, or the connection of `window`, which may be null,
/// has work for SDL. SDL_WaitEvent will not do: waking it from another thread races with the end
/// of a window on X11, and leaks a callback each time on Wayland.
void wait_for_events(int wake, SDL_Window* window);

} // namespace glport::win32
