#pragma once

#include "user/state/icon.hpp"

#include <winuser.h>

#include <glport/device.hpp>

#include <optional>
#include <string>

namespace glport::win32 {

enum class ShowState { normal, minimized, maximized };

inline bool is_framed(DWORD style) {
    return (style & WS_CAPTION) == WS_CAPTION || (style & WS_THICKFRAME);
}

/// How a window is to appear.
struct Appearance {
    RECT rect{};
    ShowState state = ShowState::normal;
    DWORD style = 0;
    DWORD ex_style = 0;
    std::string title;
    Size least_size;
    Size greatest_size;
    IconRef icon;
    BYTE opacity = MAXBYTE;
    bool transparent = false;
    bool dark_frame = false;

    [[nodiscard]] bool has_frame() const { return is_framed(style); }
};

/// What the program did to a window. The rest of its geometry is left to the window system, whose
/// events may still be on the way.
struct OwnChanges {
    bool moved = false;
    bool resized = false;
    bool state_changed = false;
    bool hidden = false;
};

/// What the user or the window system did to a window, which its thread has yet to learn.
struct WindowEvents {
    std::optional<POINT> position;
    std::optional<Size> size;
    std::optional<ShowState> state;
    std::optional<bool> focused;
};

/// What stands behind an HWND in the window system. This base is nothing, as for the desktop.
/// Any thread, without the system lock.
class Host {
public:
    virtual ~Host() = default;

    /// Brings the native window in line with the Window, and returns when that is done.
    virtual void update(OwnChanges /*changes*/) {}
    /// The same for the title alone, without waiting.
    virtual void retitle() {}
    /// Call when the window needs another native window, as after a change of parent.
    /// True if its surface was lost by that.
    virtual bool rebuild() { return false; }
    virtual void raise() {}
    virtual void flash(DWORD /*flags*/) {}
    /// Hands a drag of the caption or a border, by its hit-test code, to the window system.
    /// False if the caller has to move the window itself.
    virtual bool begin_drag(int /*part*/) { return false; }
    virtual void warp_pointer(POINT /*client*/) {}
    virtual void destroy() {}

    [[nodiscard]] virtual bool is_adopted() const { return false; }
    /// The size of a window that someone else controls.
    [[nodiscard]] virtual std::optional<Size> measure() const { return {}; }

    [[nodiscard]] virtual const Result<Device>& device() const;
    virtual Result<Surface> create_surface(const PixelFormat& format);
};

inline Error window_is_gone() {
    return {Errc::surface_lost, 0, "The window has been destroyed."};
}

} // namespace glport::win32
