#pragma once

#include "base/handles.hpp"
#include "gdi/formats.hpp"
#include "wgl/state/snapshot.hpp"

#include <windef.h>

#include <atomic>
#include <forward_list>
#include <mutex>
#include <set>

namespace glport::win32 {

/// GL cannot list its objects, so names up to this one are tried. Those above it are noted when
/// the program binds them, or inferred from the next name that the driver hands out.
inline constexpr GLuint highest_probed_name = 4096;

/// What an HGLRC names. wglShareLists can put another glport context behind it.
class RenderContext : public Object {
public:
    RenderContext(const Format& its_format, const ContextOptions& its_options, Context native)
        : format(its_format), options(its_options) {
        replace_native(std::move(native));
    }

    /// The reference stays good for this object's life, though the context may be destroyed.
    [[nodiscard]] Context& native() const noexcept { return *native_; }

    /// Under lifetime_mutex(), once the former one is destroyed.
    void replace_native(Context native) { native_ = &natives_.emplace_front(std::move(native)); }

    /// Under lifetime_mutex(), with native() current.
    void restore_pending_state() {
        for (const Snapshot& state : std::exchange(pending_state, {}))
            state.restore();
        was_current = true;
    }

    const Format& format;
    const ContextOptions options; ///< With no `share`.
    /// Of native(). It changes under lifetime_mutex().
    std::atomic<bool> was_current{false};
    /// What the first bind is to restore, after it has set the viewport. Under lifetime_mutex().
    std::vector<Snapshot> pending_state;
    /// The same for contexts that share. Under lifetime_mutex().
    std::shared_ptr<const char> share_group = std::make_shared<char>();

    // The rest is for the thread on which it is current.

    std::vector<bool> gl_features; ///< See gl_functions.hpp.
    /// Names above highest_probed_name that it has bound.
    std::set<GLuint> large_names;
    static constexpr std::size_t most_large_names = 256;
    long sync_objects = 0;

private:
    std::forward_list<Context> natives_;
    std::atomic<Context*> native_{nullptr};
};

/// Held to share or delete a context. Of the binds that work, only a context's first takes it.
std::mutex& lifetime_mutex();

/// Errors: those of Device::create_context.
Result<HGLRC> create_context(const Format& format, const ContextOptions& options,
                             RenderContext* share);

} // namespace glport::win32
