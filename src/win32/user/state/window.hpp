#pragma once

#include "base/handles.hpp"
#include "base/text.hpp"
#include "base/window_graphics.hpp"
#include "kernel/wait.hpp"
#include "user/state/host.hpp"
#include "user/state/rect.hpp"

#include <winbase.h>
#include <winuser.h>

#include <atomic>
#include <functional>
#include <string>
#include <vector>

namespace glport::win32 {

struct Queue;

/// The name, atom and window_bytes never change. The rest is guarded by the system lock.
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
    HICON icon = nullptr;
    HICON small_icon = nullptr;
    std::vector<unsigned char> extra_bytes;
    /// Its child windows leave the mouse to what is behind them.
    bool ignores_mouse = false;
};

/// What changes in a window. Guarded by the system lock.
struct WindowState {
    WNDPROC procedure = nullptr;
    bool unicode = false;
    DWORD style = 0;
    DWORD ex_style = 0;
    /// On the screen, or for a child in its parent. A minimised window keeps its rectangle.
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
    HWND owner = nullptr;
    bool message_only = false;
    HICON icon = nullptr;
    HICON small_icon = nullptr;
    /// From SetLayeredWindowAttributes.
    std::optional<DWORD> layer_flags;
    BYTE opacity = MAXBYTE;
    /// Whether the alpha that GL draws is to show what is behind the window.
    bool transparent = false;
    bool dark_frame = false;
    Size least_size{1, 1};
    Size greatest_size{max_surface_side, max_surface_side};

    [[nodiscard]] bool visible() const { return (style & WS_VISIBLE) != 0; }
    [[nodiscard]] ShowState show_state() const;
    [[nodiscard]] Size size() const { return {rect.right - rect.left, rect.bottom - rect.top}; }
    [[nodiscard]] RECT client_rect() const;
};

class Window final : public Object,
                     public GraphicsWindow,
                     public std::enable_shared_from_this<Window> {
public:
    // Set before the handle is given out.
    HWND hwnd = nullptr;
    std::shared_ptr<WindowClass> window_class;
    std::shared_ptr<Queue> queue; ///< Null for the desktop.
    std::unique_ptr<Host> host;
    /// Turns `events` into messages, on the window's thread.
    void (*handle_events)(Window& window) = nullptr;

    // Guarded by the system lock.
    WindowState state;
    std::shared_ptr<Window> parent;                ///< Null for a top-level or message-only window.
    std::vector<std::shared_ptr<Window>> children; ///< The topmost first.
    std::wstring title;
    std::vector<std::pair<std::wstring, HANDLE>> properties;
    std::vector<unsigned char> extra_bytes;
    WindowEvents events;
    bool events_announced = false;

    /// These take the system lock.
    [[nodiscard]] WindowState snapshot() const;
    [[nodiscard]] std::shared_ptr<Window> locked_parent() const;
    [[nodiscard]] UINT class_style() const;
    [[nodiscard]] Appearance appearance() const;

    /// These need the system lock, on any thread.
    [[nodiscard]] bool needs_paint() const;
    /// Call after adding to `events`.
    void announce_events();
    /// Null is the whole client area.
    void invalidate(const RECT* rect, bool erase);

    /// Gives the window its handle and its place in the tree, and to the calling thread. False if
    /// the parent is gone.
    bool publish(const std::shared_ptr<Window>& new_parent = nullptr);
    /// Gives the window the native window that it now needs. On its thread.
    void rebuild();
    /// Ends the window and its children without a message.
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

/// Runs `body` on the window's thread when that next reads messages, unless the window is gone by
/// then. Needs the system lock.
void run_later(Window& window, std::function<void(Window&)> body);

/// Every thread's windows. Needs the system lock.
std::vector<WindowRef> all_windows();

/// Copies as much as fits, with a terminator, in the target's encoding. Returns the length.
template <class Char>
int copy_text(std::wstring_view text, Char* target, int capacity) {
    if (!target || capacity <= 0)
        return 0;
    std::size_t length = 0;
    if constexpr (sizeof(Char) == 1)
        length = narrow(text).copy(target, static_cast<std::size_t>(capacity) - 1);
    else
        length = text.copy(target, static_cast<std::size_t>(capacity) - 1);
    target[length] = 0;
    return static_cast<int>(length);
}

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
