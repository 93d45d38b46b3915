#pragma once

#include <windef.h>

#include <string_view>

namespace glport::win32 {

/// This library's stand-in for a GL function that it has to see, or else null.
PROC gl_hook(std::string_view name) noexcept;

} // namespace glport::win32
