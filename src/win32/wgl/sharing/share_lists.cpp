// wglShareLists and wglCopyContext. GLX and EGL share only at creation, so one of the two handles
// gets a new context, and the state of its former one is copied over.

#include <wingdi.h>

#include "base/last_error.hpp"
#include "wgl/binding.hpp"
#include "wgl/sharing/object_census.hpp"

namespace glport::win32 {
namespace {

/// Returns `work(info, in_place)`, run with the context current, or the Windows error of the bind.
/// `in_place` says that it was current already, and so is on the program's own surface.
template <class Work>
DWORD with_current(const Context& context, const Format& format, Work work) {
    const bool in_place = current_context() == context.id();
    // With no surface, the draw buffer would read as GL_NONE.
    Result<Surface> surface = in_place || !format.native.offscreen
                                  ? Surface()
                                  : format.device->create_offscreen(format.native, {1, 1});
    std::optional<ScopedCurrent> scope;
    if (!in_place &&
        !(surface && *surface ? scope.emplace(context, *surface) : scope.emplace(context)))
        return windows_error(scope->error());
    const auto info = context.info();
    if (!info)
        return windows_error(info.error());
    return can_take_snapshot(*info) ? work(*info, in_place) : ERROR_INVALID_OPERATION;
}

Result<Context> create_like(const RenderContext& context, const Context* share) {
    ContextOptions options = context.options;
    options.share = share;
    return context.format.device->create_context(context.format.native, options);
}

DWORD sharing_error(const Error& error) noexcept {
    const bool unlike = error.code == Errc::invalid_argument || error.code == Errc::device_mismatch;
    return unlike ? ERROR_INVALID_OPERATION : windows_error(error);
}

/// Puts a context of the other's share group behind the handle, unless it is busy.
DWORD replace(RenderContext& context, Context sharing, const RenderContext& other) {
    if (const auto destroyed = context.native().destroy(); context.native())
        return windows_error(destroyed.error());
    context.was_current = false;
    context.large_names.clear();
    context.share_group = other.share_group;
    context.replace_native(std::move(sharing));
    return ERROR_SUCCESS;
}

DWORD join_unused(RenderContext& context, const RenderContext& other) {
    auto sharing = create_like(context, &other.native());
    return sharing ? replace(context, *std::move(sharing), other) : sharing_error(sharing.error());
}

/// The destination is current.
DWORD join_used(RenderContext& source, RenderContext& destination, const ContextInfo& info,
                bool in_place) {
    if (may_have_objects(destination, info))
        return ERROR_INVALID_OPERATION;
    // Sharing is mutual, and a context that was never used has nothing to carry over.
    if (!source.was_current && source.share_group.use_count() == 1 &&
        join_unused(source, destination) == ERROR_SUCCESS)
        return ERROR_SUCCESS;
    auto sharing = create_like(destination, &source.native());
    if (!sharing)
        return sharing_error(sharing.error());
    destination.pending_state.push_back(
        take_snapshot(info, attribute_groups | client_state | ungrouped_state | surface_rectangles |
                                (in_place ? read_buffer : 0)));
    if (const DWORD error = replace(destination, *std::move(sharing), source)) {
        destination.restore_pending_state();
        return error;
    }
    const auto bound = in_place ? rebind(destination) : Result<void>();
    return bound ? ERROR_SUCCESS : windows_error(bound.error());
}

DWORD share(RenderContext& source, RenderContext& destination) {
    if (source.share_group == destination.share_group)
        return ERROR_SUCCESS;
    // Those that it shares with would be left behind.
    if (destination.share_group.use_count() > 1)
        return ERROR_INVALID_OPERATION;
    if (!destination.was_current)
        return join_unused(destination, source);
    return with_current(destination.native(), destination.format,
                        [&](const ContextInfo& info, bool in_place) {
                            return join_used(source, destination, info, in_place);
                        });
}

DWORD read_state(const RenderContext& source, StateGroups groups, Snapshot& state) {
    if (source.was_current)
        return with_current(
            source.native(), source.format, [&](const ContextInfo& info, bool in_place) -> DWORD {
                state =
                    take_snapshot(info, groups | surface_rectangles | (in_place ? read_buffer : 0));
                return ERROR_SUCCESS;
            });
    // A first bind would give it the viewport of a borrowed surface, so a twin is read instead.
    const auto twin = create_like(source, &source.native());
    if (!twin)
        return windows_error(twin.error());
    return with_current(
        *twin, source.format, [&](const ContextInfo& info, bool /*in_place*/) -> DWORD {
            for (const Snapshot& pending : source.pending_state)
                pending.restore();
            // Only a whole state, from wglShareLists, has a viewport for certain.
            const bool has_viewport =
                std::ranges::any_of(source.pending_state, [](const Snapshot& pending) {
                    return pending.reporting.has_value();
                });
            state = take_snapshot(info, groups | (has_viewport ? surface_rectangles : 0));
            return ERROR_SUCCESS;
        });
}

DWORD copy(const RenderContext& source, RenderContext& destination, UINT mask) {
    if (source.format.native != destination.format.native)
        return ERROR_INVALID_PIXEL_FORMAT;
    if (source.options.api != destination.options.api)
        return ERROR_INVALID_OPERATION;
    if (current_context() == destination.native().id())
        return ERROR_BUSY;
    Snapshot state;
    const bool same_textures = source.share_group == destination.share_group;
    if (const DWORD error =
            read_state(source, mask | (same_textures ? texture_bindings : 0), state))
        return error;
    if (!destination.was_current) {
        destination.pending_state.push_back(std::move(state));
        return ERROR_SUCCESS;
    }
    return with_current(destination.native(), destination.format,
                        [&](const ContextInfo&, bool) -> DWORD {
                            state.restore();
                            return ERROR_SUCCESS;
                        });
}

template <class Work>
BOOL with_pair(HGLRC source_handle, HGLRC destination_handle, Work work) noexcept {
    return guarded([&] {
        const auto source = find_handle<RenderContext>(source_handle);
        const auto destination = find_handle<RenderContext>(destination_handle);
        const std::lock_guard lock(lifetime_mutex());
        const bool valid = source && destination && source->native() && destination->native();
        const DWORD error = valid ? work(*source, *destination) : ERROR_INVALID_HANDLE;
        return error == ERROR_SUCCESS ? TRUE : fail(error);
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL wglShareLists(HGLRC source, HGLRC destination) {
    return with_pair(source, destination, share);
}

BOOL wglCopyContext(HGLRC source, HGLRC destination, UINT mask) {
    return with_pair(source, destination,
                     [&](auto& from, auto& to) { return copy(from, to, mask); });
}
