#pragma once

#include "base/handles.hpp"
#include "base/window_graphics.hpp"
#include "kernel/wait.hpp"
#include "user/state/host.hpp"
#include "user/state/rect.hpp"

#include <winbase.h>
#include <winuser.h>

#include <atomic>
#include <string>
#include <vector>

namespace glport::win32 {

struct Queue;

struct WindowClass {
    std::wstring name;
    ATOM atom = 0;
    HINSTANCE instance = nullptr;
    UINT style = 0;
    WNDPROC procedure = nullptr;
    bool unicode = false;
    int window_bytes = 0;
    HCURSOR cursor = nullptr;
    HBRUSH background = nullptr;
};

/// What changes in a window. Guarded by the system lock.
struct WindowState {
    WNDPROC procedure = nullptr;
    bool unicode = false;
    DWORD style = 0;
    DWORD ex_style = 0;
    /// On the screen. A minimised window keeps its rectangle.
    RECT rect{};
    RECT normal_rect{};
    bool restores_to_maximized = false;
    /// An overlapped window first learns its size and position when it is shown.
    bool owes_size = false;
    bool dying = false;
    RECT invalid{};
    bool needs_erase = false;
    LONG_PTR instance = 0;
    LONG_PTR user_data = 0;
    bool user_data_used = false;
    bool withholds_size = false; ///< Until CreateWindow returns.
    LONG_PTR id = 0;
    Size least_size{1, 1};
    Size greatest_size{max_surface_side, max_surface_side};

    [[nodiscard]] bool visible() const { return (style & WS_VISIBLE) != 0; }
    [[nodiscard]] ShowState show_state() const;
    [[nodiscard]] Size size() const { return {rect.right - rect.left, rect.bottom - rect.top}; }
    [[nodiscard]] RECT client_rect() const;
    [[nodiscard]] bool needs_paint() const { return visible() && invalid.right > invalid.left; }
};

class Window final : public Object,
                     public GraphicsWindow,
                     public std::enable_shared_from_this<Window> {
public:
    // Set before the handle is given out.
    HWND hwnd = nullptr;
    HWND owner = nullptr;
    std::shared_ptr<const WindowClass> window_class;
    std::shared_ptr<Queue> queue; ///< Null for the desktop.
    std::unique_ptr<Host> host;
    /// Turns `events` into messages, on the window's thread.
    void (*handle_events)(Window& window) = nullptr;

    // Guarded by the system lock.
    WindowState state;
    std::wstring title;
    std::vector<unsigned char> extra_bytes;
    WindowEvents events;
    bool events_announced = false;

    /// These two take the system lock.
    [[nodiscard]] WindowState snapshot() const;
    [[nodiscard]] Appearance appearance() const;

    /// These two need the system lock, on any thread. Call the first after adding to `events`.
    void announce_events();
    /// Null is the whole client area.
    void invalidate(const RECT* rect, bool erase);

    /// Gives the window its handle, and to the calling thread.
    void publish();
    /// Ends the window without a message.
    void discard();
    [[nodiscard]] bool is_gone() const { return gone_; }
    [[nodiscard]] bool is_own() const;

    /// Calls the window procedure, on the window's thread. 0 once the window is gone.
    LRESULT call(UINT message, WPARAM wparam = 0, LPARAM lparam = 0) const;
    LRESULT call(UINT message, WPARAM wparam, const void* pointer) const {
        return call(message, wparam, reinterpret_cast<LPARAM>(pointer));
    }

    [[nodiscard]] HWND handle() const noexcept override { return hwnd; }
    [[nodiscard]] bool has_own_dc() const noexcept override;
    [[nodiscard]] bool is_desktop() const noexcept override { return !queue; }
    [[nodiscard]] const Result<Device>& device() const override { return host->device(); }
    Result<Surface> create_surface(const PixelFormat& format) override;
    std::shared_ptr<WindowGraphics> graphics(MakeGraphics make) override;

private:
    std::atomic<bool> gone_{false};
    std::mutex graphics_mutex_;
    std::shared_ptr<WindowGraphics> graphics_;
};

using WindowRef = std::shared_ptr<Window>;

/// Null, with ERROR_INVALID_WINDOW_HANDLE set, for a bad handle.
WindowRef find_window(HWND window) noexcept;

/// Every thread's windows. Needs the system lock.
std::vector<WindowRef> all_windows();

/// The answer to WM_GETTEXT or WM_GETTEXTLENGTH.
template <class Char>
LRESULT answer_with_text(const std::basic_string<Char>& text, UINT message, WPARAM capacity,
                         LPARAM buffer) {
    if (message == WM_GETTEXTLENGTH)
        return static_cast<LRESULT>(text.size());
    if (capacity == 0 || buffer == 0)
        return 0;
    auto* const target = reinterpret_cast<Char*>(buffer);
    const std::size_t length = text.copy(target, capacity - 1);
    target[length] = 0;
    return static_cast<LRESULT>(length);
}

} // namespace glport::win32
