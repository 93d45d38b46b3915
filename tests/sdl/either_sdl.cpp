#include "either_sdl.hpp"

#ifndef TEST_SDL3
#include <SDL_syswm.h>
#endif

namespace test {

#ifdef TEST_SDL3
bool runs_on_sdl3() {
    return true;
}

bool crops_buffers() {
    return false;
}

SDL_Window* create_own_window(glport::Size size, Uint32 flags) {
    return SDL_CreateWindow("", size.width, size.height, flags);
}

void resize(SDL_Window* window, glport::Size size) {
    SDL_SetWindowSize(window, size.width, size.height);
    SDL_SyncWindow(window);
}

void enter_display_mode(SDL_Window* window, glport::Size size) {
    SDL_DisplayMode mode{};
    SDL_GetClosestFullscreenDisplayMode(SDL_GetDisplayForWindow(window), size.width, size.height, 0,
                                        false, &mode);
    SDL_SetWindowFullscreenMode(window, &mode);
    SDL_SetWindowFullscreen(window, true);
    SDL_SyncWindow(window);
}

std::uintptr_t native_handle(SDL_Window* window) {
    const SDL_PropertiesID properties = SDL_GetWindowProperties(window);
    if (void* hwnd =
            SDL_GetPointerProperty(properties, SDL_PROP_WINDOW_WIN32_HWND_POINTER, nullptr))
        return reinterpret_cast<std::uintptr_t>(hwnd);
    return SDL_GetNumberProperty(properties, SDL_PROP_WINDOW_X11_WINDOW_NUMBER, 0);
}

bool is_resize(const SDL_Event& event) {
    return event.type == SDL_EVENT_WINDOW_RESIZED;
}

void ignore_resize_events() {
    SDL_SetEventEnabled(SDL_EVENT_WINDOW_RESIZED, false);
    SDL_SetEventEnabled(SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED, false);
}

SDL_Keycode key_of(const SDL_KeyboardEvent& event) {
    return event.key;
}
#else
bool runs_on_sdl3() {
    SDL_version version;
    SDL_GetVersion(&version);
    return version.patch >= 50;
}

bool crops_buffers() {
    SDL_version version;
    SDL_GetVersion(&version);
    return version.minor < 30;
}

SDL_Window* create_own_window(glport::Size size, Uint32 flags) {
    return SDL_CreateWindow("", 100, 100, size.width, size.height, flags);
}

void resize(SDL_Window* window, glport::Size size) {
    SDL_SetWindowSize(window, size.width, size.height);
}

void enter_display_mode(SDL_Window* window, glport::Size size) {
    const SDL_DisplayMode mode{0, size.width, size.height};
    SDL_SetWindowDisplayMode(window, &mode);
    SDL_SetWindowFullscreen(window, SDL_WINDOW_FULLSCREEN);
}

std::uintptr_t native_handle(SDL_Window* window) {
    SDL_SysWMinfo system{};
    SDL_VERSION(&system.version)
    SDL_GetWindowWMInfo(window, &system);
#ifdef _WIN32
    return reinterpret_cast<std::uintptr_t>(system.info.win.window);
#else
    return system.subsystem == SDL_SYSWM_X11 ? system.info.x11.window : 0;
#endif
}

bool is_resize(const SDL_Event& event) {
    return event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED;
}

void ignore_resize_events() {
    SDL_EventState(SDL_WINDOWEVENT, SDL_IGNORE);
}

SDL_Keycode key_of(const SDL_KeyboardEvent& event) {
    return event.keysym.sym;
}
#endif

} // namespace test
