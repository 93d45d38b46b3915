#pragma once

#include <glport/window.hpp>

#include "child_window.hpp"

#include <atomic>
#include <cstdint>
#include <memory>
#include <thread>

struct SDL_Window;
union SDL_Event;

namespace glport::sdl {

/// Watches run on whichever thread pushes an event. These are the ones that SDL's own thread sends.
bool is_from_event_thread(const SDL_Event& event);

/// Names an SDL window safely after its end. SDL's own ids start again after SDL_Quit, so each
/// window also carries a serial number.
struct WindowKey {
    std::uint32_t id = 0;
    std::uintptr_t serial = 0;

    static WindowKey of(SDL_Window* window);

    /// Null if the window is gone. Only on the thread that handles SDL's events.
    [[nodiscard]] SDL_Window* find() const;
};

/// Passes a window's size, visibility and end on to one surface.
class Follower {
public:
    Follower(WindowKey key, Platform platform, Size size);

    /// For NativeWindow::is_alive. Any thread.
    [[nodiscard]] bool window_is_alive() const;

    /// From now on SDL's events keep the surface up to date, until it or the window is gone.
    /// `child` is null unless the surface is on one.
    static void start(const std::shared_ptr<Follower>& follower, WindowLink link,
                      std::unique_ptr<ChildWindow> child);

    /// Tells every surface of the window that it is about to be destroyed.
    static void announce_end(WindowKey key);

    /// Returns false once there is nothing more to follow.
    bool update();

private:
    const WindowKey key_;
    const Platform platform_;
    std::atomic<std::thread::id> event_thread_{std::this_thread::get_id()};
    WindowLink link_;
    std::unique_ptr<ChildWindow> child_;
    Size size_;
    bool visible_ = true;
};

} // namespace glport::sdl
