#include "native.hpp"

#include "errors.hpp"

#include <SDL_syswm.h>
#include <SDL_version.h>
#include <SDL_video.h>

namespace glport::sdl {

Result<Platform> video_platform() {
    const char* current = SDL_GetCurrentVideoDriver();
    const std::string driver = current ? current : "none";
    if (driver == "x11")
        return Platform::x11;
    if (driver == "wayland")
        return Platform::wayland;
    if (driver == "windows")
        return Platform::win32;
    return Error{Errc::backend_unavailable, 0,
                 "SDL's video driver is '" + driver +
                     "', and glport needs x11, wayland or windows. Check DISPLAY, WAYLAND_DISPLAY "
                     "and SDL_VIDEODRIVER, or use Device::open for work with no window."};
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

Size size_in_pixels(SDL_Window* window) {
    Size size;
#if SDL_VERSION_ATLEAST(2, 26, 0)
    SDL_GetWindowSizeInPixels(window, &size.width, &size.height);
#else
    SDL_GL_GetDrawableSize(window, &size.width, &size.height);
#endif
    return size;
}

} // namespace glport::sdl
