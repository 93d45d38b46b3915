#pragma once

#include "wgl/api.hpp"

namespace glport::detail::wgl {

/// Whether the desktop can blend a window by its alpha.
bool desktop_blends_windows() noexcept;

/// For a top-level window.
Result<void> make_transparent(HWND window) noexcept;

} // namespace glport::detail::wgl
