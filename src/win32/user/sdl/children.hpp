#pragma once

// The child windows that GL draws to. All of this needs SDL's thread, unless it says otherwise.

#include "user/native/child.hpp"
#include "user/sdl/top_level.hpp"
#include "user/state/window.hpp"

namespace glport::win32 {

/// Any thread.
bool has_native_children();

/// `top_level` may be any SDL window.
Result<Surface> create_child_surface(Window& window, const Device& device,
                                     const PixelFormat& format, SDL_Window* top_level);

/// True if the window had a surface.
bool drop_child(const Window& window);

/// Takes the window and its descendants out of their top-level window, until they are arranged
/// again.
void detach_children(const Window& window);

/// Null if no child has this X11 window.
WindowRef child_with_x11_id(std::uintptr_t id);

/// A top-level window in its part as a parent.
class ChildArea {
public:
    /// Brings the native children in line with their windows.
    void arrange(Window& root, const TopLevel& top_level, bool has_surface);
    /// Call before the top-level window is hidden.
    void hide(const Window& root);

private:
    std::unique_ptr<Backdrop> backdrop_;
    std::vector<HWND> order_;
    bool had_surface_ = false;
};

} // namespace glport::win32
