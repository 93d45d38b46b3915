#pragma once

#include "gdi/drawable.hpp"
#include "wgl/context.hpp"

#include <unordered_map>

namespace glport::win32 {

/// The handles behind glport's binding of a thread. It holds only while `id` is glport's current
/// context, since glport also lets go by itself.
struct Binding {
    ContextId id;
    const Context* native = nullptr;
    HGLRC context = nullptr;
    HDC draw_dc = nullptr;
    HDC read_dc = nullptr;
    std::shared_ptr<Target> draw;
    std::shared_ptr<Target> read; ///< Null if it is the same as `draw`.
};

/// A thread's binding, and its own copy of the handles that it has used. So binding and swapping
/// with known handles neither allocate nor take the handle table's lock.
class ThreadState {
public:
    /// Null if the thread has never used one.
    static ThreadState* existing() noexcept { return of_this_thread_; }
    static ThreadState& get() { return of_this_thread_ ? *of_this_thread_ : create(); }

    // These give null, with the last error set, for a bad handle.

    /// Good until the next call. It may have been deleted, which its glport context then says.
    RenderContext* context(HGLRC handle);
    std::shared_ptr<Target> target(HDC handle);

    /// The target that this thread is bound to through the DC, even if that has been released.
    [[nodiscard]] Target* bound_target(HDC dc) const noexcept {
        return dc == binding.draw_dc && dc && !binding.draw->retired ? binding.draw.get() : nullptr;
    }

    Binding binding;

private:
    struct KnownDc {
        std::shared_ptr<Dc> dc;
        std::weak_ptr<Target> target;
    };

    static ThreadState& create();
    void make_room();

    // With this model a shared library reaches it without a call.
    [[gnu::tls_model(
        "initial-exec")]] static constinit inline thread_local ThreadState* of_this_thread_ =
        nullptr;

    std::unordered_map<const void*, std::shared_ptr<RenderContext>> contexts_;
    std::unordered_map<const void*, KnownDc> dcs_;
    std::size_t next_sweep_ = 0;
};

} // namespace glport::win32
