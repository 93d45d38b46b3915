#pragma once

#include "driver/driver.hpp"

#include <atomic>
#include <optional>

namespace glport::detail {

struct BitmapShadow;

/// One native drawable of a surface. Most surfaces have one. Where threads cannot share a drawable,
/// each thread that is bound at the same time gets a drawable of its own (W15).
struct DrawableState {
    static constexpr unsigned stale = 1; ///< The driver has yet to take up a new size.
    static constexpr unsigned lost = 2;

    DrawableState();
    DrawableState(const DrawableState&) = delete;
    DrawableState& operator=(const DrawableState&) = delete;
    ~DrawableState();

    [[nodiscard]] bool needs_slow_bind() const noexcept {
        return flags.load(std::memory_order_relaxed) != 0;
    }
    [[nodiscard]] bool is_stale() const noexcept { return (flags & stale) != 0; }
    /// Only for a window surface.
    [[nodiscard]] WindowDrawable& window() const noexcept {
        return static_cast<WindowDrawable&>(*native);
    }
    void dispose_native() noexcept;

    std::uintptr_t handle = 0;
    SurfaceState* surface = nullptr;
    std::atomic<unsigned> flags{0};
    /// Its swaps in a row that are on the window, at one size. Damage and age reach back no
    /// further.
    std::atomic<int> frames_shown{0};
    std::optional<int> applied_interval; ///< Empty while it is the driver's own choice.

    std::unique_ptr<NativeDrawable> native;
    std::unique_ptr<NativeContext> helper;
    std::unique_ptr<BitmapShadow> shadow;

    // Under the surface's mutex.
    int users = 0;
    std::uint64_t last_thread = 0;
    ContextId last_context;
    std::uint64_t last_use = 0;
};

} // namespace glport::detail
