#pragma once

#include "child_window.hpp"
#include "end_hook.hpp"

#include <atomic>
#include <cstdint>
#include <memory>
#include <thread>

namespace glport::GLPORT_SDL {

/// Makes sure that glport's one event watch is in place. It stays until the module is unloaded: on
/// sdl2-compat a watch cannot remove itself.
void watch_events();

/// Names an SDL window safely after its end. SDL's own ids start again after SDL_Quit, so each
/// window also carries a serial number.
struct WindowKey {
    std::uint32_t id = 0;
    std::uintptr_t serial = 0;

    static WindowKey of(SDL_Window* window);

    /// Null if the window is gone. Only on the thread that handles SDL's events.
    [[nodiscard]] SDL_Window* find() const;

    friend bool operator==(WindowKey, WindowKey) = default;
};

/// Passes a window's size, visibility and end on to one surface.
class Follower {
public:
    Follower(SDL_Window* window, Platform platform);

    /// For NativeWindow::is_alive. Any thread.
    [[nodiscard]] bool window_is_alive();

    /// From now on SDL's events keep the surface up to date, until it or the window is gone.
    /// `child` is null unless the surface is on one.
    static void start(const std::shared_ptr<Follower>& follower, SDL_Window* window,
                      WindowLink link, std::unique_ptr<ChildWindow> child);

    /// Tells every surface of the window that it is about to be destroyed.
    static void announce_end(WindowKey key);

    /// Returns false once there is nothing more to follow.
    bool update();

    /// Leaves SDL no pointer to this. Returns whether the surface is gone.
    bool unhook();

private:
    void follow_size(SDL_Window* window);

    const WindowKey key_;
    const Platform platform_;
    std::atomic<std::thread::id> event_thread_{std::this_thread::get_id()};
    WindowLink link_;
    std::unique_ptr<ChildWindow> child_;
    std::unique_ptr<EndHook> end_hook_;
    Size size_;
    int scale_;
    bool visible_ = true;
};

} // namespace glport::GLPORT_SDL
