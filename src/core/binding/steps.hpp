#pragma once

// The steps that the quick bind, the general bind and a release have in common.

#include "core/state/context_state.hpp"
#include "core/state/surface_state.hpp"

namespace glport::detail {

/// W8, for a thread that holds `former`. If it is false, ContextState::claim_error explains `seen`.
GLPORT_INLINE bool claim(const ContextState* former, ContextState& context,
                         unsigned& seen) noexcept {
    return &context == former || context.claim(seen);
}

/// W7: frees a drawable that `context` was bound to, unless the thread keeps it.
GLPORT_INLINE void let_go(const ThreadState& thread, DrawableState& drawable,
                          const ContextState& context, bool kept) noexcept {
    if (!kept)
        drawable.surface->unpin(drawable, thread, context.id);
}

/// W7: the same for a context, after its drawables.
GLPORT_INLINE void let_go(ContextState& context, bool kept) noexcept {
    if (!kept)
        context.unclaim();
}

/// W7: the same for all that is in `held` and not in `keep`.
inline void let_go(const ThreadState& thread, const Binding& held, const Binding& keep) noexcept {
    if (!held.context)
        return;
    for (DrawableState* drawable : {held.draw, held.read})
        if (drawable)
            let_go(thread, *drawable, *held.context, keep.holds(drawable));
    let_go(*held.context, held.context == keep.context);
}

inline bool is_bitmap(const DrawableState* drawable) noexcept {
    return drawable && drawable->surface->kind == SurfaceKind::bitmap;
}

} // namespace glport::detail
