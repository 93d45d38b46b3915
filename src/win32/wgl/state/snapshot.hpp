#pragma once

#include "wgl/state/quiet_errors.hpp"

#include <glport/context.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace glport::win32 {

/// The mask of glPushAttrib, with more bits above it.
using StateGroups = std::uint64_t;
inline constexpr StateGroups attribute_groups = 0xffffffff;
/// What glPushClientAttrib saves.
inline constexpr StateGroups client_state = 1ULL << 32;
/// Matrices, stacks and all else that no mask names. To read the stacks is to empty them.
inline constexpr StateGroups ungrouped_state = 1ULL << 33;
/// With GL_TEXTURE_BIT, for a context that has the same textures.
inline constexpr StateGroups texture_bindings = 1ULL << 34;
/// With their groups: the viewport and scissor box, which a first bind would otherwise set.
inline constexpr StateGroups surface_rectangles = 1ULL << 35;
/// With GL_PIXEL_MODE_BIT. Drivers keep it in the surface, so it means nothing on a borrowed one.
inline constexpr StateGroups read_buffer = 1ULL << 36;

/// GL state, as the calls that set it again.
struct Snapshot {
    std::vector<std::function<void()>> steps;
    std::optional<QuietErrors::Reporting> reporting; ///< Part of ungrouped_state.

    /// Into the current context.
    void restore() const;
};

/// False between glBegin and glEnd, in a display list, and in selection or feedback mode.
bool can_take_snapshot(const ContextInfo& info);
/// Of the current context.
Snapshot take_snapshot(const ContextInfo& info, StateGroups groups);

} // namespace glport::win32
