#include "calls.hpp"

#include "errors.hpp"
#include "session_mark.hpp"

#include <SDL_syswm.h>

namespace glport::sdl {
namespace {

SessionMark watching;
int watches_added = 0;

SDL_version running_version() {
    SDL_version version;
    SDL_GetVersion(&version);
    return version;
}

// It numbers its releases from 2.x.50, which SDL2 itself never reaches.
bool is_sdl2_compat() {
    return running_version().patch >= 50;
}

template <class Pointer>
bool look_up(void* library, const char* name, Pointer& pointer) {
    pointer = reinterpret_cast<Pointer>(SDL_LoadFunction(library, name));
    return pointer != nullptr;
}

} // namespace

// A window of sdl2-compat is a window of the SDL3 that it keeps loaded.
PropertyCalls property_calls() {
#ifdef _WIN32
    constexpr const char* sdl3_name = "SDL3.dll";
#else
    constexpr const char* sdl3_name = "libSDL3.so.0";
#endif
    void* const sdl3 = is_sdl2_compat() ? SDL_LoadObject(sdl3_name) : nullptr;
    if (!sdl3)
        return {};
    PropertyCalls calls;
    const bool found = look_up(sdl3, "SDL_GetWindowProperties", calls.of_window) &&
                       look_up(sdl3, "SDL_SetPointerPropertyWithCleanup", calls.set) &&
                       look_up(sdl3, "SDL_ClearProperty", calls.clear);
    SDL_UnloadObject(sdl3);
    return found ? calls : PropertyCalls{};
}

bool start_video() {
    return SDL_InitSubSystem(SDL_INIT_VIDEO) == 0;
}

bool load_gl_library() {
    return SDL_GL_LoadLibrary(nullptr) == 0;
}

SDL_Window* create_window(const WindowOptions& options) {
    Uint32 flags = options.sdl_flags | (options.resizable ? SDL_WINDOW_RESIZABLE : 0) |
                   (options.high_dpi ? SDL_WINDOW_ALLOW_HIGHDPI : 0) |
                   (options.hidden ? SDL_WINDOW_HIDDEN : 0);
    // Otherwise SDL tells Wayland that the whole window is opaque, at each change of its size.
    constexpr Uint32 sdl3_transparent = 0x40000000;
    const char* driver = SDL_GetCurrentVideoDriver();
    if (options.transparent && is_sdl2_compat())
        flags |= sdl3_transparent;
    else if (options.transparent && driver && std::string_view(driver) == "wayland")
        SDL_SetHintWithPriority(SDL_HINT_VIDEO_EGL_ALLOW_TRANSPARENCY, "1", SDL_HINT_OVERRIDE);

    SDL_Window* window =
        SDL_CreateWindow(options.title.c_str(), SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                         options.size.width, options.size.height, flags);
    if (window && options.transparent)
        set_window_data(window, transparent_window_data, window);
    return window;
}

Result<Native> native_of(SDL_Window* window) {
    SDL_SysWMinfo system{};
    SDL_VERSION(&system.version)
    if (!SDL_GetWindowWMInfo(window, &system))
        return sdl_error(Errc::unsupported, "SDL gives no native handle for the window");

    const auto& info = system.info;
    switch (system.subsystem) {
#ifdef SDL_VIDEO_DRIVER_WINDOWS
    case SDL_SYSWM_WINDOWS:
        return Native{Platform::win32, nullptr, NativeWindow::hwnd(info.win.window)};
#endif
#ifdef SDL_VIDEO_DRIVER_X11
    case SDL_SYSWM_X11:
        return Native{Platform::x11, info.x11.display, NativeWindow::x11(info.x11.window)};
#endif
#ifdef SDL_VIDEO_DRIVER_WAYLAND
    case SDL_SYSWM_WAYLAND:
        return Native{Platform::wayland, info.wl.display,
                      NativeWindow::wayland(info.wl.surface, size_in_pixels(window))};
#endif
    default:
        return Error{Errc::unsupported, 0,
                     "glport::sdl was built against an SDL without this window's video driver."};
    }
}

bool asks_for_transparency(const WindowOptions& options) {
    return options.transparent;
}

bool is_transparent(SDL_Window* window) {
    return window_data(window, transparent_window_data) != nullptr;
}

Size size_in_pixels(SDL_Window* window) {
    Size size;
#if SDL_VERSION_ATLEAST(2, 26, 0)
    SDL_GetWindowSizeInPixels(window, &size.width, &size.height);
#else
    SDL_GL_GetDrawableSize(window, &size.width, &size.height);
#endif
    return size;
}

// Up to 2.30 it does so for a fractional scale, and for a display mode that it emulates.
bool crops_buffers(SDL_Window* window) {
    if (running_version().minor > 30 || is_sdl2_compat())
        return false;
    Size points;
    SDL_GetWindowSize(window, &points.width, &points.height);
    const Size pixels = size_in_pixels(window);
    return (SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN) != 0 || points.width <= 0 ||
           points.height <= 0 || pixels.width % points.width != 0 ||
           pixels.height % points.height != 0;
}

void* window_data(SDL_Window* window, const char* name) {
    return SDL_GetWindowData(window, name);
}

void set_window_data(SDL_Window* window, const char* name, void* value) {
    SDL_SetWindowData(window, name, value);
}

// An application may turn SDL_WINDOWEVENT off. SDL2 then still shows watches the sentinel that ends
// each round of polling, and sdl2-compat shows them SDL3's window events under SDL3's numbers.
bool is_from_event_thread(const SDL_Event& event) {
    return event.type == SDL_WINDOWEVENT || event.type == SDL_POLLSENTINEL ||
           (event.type > SDL_SYSWMEVENT && event.type < SDL_KEYDOWN);
}

// In sdl2-compat, deleting a watch also loses those that were added after it. So there it is added
// once after each SDL_Quit, and a second one does no harm.
void ensure_watch(SDL_EventFilter watch) {
    if (!is_sdl2_compat())
        remove_watch(watch);
    else if (watches_added > 0 && watching.is_set())
        return;
    else
        watching.set();
    SDL_AddEventWatch(watch, nullptr);
    ++watches_added;
}

void remove_watch(SDL_EventFilter watch) {
    for (; watches_added > 0; --watches_added)
        SDL_DelEventWatch(watch, nullptr);
}

} // namespace glport::sdl
