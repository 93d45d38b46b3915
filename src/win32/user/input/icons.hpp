#pragma once

#include "user/state/icon.hpp"

#include <winuser.h>

namespace glport::win32 {

inline constexpr int largest_icon_side = 1024;

/// From a mask and, unless the mask holds both halves, a colour bitmap. Null with the last error
/// set.
std::shared_ptr<Icon> icon_from(const ICONINFO& parts);

/// Gives it a handle, at `size` if that is not empty. Null for null.
HICON publish_icon(const std::shared_ptr<Icon>& icon, Size size = {});

/// Deletes a bitmap.
using OwnedBitmap = std::unique_ptr<HBITMAP__, BOOL (*)(HGDIOBJ)>;

} // namespace glport::win32
