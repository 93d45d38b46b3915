/// \file
/// Ids, which name an object without keeping it alive.

#pragma once

#include <cstdint>

/// OpenGL contexts with one set of rules on WGL, GLX and EGL. Start at Device::open.
namespace glport {

/// Names one object for the life of the process, and is never reused. The default means "none".
template <class Object>
struct Id {
    std::uint64_t value = 0; ///< The number; 0 for none.

    /// Whether it names an object, which may have been destroyed since.
    explicit constexpr operator bool() const noexcept { return value != 0; }
    /// Whether both name the same object.
    friend constexpr bool operator==(Id a, Id b) noexcept { return a.value == b.value; }
    /// Whether they name different objects.
    friend constexpr bool operator!=(Id a, Id b) noexcept { return a.value != b.value; }
    /// An order for sorted containers.
    friend constexpr bool operator<(Id a, Id b) noexcept { return a.value < b.value; }
};

class Device;
class Surface;
class Context;

using DeviceId = Id<Device>;   ///< Names a Device.
using SurfaceId = Id<Surface>; ///< Names a Surface.
using ContextId = Id<Context>; ///< Names a Context.

namespace detail {
struct Access;
class DeviceState;
class SurfaceState;
class ContextState;
} // namespace detail

} // namespace glport
