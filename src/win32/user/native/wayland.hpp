#pragma once

// `display` is SDL's wl_display. Only on SDL's thread.

#include "user/native/child.hpp"

#include <string>

namespace glport::win32 {

/// Null if the compositor has no subsurfaces.
std::unique_ptr<NativeChild> make_wayland_child(void* display);
std::unique_ptr<Backdrop> make_wayland_backdrop(void* display, std::uintptr_t surface);

/// Subsurfaces take their new places when their parent is committed.
void commit_wayland_surface(std::uintptr_t surface);

/// A drag can start only from a button press whose serial number is known, and SDL does not tell
/// it. `on_press` is called for each press of the left button, while SDL reads its events.
void watch_wayland_pointer(void* display, void (*on_press)());
/// `part` is a hit-test code.
void begin_wayland_drag(void* display, void* xdg_toplevel, int part);

/// In XKB's text format. Empty if there is no keyboard.
std::string wayland_keymap(void* display);

} // namespace glport::win32
