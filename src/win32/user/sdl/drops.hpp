#pragma once

#include "user/state/window.hpp"

namespace glport::win32 {

/// What an HDROP's memory starts with. The names follow, each ended by a 0, and then one more 0.
struct DropFiles {
    DWORD offset = sizeof(DropFiles);
    POINT place{};
    BOOL outside_client = FALSE;
    BOOL wide = TRUE;
};

/// Posts WM_DROPFILES to the window under the pointer, or its nearest ancestor that accepts files.
/// Needs SDL's thread.
void post_dropped_files(const WindowRef& root, const std::vector<std::string>& paths);

} // namespace glport::win32
