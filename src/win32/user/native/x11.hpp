#pragma once

// `display` is a Display whose errors are caught.

#include "user/native/child.hpp"

#include <string>

namespace glport::win32 {

std::string x11_server_name(void* display);
/// Empty if there is no such window.
Size x11_window_size(void* display, unsigned long window);

std::unique_ptr<NativeChild> make_x11_child(void* display);
std::unique_ptr<Backdrop> make_x11_backdrop(void* display, unsigned long window);

/// Whether a compositing manager runs.
bool is_x11_composited(void* display);
/// Asks the window manager for its dark or its light frame.
void set_x11_frame_theme(void* display, unsigned long window, bool dark);

} // namespace glport::win32
