#pragma once

#include <glport/id.hpp>

#include "os/thread_local.hpp"

#include <cstdint>

namespace glport::detail {

struct CallsInFlight;
struct DrawableState;

/// What a thread holds. Nothing that a binding points to is freed before the thread lets go.
struct Binding {
    ContextState* context = nullptr;
    DrawableState* draw = nullptr; ///< Null when surfaceless.
    DrawableState* read = nullptr; ///< Null when it is the same as `draw`.

    [[nodiscard]] bool holds(const DrawableState* drawable) const noexcept {
        return drawable == draw || drawable == read;
    }
};

struct ThreadState {
    Binding binding;
    /// The surface, if the binding has only its first drawable, which needs no work when it is
    /// left. The bind path tests this alone to learn that the binding is of the ordinary kind.
    SurfaceState* plain_surface = nullptr;
    /// Other code bound our context to a drawable that glport does not know.
    bool foreign_drawable = false;
    /// Never reused. 0 until the thread's exit is watched.
    std::uint64_t serial = 0;
    /// Null until then, and for a thread that found none free, which has no plain_surface either.
    CallsInFlight* calls = nullptr;
};

GLPORT_INLINE ThreadState& this_thread() noexcept {
    return thread_object<ThreadState>();
}

} // namespace glport::detail
