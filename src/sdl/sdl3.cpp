#include "calls.hpp"

#include "errors.hpp"

namespace glport::sdl3 {

PropertyCalls property_calls() {
    return {SDL_GetWindowProperties, SDL_SetPointerPropertyWithCleanup, SDL_ClearProperty};
}

bool start_video() {
    return SDL_InitSubSystem(SDL_INIT_VIDEO);
}

bool load_gl_library() {
    return SDL_GL_LoadLibrary(nullptr);
}

SDL_Window* create_window(const WindowOptions& options) {
    const SDL_WindowFlags flags = options.sdl_flags |
                                  (options.resizable ? SDL_WINDOW_RESIZABLE : 0) |
                                  (options.high_dpi ? SDL_WINDOW_HIGH_PIXEL_DENSITY : 0) |
                                  (options.hidden ? SDL_WINDOW_HIDDEN : 0) |
                                  (options.transparent ? SDL_WINDOW_TRANSPARENT : 0);
    return SDL_CreateWindow(options.title.c_str(), options.size.width, options.size.height, flags);
}

Result<Native> native_of(SDL_Window* window) {
    if (void* hwnd = window_data(window, SDL_PROP_WINDOW_WIN32_HWND_POINTER))
        return Native{Platform::win32, nullptr, NativeWindow::hwnd(hwnd)};
    if (void* display = window_data(window, SDL_PROP_WINDOW_X11_DISPLAY_POINTER)) {
        const Sint64 id = SDL_GetNumberProperty(SDL_GetWindowProperties(window),
                                                SDL_PROP_WINDOW_X11_WINDOW_NUMBER, 0);
        return Native{Platform::x11, display, NativeWindow::x11(static_cast<unsigned long>(id))};
    }
    if (void* surface = window_data(window, SDL_PROP_WINDOW_WAYLAND_SURFACE_POINTER)) {
        return Native{Platform::wayland,
                      window_data(window, SDL_PROP_WINDOW_WAYLAND_DISPLAY_POINTER),
                      NativeWindow::wayland(surface, size_in_pixels(window))};
    }
    return Error{Errc::unsupported, 0, "The SDL window is not on X11, Wayland or Windows."};
}

bool asks_for_transparency(const WindowOptions& options) {
    return options.transparent || (options.sdl_flags & SDL_WINDOW_TRANSPARENT) != 0;
}

bool is_transparent(SDL_Window* window) {
    return (SDL_GetWindowFlags(window) & SDL_WINDOW_TRANSPARENT) != 0;
}

Size size_in_pixels(SDL_Window* window) {
    Size size;
    SDL_GetWindowSizeInPixels(window, &size.width, &size.height);
    return size;
}

bool crops_buffers(SDL_Window* /*window*/) {
    return false;
}

void* window_data(SDL_Window* window, const char* name) {
    return SDL_GetPointerProperty(SDL_GetWindowProperties(window), name, nullptr);
}

void set_window_data(SDL_Window* window, const char* name, void* value) {
    SDL_SetPointerProperty(SDL_GetWindowProperties(window), name, value);
}

bool is_from_event_thread(const SDL_Event& event) {
    // Up to the keyboard's events, since later releases add to the window's.
    return event.type >= SDL_EVENT_WINDOW_FIRST && event.type < SDL_EVENT_KEY_DOWN;
}

void ensure_watch(SDL_EventFilter watch) {
    remove_watch(watch);
    SDL_AddEventWatch(watch, nullptr);
}

void remove_watch(SDL_EventFilter watch) {
    SDL_RemoveEventWatch(watch, nullptr);
}

} // namespace glport::sdl3
