#include "core/binding/binding.hpp"

#include "core/binding/bitmap_mirror.hpp"
#include "core/binding/drift.hpp"
#include "core/binding/steps.hpp"
#include "core/process/log.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/context_state.hpp"
#include "core/state/surface_state.hpp"
#include "os/thread_exit.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {
namespace {

Result<void> write_back(const Binding& binding) {
    binding.context->finish();
    const auto helper = helper_context(*binding.draw);
    if (!helper)
        return helper.error();
    const std::uintptr_t handle = binding.draw->handle;
    auto bound = bind_native(*binding.context->device->native, *helper, handle, handle);
    return bound ? mirror_out(*binding.draw, true) : bound;
}

/// G1.
void on_thread_exit() noexcept {
    ThreadState& thread = this_thread();
    if (thread.serial == 0)
        return;
    follow_driver(thread, thread.binding.context != nullptr);
    if (thread.binding.context)
        static_cast<void>(release_binding(thread));
    thread.serial = 0;
    if (thread.calls)
        std::exchange(thread.calls, nullptr)->give_back();
}

} // namespace

Result<void> fail_bind(ThreadState& thread, const Binding& taken, Error error) noexcept {
    static_cast<void>(release_binding(thread, taken));
    let_go(thread, taken, {});
    return error;
}

Result<void> release_binding(ThreadState& thread, const Binding& keep) noexcept {
    const Binding& now = thread.binding;
    Result<void> result;
    if (const DriverCall call(thread); call) {
        if (is_bitmap(now.draw))
            result = without_exceptions([&] { return write_back(now); });
        auto released = now.context ? release_native(*now.context->native_device)
                                    : release_native(query_driver());
        if (result)
            result = std::move(released);
    }
    forget_binding(thread, keep);
    return result;
}

void record_binding(ThreadState& thread, const Binding& next) noexcept {
    forget_binding(thread, next);
    thread.binding = next;
    if (next.draw && next.draw == &next.draw->surface->first() && !next.read &&
        !is_bitmap(next.draw) && thread.calls && !debug_enabled())
        thread.plain_surface = next.draw->surface;
}

void forget_binding(ThreadState& thread, const Binding& keep) noexcept {
    const Binding former = std::exchange(thread.binding, {});
    thread.plain_surface = nullptr;
    thread.foreign_drawable = false;
    let_go(thread, former, keep);
}

void forget_if_unbound(ThreadState& thread) noexcept {
    if (thread.binding.context && query_driver().context != thread.binding.context->handle)
        forget_binding(thread);
}

Result<void> watch_thread(ThreadState& thread) noexcept {
    static std::atomic<std::uint64_t> threads{0};
    if (thread.serial != 0)
        return {};
    if (!watch_thread_exit(on_thread_exit))
        return refusal(Errc::out_of_memory,
                       "the system has no thread-local slot left to watch for this thread's end");
    thread.serial = ++threads;
    thread.calls = CallsInFlight::take();
    return {};
}

} // namespace glport::detail
