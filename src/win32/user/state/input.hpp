#pragma once

#include "user/state/queue.hpp"

namespace glport::win32 {

/// What TrackMouseEvent was asked, for the window under the pointer.
struct MouseTracking {
    HWND window = nullptr;
    DWORD flags = 0;
    DWORD hover_time = 0;
    POINT hover_place{};
};

/// The usages of raw input, on the HID page for generic desktop controls.
inline constexpr USHORT desktop_usage_page = 1;
inline constexpr USHORT mouse_usage = 2;
inline constexpr USHORT keyboard_usage = 6;

/// Windows' defaults. The pointer may stray by half of `mouse_slack` in a hover or a double click.
inline constexpr UINT double_click_time = 500;
inline constexpr UINT usual_hover_time = 400;
inline constexpr int mouse_slack = 4;

/// What is true of the keyboard and the mouse now, whatever the threads have read so far.
struct InputState {
    KeyStates keys{};
    /// Whether each key was pressed since GetAsyncKeyState last asked.
    std::array<bool, 256> pressed{};
    POINT pointer{};
    HWND foreground = nullptr;
    /// The window that any thread last gave the focus.
    HWND focus = nullptr;
    HWND under_pointer = nullptr;
    std::optional<RECT> clip;
    IconRef cursor = system_cursor(LOWORD(IDC_ARROW));
    int cursor_count = 0;
    MouseTracking tracking;
    std::vector<RAWINPUTDEVICE> raw_devices;

    /// Null unless the program has registered for it.
    [[nodiscard]] const RAWINPUTDEVICE* raw_device(USHORT usage) const;
    /// The nearest place that ClipCursor allows.
    [[nodiscard]] POINT clipped(POINT point) const;
};

/// Needs the system lock.
InputState& input_state();

inline bool is_down(const KeyStates& keys, int key) {
    return (keys[static_cast<std::size_t>(key)] & 0x80) != 0;
}

/// VK_SHIFT for VK_LSHIFT and VK_RSHIFT, and so on. Other keys are left as they are.
BYTE either_side(BYTE key);

/// The MK_ flags of a mouse message.
WORD mouse_flags(const KeyStates& keys);

/// The handle of the one mouse or keyboard.
inline HANDLE raw_device_handle(DWORD type) {
    return reinterpret_cast<HANDLE>(UINT_PTR{type} + 1);
}

void record_key(KeyStates& keys, const QueuedMessage& entry);

} // namespace glport::win32
