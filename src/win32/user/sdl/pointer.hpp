#pragma once

#include "base/handles.hpp"

#include <winuser.h>

#include <SDL_mouse.h>

#include <optional>

namespace glport::win32 {

struct SystemImage final : Object {
    /// None for an icon.
    std::optional<SDL_SystemCursor> shape;
};

struct Cursor {
    HCURSOR image = LoadCursorA(nullptr, IDC_ARROW);
    int shown = 0;
};

/// Needs the system lock.
Cursor& cursor_state();

// These need SDL's thread.
void update_native_cursor();
void read_native_pointer();

} // namespace glport::win32
