/// \file
/// Windows that the caller owns.

#pragma once

#include <glport/backend.hpp>
#include <glport/geometry.hpp>
#include <glport/id.hpp>

#include <cstdint>
#include <functional>
#include <memory>

namespace glport {

/// A window that the caller owns. glport never moves, resizes or destroys it.
struct NativeWindow {
    /// What `handle` is.
    enum class Kind {
        none,    ///< Nothing yet.
        hwnd,    ///< An HWND.
        hdc,     ///< An HDC.
        x11,     ///< An X11 Window.
        wayland, ///< A wl_surface.
    };

    Kind kind = Kind::none;    ///< What `handle` is. The functions below set both.
    std::uintptr_t handle = 0; ///< The window system's name for the window.
    /// Wayland only, where a window has the size that its client gives it.
    Size size;
    /// Optional, for toolkits that do not announce a window's end. Each swap asks it first, on the
    /// swapping thread, and false has the effect of WindowLink::destroyed. It must not throw.
    std::function<bool()> is_alive;
    /// Lets what is behind the window show through, by the premultiplied alpha of each frame. Needs
    /// a PixelFormat::transparent, or a format that differs from one only in its visual. On X11 it
    /// also needs a compositor, and a window that was made with a visual of depth 32, such as a
    /// transparent format's.
    bool transparent = false;

    /// A window on Windows.
    static NativeWindow hwnd(void* window) noexcept {
        return {Kind::hwnd, reinterpret_cast<std::uintptr_t>(window), {}, {}};
    }
    /// A window's DC; or a memory or printer DC, on a device opened with such a DC as its
    /// DeviceOptions::native_display.
    static NativeWindow hdc(void* dc) noexcept {
        return {Kind::hdc, reinterpret_cast<std::uintptr_t>(dc), {}, {}};
    }
    /// An X11 window of any visual. glport has its own connection, so call XSync after
    /// XCreateWindow.
    static NativeWindow x11(unsigned long window) noexcept { return {Kind::x11, window, {}, {}}; }
    /// An xcb_window_t. Wait for a reply after xcb_create_window, for the same reason.
    static NativeWindow xcb(std::uint32_t window) noexcept { return x11(window); }
    /// A wl_surface on the device's wl_display, and its size in buffer pixels.
    static NativeWindow wayland(void* surface, Size size) noexcept {
        return {Kind::wayland, reinterpret_cast<std::uintptr_t>(surface), size, {}};
    }
};

/// Lets the code that owns a window tell its surface what happens to it, wherever the Surface
/// handle has moved. Copyable, safe on any thread, and inert once the surface is gone.
class WindowLink {
public:
    /// As Surface::resize, but never rebinds the calling thread's context.
    GLPORT_API void resized(Size size) const noexcept;

    /// As resized, for a Wayland window whose buffer scale or viewport has changed too. A buffer of
    /// the former size would be a protocol error there, so a frame that was begun at that size is
    /// dropped: its swap succeeds and shows nothing, and the next frame has the new size.
    GLPORT_API void rescaled(Size size) const noexcept;

    /// While a window is hidden, a swap flushes and presents nothing. Waits for a swap under way.
    GLPORT_API void set_visible(bool visible) const noexcept;

    /// Call before destroying the window. Waits for a swap under way; later swaps and binds fail
    /// with surface_lost. Needed on Wayland only, which tells nobody that a wl_surface is gone.
    GLPORT_API void destroyed() const noexcept;

    /// Whether the surface is gone.
    [[nodiscard]] bool expired() const noexcept { return surface_.expired(); }

private:
    friend struct detail::Access;
    std::weak_ptr<detail::SurfaceState> surface_;
};

} // namespace glport
