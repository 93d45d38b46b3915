#pragma once

#include "gdi/drawable.hpp"

namespace glport::win32 {

/// The DC's font, brush or palette, by its OBJ_ constant. Null for any other type.
std::shared_ptr<GdiObject> current_object(const Dc& dc, DWORD type);

/// Null, with the last error set, for a bad handle.
template <class T>
std::shared_ptr<T> selected_in(HDC handle, DWORD type) {
    const auto dc = checked_dc(handle);
    return dc ? std::static_pointer_cast<T>(current_object(*dc, type)) : nullptr;
}

} // namespace glport::win32
