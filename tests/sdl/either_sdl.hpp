#pragma once

// The same tests are built for glport::sdl and, with TEST_SDL3, for glport::sdl3.

#ifdef TEST_SDL3
#include <glport/sdl3.hpp>

#define SDL_ENABLE_OLD_NAMES
#include <SDL3/SDL.h>
#else
#include <glport/sdl.hpp>

#include <SDL.h>
#endif

#include <type_traits>

namespace test {

#ifdef TEST_SDL3
namespace sdl = glport::sdl3;
inline constexpr const char* driver_variable = "SDL_VIDEO_DRIVER";
#else
namespace sdl = glport::sdl;
inline constexpr const char* driver_variable = "SDL_VIDEODRIVER";
#endif

using FilterResult = std::invoke_result_t<SDL_EventFilter, void*, SDL_Event*>;

/// Also true on sdl2-compat.
bool runs_on_sdl3();
/// Whether its Wayland viewports have a source rectangle.
bool crops_buffers();

SDL_Window* create_own_window(glport::Size size, Uint32 flags);
/// Returns once SDL knows of the new size.
void resize(SDL_Window* window, glport::Size size);
/// Has the window fill the screen, in a display mode of this size.
void enter_display_mode(SDL_Window* window, glport::Size size);
/// The X11 window or the HWND; 0 on Wayland.
std::uintptr_t native_handle(SDL_Window* window);

bool is_resize(const SDL_Event& event);
void ignore_resize_events();
SDL_Keycode key_of(const SDL_KeyboardEvent& event);

} // namespace test
