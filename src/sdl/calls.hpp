#pragma once

#include "version.hpp"

#include <cstdint>

// What SDL2 and SDL3 do differently. sdl2.cpp and sdl3.cpp each define all of it.
namespace glport::GLPORT_SDL {

/// What lies under an SDL window.
struct Native {
    Platform platform = Platform::automatic;
    void* display = nullptr;
    NativeWindow window;
};

/// SDL3's functions for a window's properties, whose cleanup tells of the window's end.
struct PropertyCalls {
    using Cleanup = void(SDLCALL*)(void* user, void* value);

    Uint32(SDLCALL* of_window)(SDL_Window* window) = nullptr;
    bool(SDLCALL* set)(Uint32 properties, const char* name, void* value, Cleanup cleanup,
                       void* user) = nullptr;
    bool(SDLCALL* clear)(Uint32 properties, const char* name) = nullptr;
};

/// All null unless SDL3 does the work, as it also does under sdl2-compat.
PropertyCalls property_calls();

// These three leave the reason for a failure in SDL_GetError.
bool start_video();
bool load_gl_library();
SDL_Window* create_window(const WindowOptions& options);

Result<Native> native_of(SDL_Window* window);
bool asks_for_transparency(const WindowOptions& options);
bool is_transparent(SDL_Window* window);
Size size_in_pixels(SDL_Window* window);

/// Whether SDL tells Wayland the exact size of the window's buffers, as a viewport's source.
bool crops_buffers(SDL_Window* window);

void* window_data(SDL_Window* window, const char* name);
void set_window_data(SDL_Window* window, const char* name, void* value);

/// Watches run on whichever thread pushes an event. These are the ones that SDL's own thread sends.
bool is_from_event_thread(const SDL_Event& event);
/// Adds the library's one watch unless it is there. SDL_Quit may have dropped it without notice.
void ensure_watch(SDL_EventFilter watch);
void remove_watch(SDL_EventFilter watch);

} // namespace glport::GLPORT_SDL
