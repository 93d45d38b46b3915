#pragma once

#include <cstdint>

namespace glport {

/// Names one object for the life of the process, and is never reused. The default means "none".
template <class Object>
struct Id {
    std::uint64_t value = 0;

    explicit constexpr operator bool() const noexcept { return value != 0; }
    friend constexpr bool operator==(Id a, Id b) noexcept { return a.value == b.value; }
    friend constexpr bool operator!=(Id a, Id b) noexcept { return a.value != b.value; }
    friend constexpr bool operator<(Id a, Id b) noexcept { return a.value < b.value; }
};

class Device;
class Surface;
class Context;

using DeviceId = Id<Device>;
using SurfaceId = Id<Surface>;
using ContextId = Id<Context>;

namespace detail {
struct Access;
class DeviceState;
class SurfaceState;
class ContextState;
} // namespace detail

} // namespace glport
