#pragma once

// The habits of drivers that glport works around. workarounds.cpp says for which drivers each is
// on, and what breaks without it. Other code asks for the name, never for the vendor.

#include <glport/device.hpp>

#include <cstdint>
#include <vector>

namespace glport::detail {

enum class Workaround {
    unshared_drawable_buckets,
    swap_after_resize,
    draw_to_back_left,
    one_egl_surface_per_wl_surface,
    share_through_spare_context,
};

class Workarounds {
public:
    Workarounds() = default;
    /// Some drivers give their name only through a context. Without one, theirs are off.
    explicit Workarounds(const DeviceInfo& device, const ContextInfo& context = {});

    [[nodiscard]] bool has(Workaround workaround) const noexcept {
        return (bits_ >> static_cast<unsigned>(workaround) & 1U) != 0;
    }
    [[nodiscard]] std::vector<WorkaroundInfo> describe() const;

private:
    std::uint32_t bits_ = 0;
};

} // namespace glport::detail
