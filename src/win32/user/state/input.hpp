#pragma once

#include "user/state/queue.hpp"

namespace glport::win32 {

/// What is true of the keyboard and the mouse now, whatever the threads have read so far.
struct InputState {
    KeyStates keys{};
    /// Whether each key was pressed since GetAsyncKeyState last asked.
    std::array<bool, 256> pressed{};
    POINT pointer{};
    HWND foreground = nullptr;
    HWND under_pointer = nullptr;
};

/// Needs the system lock.
InputState& input_state();

inline bool is_down(const KeyStates& keys, int key) {
    return (keys[static_cast<std::size_t>(key)] & 0x80) != 0;
}

/// VK_SHIFT for VK_LSHIFT and VK_RSHIFT, and so on. Other keys are left as they are.
BYTE either_side(BYTE key);

void record_key(KeyStates& keys, const QueuedMessage& entry);

} // namespace glport::win32
