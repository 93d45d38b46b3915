#include "user/sdl/connection.hpp"

#include <SDL_keyboard.h>
#include <SDL_syswm.h>
#include <SDL_version.h>

#include <dlfcn.h>
#include <poll.h>
#include <sys/eventfd.h>

#include <algorithm>
#include <array>

namespace glport::win32 {
namespace {

// SDL has timers of its own, for focus changes and input methods.
constexpr int idle_milliseconds = 200;

void sleep_on(int wake, int connection, int milliseconds) {
    static bool hung_up = false;
    std::array<pollfd, 2> files{{{wake, POLLIN}, {hung_up ? -1 : connection, POLLIN}}};
    poll(files.data(), files.size(), milliseconds);
    hung_up |= (files[1].revents & (POLLHUP | POLLERR | POLLNVAL)) != 0;
    eventfd_t count = 0;
    if (files[0].revents & POLLIN)
        eventfd_read(wake, &count);
}

template <class Function>
Function* wayland_function(const char* name) {
    static void* const library = dlopen("libwayland-client.so.0", RTLD_LAZY);
    return reinterpret_cast<Function*>(dlsym(library, name));
}

template <class Function>
Function* xlib_function(const char* name) {
    static void* const library = dlopen("libX11.so.6", RTLD_LAZY);
    return library ? reinterpret_cast<Function*>(dlsym(library, name)) : nullptr;
}

// The GL driver reads this connection on other threads. Announcing a read keeps it from taking
// SDL's events off the socket unnoticed.
void sleep_on_wayland(int wake, void* display) {
    static auto* const prepare_read = wayland_function<int(void*)>("wl_display_prepare_read");
    static auto* const cancel_read = wayland_function<void(void*)>("wl_display_cancel_read");
    static auto* const flush = wayland_function<int(void*)>("wl_display_flush");
    static auto* const get_fd = wayland_function<int(void*)>("wl_display_get_fd");
    static auto* const get_error = wayland_function<int(void*)>("wl_display_get_error");
    if (get_error(display) != 0)
        return sleep_on(wake, -1, idle_milliseconds);
    if (prepare_read(display) != 0)
        return;
    flush(display);
    // On Wayland it is SDL that repeats a held key.
    int count = 0;
    const Uint8* keys = SDL_GetKeyboardState(&count);
    const bool held = std::any_of(keys, keys + count, [](Uint8 down) { return down != 0; });
    sleep_on(wake, get_fd(display), held ? 10 : idle_milliseconds);
    cancel_read(display);
}

} // namespace

std::pair<Platform, void*> display_of(SDL_Window* window) {
    SDL_SysWMinfo system{};
    SDL_VERSION(&system.version)
    if (!window || !SDL_GetWindowWMInfo(window, &system))
        return {};
#ifdef SDL_VIDEO_DRIVER_WAYLAND
    if (system.subsystem == SDL_SYSWM_WAYLAND)
        return {Platform::wayland, system.info.wl.display};
#endif
#ifdef SDL_VIDEO_DRIVER_X11
    if (system.subsystem == SDL_SYSWM_X11)
        return {Platform::x11, system.info.x11.display};
#endif
    return {};
}

std::string x11_server_name(void* display) {
    static auto* const name_of = xlib_function<char*(void*)>("XDisplayString");
    return name_of ? name_of(display) : "";
}

Size x11_window_size(void* display, unsigned long window) {
    static auto* const get_geometry =
        xlib_function<int(void*, unsigned long, unsigned long*, int*, int*, unsigned*, unsigned*,
                          unsigned*, unsigned*)>("XGetGeometry");
    unsigned long root = 0;
    int place = 0;
    unsigned width = 0;
    unsigned height = 0;
    unsigned other = 0;
    if (get_geometry && display)
        get_geometry(display, window, &root, &place, &place, &width, &height, &other, &other);
    return {static_cast<int>(width), static_cast<int>(height)};
}

bool is_destroyed_by_another_client([[maybe_unused]] SDL_Window* window) {
#ifdef SDL_VIDEO_DRIVER_X11
    using Hook = int (*)(void*, void*, void*);
    static auto* const set_hook = xlib_function<Hook(void*, int, Hook)>("XESetWireToError");
    SDL_SysWMinfo system{};
    SDL_VERSION(&system.version)
    if (set_hook && SDL_GetWindowWMInfo(window, &system) && system.subsystem == SDL_SYSWM_X11) {
        for (const int error : {BadWindow, BadDrawable})
            set_hook(system.info.x11.display, error, [](void*, void*, void*) { return False; });
        return x11_window_size(system.info.x11.display, system.info.x11.window) == Size{};
    }
#endif
    return false;
}

void wait_for_events(int wake, SDL_Window* window) {
    const auto [platform, display] = display_of(window);
    if (!display)
        return sleep_on(wake, -1, -1);
    if (platform == Platform::wayland)
        return sleep_on_wayland(wake, display);
#ifdef SDL_VIDEO_DRIVER_X11
    if (QLength(display) == 0)
        sleep_on(wake, ConnectionNumber(display), idle_milliseconds);
#endif
}

} // namespace glport::win32
