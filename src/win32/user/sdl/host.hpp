#pragma once

// The SDL windows behind CreateWindow. All of this needs SDL's thread.

#include <cstdint>
#include <memory>

struct SDL_Window;

namespace glport::win32 {

class Window;

/// Null if there is none.
SDL_Window* any_own_window();
/// Makes one if there is none. SDL tells its display, and serves the clipboard, only with a window.
SDL_Window* any_window_or_hidden_one();
/// Null for a window that has no SDL window.
SDL_Window* sdl_window_of(const Window& window);
std::shared_ptr<Window> window_with_sdl_id(std::uint32_t id);

/// Tells each window's thread what the window system has done to it since the last call.
void report_window_events();

/// X11 keeps a mode after its client has gone.
void restore_screen_mode();

} // namespace glport::win32
