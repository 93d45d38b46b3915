#pragma once

// All that the window part and the graphics parts (gdi/, wgl/) know of each other.

#include <windef.h>

#include <glport/device.hpp>

#include <memory>

namespace glport::win32 {

/// What the graphics parts keep for a window: its format, surface, swap interval and DCs.
class WindowGraphics {
public:
    virtual ~WindowGraphics() = default;

    /// Called once with no lock held, after WM_NCDESTROY and before the native window goes. The
    /// HWND is already stale. The window drops its reference afterwards.
    virtual void window_destroyed() noexcept = 0;

    /// Called on the window's thread with no lock held, when its surface is lost because it now has
    /// another native window. The format stays, and the next use needs a new surface.
    virtual void native_window_replaced() noexcept = 0;
};

/// A window as the graphics parts see it. Any thread may call any member, holding any lock of its
/// own: none of them calls a window procedure or back into the graphics parts, apart from `make`.
class GraphicsWindow {
public:
    using MakeGraphics =
        std::shared_ptr<WindowGraphics> (*)(const std::shared_ptr<GraphicsWindow>& window);

    virtual ~GraphicsWindow() = default;

    [[nodiscard]] virtual HWND handle() const noexcept = 0;
    /// Whether its class has CS_OWNDC or CS_CLASSDC.
    [[nodiscard]] virtual bool has_own_dc() const noexcept = 0;
    /// The desktop window, which stands for the screen and has no surface.
    [[nodiscard]] virtual bool is_desktop() const noexcept = 0;

    /// process_device(), except for an adopted window on another display. Never destroyed.
    [[nodiscard]] virtual const Result<Device>& device() const = 0;

    /// The surface follows the window's size, visibility and end by itself.
    /// Errors: surface_lost once the window is destroyed, and those of a window surface.
    virtual Result<Surface> create_surface(const PixelFormat& format) = 0;

    /// The window's graphics state, made by `make` on first use. Null once it is destroyed.
    virtual std::shared_ptr<WindowGraphics> graphics(MakeGraphics make) = 0;
};

// From user/.

/// Null for a bad handle. Sets no error.
std::shared_ptr<GraphicsWindow> find_graphics_window(HWND window) noexcept;

/// The device of the screen, of memory DCs and of the windows that CreateWindow makes. It is
/// headless when there is no display server. Opened on first use and never destroyed. Any thread.
const Result<Device>& process_device();

// From gdi/ and wgl/. BeginPaint and EndPaint also use their GetDC and ReleaseDC.

/// Call before WM_SIZE. If this thread draws to a window that was resized, its next frame has the
/// new size.
void take_up_window_size() noexcept;

/// LoadImage for a BMP file. A side of 0 is the file's own. Null with the last error set.
HBITMAP load_bitmap_file(const wchar_t* path, int width, int height, UINT flags) noexcept;

/// What GetProcAddress finds in opengl32.dll, or null. Sets no error.
PROC opengl32_symbol(const char* name) noexcept;

} // namespace glport::win32
