#include "core/state/context_state.hpp"

#include "core/process/exit_guard.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/access.hpp"
#include "core/state/registry.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {

Context ContextState::create(std::shared_ptr<DeviceState> device, SharedFormat format,
                             std::unique_ptr<NativeContext> native, const ContextOptions& options,
                             bool adopted) {
    auto state = std::make_shared<ContextState>();
    state->format = std::move(format);
    state->native_device = device->native.get();
    state->handle = native->handle;
    state->device = std::move(device);
    state->id = {next_serial()};
    state->options = options;
    state->options.native_attributes = {};
    state->adopted = adopted;
    state->native_ = std::move(native);
    ContextRegistry::add(state->handle, state);
    state->handle_reference_ = state;
    return Access::handle<Context>(state.get());
}

Error ContextState::claim_error(unsigned seen) const noexcept {
    if (seen & (dead | dropped))
        return dead_handle("context");
    return refusal(Errc::context_busy,
                   "context {} is current on another thread; release it there first", id.value);
}

Result<void> ContextState::destroy(bool holding) noexcept {
    unsigned seen = holding ? held : free;
    if (!word_.compare_exchange_strong(seen, dead))
        return claim_error(seen);
    dispose_native();
    return {};
}

void ContextState::drop() noexcept {
    const unsigned seen = word_.fetch_or(dropped);
    if ((seen & held) == 0)
        finish_dropped();
}

void ContextState::finish_dropped() noexcept {
    if ((word_.exchange(dead) & dead) == 0)
        dispose_native();
    const auto last_use = std::move(handle_reference_);
}

void ContextState::dispose_native() noexcept {
    // Before the driver can give the native handle to another context.
    ContextRegistry::remove(handle);
    const std::lock_guard lock(mutex_);
    dispose(native_);
    dispose(stand_in_);
    device.reset();
}

std::unique_lock<std::mutex> ContextState::lock_if_alive() {
    std::unique_lock lock(mutex_);
    return alive() ? std::move(lock) : std::unique_lock<std::mutex>();
}

Result<void> ContextState::prepare_surfaceless() {
    if (stand_in_ || native_device->binds_surfaceless(options))
        return {};
    auto stand_in = native_device->create_offscreen(*format, {1, 1}, {});
    if (!stand_in)
        return std::move(stand_in).error();
    stand_in_ = *std::move(stand_in);
    return {};
}

void ContextState::learn_from_driver() {
    if (info_)
        return;
    const Driver& driver = device->driver;
    ContextInfo info = gl::read_info(driver, options);
    workarounds_ = Workarounds(native_device->info(), info, native_device->mesa_driver);
    info.priority = options.priority;
    info_ = std::move(info);
    flush_ = {driver, "glFlush"};
    finish_ = {driver, "glFinish"};
    reset_status_ = gl::reset_status_function(driver, *info_);
    install_exit_guard(driver.backend, DriverStage::context_bound);
}

Result<void> ContextState::bind(std::uintptr_t draw, std::uintptr_t read,
                                std::optional<Size> size) {
    if (lost_)
        return lost_error();
    // Waits for a describe() on another thread, which binds without a claim.
    const std::lock_guard lock(mutex_);
    if (draw == 0) {
        if (auto prepared = prepare_surfaceless(); !prepared)
            return prepared;
        draw = read = no_surface_handle();
    }
    if (auto bound = bind_native(*native_device, handle, draw, read); !bound)
        return bound;
    learn_from_driver();
    if (size && !had_surface_) {
        gl::set_default_framebuffer_state(device->driver, *info_, workarounds_, *size,
                                          format->double_buffered);
        had_surface_ = ready_ = true;
    }
    return {};
}

void ContextState::note_foreign_bind(bool has_surface) {
    const std::lock_guard lock(mutex_);
    learn_from_driver();
    had_surface_ = had_surface_ || has_surface;
    ready_ = had_surface_ && !lost_;
}

Result<ContextInfo> ContextState::describe() {
    const auto lock = lock_if_alive();
    if (!lock)
        return dead_handle("context");
    if (!info_) {
        auto learnt = prepare_surfaceless();
        if (learnt)
            learnt = with_context_current(*native_device, handle, no_surface_handle(), [&] {
                learn_from_driver();
                return Result<void>();
            });
        if (!learnt)
            return std::move(learnt).error();
    }
    ContextInfo info = *info_;
    info.workarounds = workarounds_.describe();
    return info;
}

Error ContextState::lost_error() const noexcept {
    return refusal(Errc::context_lost,
                   "context {} was lost in a GPU reset; destroy it and its share group, and make "
                   "new ones",
                   id.value);
}

Result<void> ContextState::check_reset() noexcept {
    if (reset_status_() != 0)
        mark_lost();
    if (lost_)
        return lost_error();
    return {};
}

void ContextState::mark_lost() noexcept {
    lost_ = true;
    ready_ = false;
}

} // namespace glport::detail
