/** \file
   For programs that keep their WGL code and take the window from elsewhere. C and C++.

   Each function gives an HWND for GetDC, GetClientRect and the WGL calls. The window stays its
   owner's, and so do its events. The HWND belongs to the calling thread. Before the window goes,
   pass the HWND to glport_release_hwnd.

   On failure they return NULL and set the last error: ERROR_INVALID_WINDOW_HANDLE,
   ERROR_INVALID_PARAMETER, or ERROR_BAD_DRIVER if no GL driver works on the window's display. */
#ifndef GLPORT_WIN32_H
#define GLPORT_WIN32_H

#include <windows.h>

#ifdef _WIN32

/* SDL's window has an HWND already. Include SDL.h first. */
#ifdef SDL_h_
#include <SDL_syswm.h>

static __inline HWND glport_hwnd_from_sdl_window(SDL_Window* window) {
    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    if (SDL_GetWindowWMInfo(window, &system))
        return system.info.win.window;
    SetLastError(ERROR_INVALID_WINDOW_HANDLE);
    return NULL;
}
#endif

static __inline BOOL glport_release_hwnd(HWND window) {
    return IsWindow(window);
}

#else

struct SDL_Window;

GLPORT_WIN32_BEGIN

/** An SDL2 window, which needs no SDL_WINDOW_OPENGL. The same window gives the same HWND. Call this
   and SetPixelFormat on the thread that handles SDL's events. On Wayland, make no WGL call after
   SDL_Quit. */
WINUSERAPI HWND glport_hwnd_from_sdl_window(struct SDL_Window* window);

/** A Window on the server of `display`, a Display. Call XSync after XCreateWindow. */
WINUSERAPI HWND glport_hwnd_from_x11(void* display, unsigned long window);

/** A wl_surface and its size in pixels, which MoveWindow changes. `display` is its wl_display, and
   must stay connected until the last WGL call. */
WINUSERAPI HWND glport_hwnd_from_wayland(void* display, void* surface, int width, int height);

/** Ends the HWND as DestroyWindow does, and leaves the window alone. */
WINUSERAPI BOOL glport_release_hwnd(HWND window);

GLPORT_WIN32_END

#endif

#endif
