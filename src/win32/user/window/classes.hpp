#pragma once

#include "user/state/window.hpp"

namespace glport::win32 {

/// `name` may be an atom. Null if there is no such class.
std::shared_ptr<const WindowClass> find_class(LPCWSTR name, HINSTANCE instance);

/// A window of the system's Static class that is not published yet.
WindowRef make_plain_window(std::unique_ptr<Host> host);

} // namespace glport::win32
