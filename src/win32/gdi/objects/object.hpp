#pragma once

#include "base/handles.hpp"
#include "base/last_error.hpp"

#include <wingdi.h>

#include <algorithm>
#include <cstring>

namespace glport::win32 {

/// A bitmap, font, brush, palette or region. It outlasts its handle while a DC has it selected.
struct GdiObject : Object {
    explicit GdiObject(DWORD its_type) : type(its_type) {}

    /// The work of GetObject, whose W form sets `wide`.
    virtual int describe(int size, void* description, bool wide) const = 0;

    const DWORD type; ///< An OBJ_ constant.
    HGDIOBJ handle = nullptr;
    bool stock = false; ///< DeleteObject leaves it alone.
};

template <class Handle>
Handle add_gdi_handle(const std::shared_ptr<GdiObject>& object) {
    object->handle = add_object(object);
    return static_cast<Handle>(object->handle);
}

template <class T>
std::shared_ptr<T> make_stock(std::shared_ptr<T> object) {
    object->stock = true;
    add_gdi_handle<HGDIOBJ>(object);
    return object;
}

/// Null, with the last error set, for a bad handle.
template <class T>
std::shared_ptr<T> checked_object(const void* handle) noexcept {
    auto object = find_handle<T>(handle);
    return object ? object : fail(ERROR_INVALID_HANDLE, nullptr);
}

/// Copies as much as fits, and returns that size. With no buffer it returns the whole size.
template <class T>
int copy_description(const T& whole, int size, void* description) noexcept {
    if (!description)
        return sizeof whole;
    const int copied = std::clamp<int>(size, 0, sizeof whole);
    std::memcpy(description, &whole, copied);
    return copied;
}

} // namespace glport::win32
