#pragma once

#include "core/process/gl.hpp"
#include "core/state/device_state.hpp"
#include "support/compiler.hpp"

#include <atomic>
#include <mutex>
#include <optional>

namespace glport::detail {

/// A context, and who may use it. It outlives its native object, so that a destroyed handle can
/// still answer, and its handle, if a thread holds it when that is dropped.
class ContextState : public std::enable_shared_from_this<ContextState> {
public:
    static Context create(std::shared_ptr<DeviceState> device, SharedFormat format,
                          std::unique_ptr<NativeContext> native, const ContextOptions& options,
                          bool adopted = false);

    /// W8: makes the calling thread the only holder. If it cannot, claim_error says why.
    GLPORT_INLINE bool claim(unsigned& seen) noexcept {
        seen = free;
        return word_.compare_exchange_strong(seen, held);
    }
    [[nodiscard]] Error claim_error(unsigned seen) const noexcept;

    /// May free `this`.
    GLPORT_INLINE void unclaim() noexcept {
        unsigned seen = held;
        if (!word_.compare_exchange_strong(seen, free, std::memory_order_acq_rel)) [[unlikely]]
            finish_dropped();
    }

    /// W18. `holding` says that the caller has the claim, and has released it in the driver.
    Result<void> destroy(bool holding) noexcept;
    /// G3: the handle goes away. May free `this`.
    void drop() noexcept;

    [[nodiscard]] bool alive() const noexcept { return (word_ & dead) == 0; }
    /// Keeps the native object from being destroyed. Holds nothing if it already is.
    std::unique_lock<std::mutex> lock_if_alive();

    /// Whether a bind needs no more than the native call.
    [[nodiscard]] bool ready() const noexcept { return ready_; }

    // For the holder.
    /// The native bind, and what must follow the first. `size` is empty if there is no surface.
    Result<void> bind(std::uintptr_t draw, std::uintptr_t read, std::optional<Size> size);
    /// Other code has bound it in the driver.
    void note_foreign_bind(bool has_surface);
    /// The drawable of a surfaceless bind: 0, or a hidden one where the driver needs one.
    [[nodiscard]] std::uintptr_t no_surface_handle() const noexcept {
        return stand_in_ ? stand_in_->handle : 0;
    }
    [[nodiscard]] bool has_had_surface() const noexcept { return had_surface_; }
    /// Once it has been bound.
    [[nodiscard]] bool needs(Workaround workaround) const noexcept {
        return workarounds_.has(workaround);
    }
    void flush() const noexcept { flush_(); }
    void finish() const noexcept { finish_(); }
    /// Errc::context_lost if the GPU has been reset.
    Result<void> check_reset() noexcept;
    void mark_lost() noexcept;
    [[nodiscard]] bool lost() const noexcept { return lost_; }

    /// Any thread. If it fails, the driver may have nothing current.
    Result<ContextInfo> describe();

    SharedFormat format;
    NativeDevice* native_device = nullptr;
    void* handle = nullptr;
    std::shared_ptr<DeviceState> device; ///< Empty once destroyed.
    ContextId id;
    ContextOptions options;
    bool adopted = false;

private:
    static constexpr unsigned free = 0, held = 1, dropped = 2, dead = 4;

    void finish_dropped() noexcept;
    void dispose_native() noexcept;
    Result<void> prepare_surfaceless();
    void learn_from_driver();
    [[nodiscard]] Error lost_error() const noexcept;

    std::atomic<unsigned> word_{free};
    // The holder's.
    bool ready_ = false;
    bool had_surface_ = false;
    bool lost_ = false;

    // Guards what follows until the first bind is over, and the native object's end.
    std::mutex mutex_;
    std::unique_ptr<NativeContext> native_;
    std::unique_ptr<NativeDrawable> stand_in_;
    std::optional<ContextInfo> info_;
    Workarounds workarounds_;
    gl::Function<void()> flush_;
    gl::Function<void()> finish_;
    gl::Function<gl::Enum()> reset_status_;

    std::shared_ptr<ContextState> handle_reference_;
};

} // namespace glport::detail
