#pragma once

#include "base/handles.hpp"

#include <windef.h>

#include <glport/geometry.hpp>

#include <cstdint>
#include <vector>

namespace glport::win32 {

/// An icon or a cursor. It never changes once it has a handle.
struct Icon final : Object {
    HICON handle = nullptr;
    bool is_cursor = false;
    /// Not 0 for one of the system's, which has no pixels and is never destroyed.
    WORD system_id = 0;
    Size size;
    POINT hot_spot{};
    /// 0xAARRGGBB, the top row first.
    std::vector<std::uint32_t> pixels;
};

using IconRef = std::shared_ptr<const Icon>;

inline constexpr int usual_icon_side = 32;

/// By the number in an IDC_ or IDI_ name. Null if there is no such image.
IconRef system_cursor(WORD id);
IconRef system_icon(WORD id);

} // namespace glport::win32
