/// \file
/// Attributes that go to the driver as they are.

#pragma once

#include <cstddef>

namespace glport {

/// A name and value for the attribute list of a WGL, GLX or EGL call, for an extension that glport
/// does not know. Ask Device::backend which API's names to use.
struct NativeAttribute {
    int name = 0;  ///< Such as EGL_GENERATE_RESET_ON_VIDEO_MEMORY_PURGE_NV.
    int value = 0; ///< Its value.
};

/// A list of these, with no terminator. It is read during the call that it is given to.
///
/// An attribute that glport sets itself, or one that the driver refuses, gives invalid_argument.
/// Needs Capability::native_attributes unless it is empty.
struct NativeAttributes {
    const NativeAttribute* items = nullptr; ///< The first of the list.
    std::size_t count = 0;                  ///< At most max_native_attributes.
};

/// The longest list of native attributes.
inline constexpr std::size_t max_native_attributes = 64;

} // namespace glport
