#include "user/sdl/connection.hpp"

#include "user/native/libraries.hpp"
#include "user/native/x11.hpp"

#include <SDL_keyboard.h>
#include <SDL_syswm.h>
#include <SDL_version.h>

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

// The GL driver reads this connection on other threads. Announcing a read keeps it from taking
// SDL's events off the socket unnoticed.
void sleep_on_wayland(int wake, void* display) {
    static auto* const prepare_read = wayland_symbol<int(void*)>("wl_display_prepare_read");
    static auto* const cancel_read = wayland_symbol<void(void*)>("wl_display_cancel_read");
    static auto* const flush = wayland_symbol<int(void*)>("wl_display_flush");
    static auto* const get_fd = wayland_symbol<int(void*)>("wl_display_get_fd");
    static auto* const get_error = wayland_symbol<int(void*)>("wl_display_get_error");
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

NativeHandles handles_of(SDL_Window* window) {
    SDL_SysWMinfo system{};
    SDL_VERSION(&system.version)
    if (!window || !SDL_GetWindowWMInfo(window, &system))
        return {};
#ifdef SDL_VIDEO_DRIVER_WAYLAND
    if (const auto& info = system.info.wl; system.subsystem == SDL_SYSWM_WAYLAND)
        return {Platform::wayland, info.display, reinterpret_cast<std::uintptr_t>(info.surface),
                info.xdg_toplevel};
#endif
#ifdef SDL_VIDEO_DRIVER_X11
    if (system.subsystem == SDL_SYSWM_X11)
        return {Platform::x11, system.info.x11.display, system.info.x11.window};
#endif
    return {};
}

std::uintptr_t exposed_x11_window([[maybe_unused]] const SDL_SysWMmsg& message) {
#ifdef SDL_VIDEO_DRIVER_X11
    if (message.subsystem == SDL_SYSWM_X11 && message.msg.x11.event.type == Expose)
        return message.msg.x11.event.xexpose.window;
#endif
    return 0;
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
    const NativeHandles handles = handles_of(window);
    void* const display = handles.display;
    if (!display)
        return sleep_on(wake, -1, -1);
    if (handles.platform == Platform::wayland)
        return sleep_on_wayland(wake, display);
#ifdef SDL_VIDEO_DRIVER_X11
    if (QLength(display) == 0)
        sleep_on(wake, ConnectionNumber(display), idle_milliseconds);
#endif
}

} // namespace glport::win32
