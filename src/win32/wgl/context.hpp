#pragma once

#include "base/handles.hpp"
#include "gdi/formats.hpp"

#include <windef.h>

#include <atomic>
#include <forward_list>
#include <mutex>

namespace glport::win32 {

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

    const Format& format;
    const ContextOptions options; ///< With no `share`.
    std::atomic<bool> was_current{false};
    /// The same for contexts that share. Under lifetime_mutex().
    std::shared_ptr<const char> share_group = std::make_shared<char>();
    /// For the thread on which it is current. See gl_functions.hpp.
    std::vector<bool> gl_features;

private:
    std::forward_list<Context> natives_;
    std::atomic<Context*> native_{nullptr};
};

/// Held to share or delete a context. A bind that works never takes it.
std::mutex& lifetime_mutex();

/// Errors: those of Device::create_context.
Result<HGLRC> create_context(const Format& format, const ContextOptions& options,
                             RenderContext* share);

} // namespace glport::win32
