#pragma once

// The habits of drivers that glport works around. workarounds.cpp says for which drivers each is
// on, and what breaks without it. Other code asks for the name, never for the vendor.

#include <glport/device.hpp>

#include <cstdint>
#include <string_view>
#include <vector>

namespace glport::detail {

enum class Workaround {
    unshared_drawable_buckets,
    swap_after_resize,
    draw_to_back_left,
    query_size_after_resize,
    new_surface_after_resize,
    use_default_visual,
    windows_on_default_server_only,
    release_before_destroy,
    swap_interval_after_swap,
    present_through_copy,
    opaque_by_region,
    acquire_before_copy,
    no_multisampled_windows,
    add_argb_formats,
    try_gles_before_declaring,
    try_multisampled_pbuffers,
    share_through_spare_context,
    retry_failed_bind,
    pbuffers_on_owner_thread,
    plain_bind_before_read_bind,
    swap_interval_at_each_swap,
    no_single_buffered_rgba8_pbuffers,
};

class Workarounds {
public:
    Workarounds() = default;
    /// Some drivers give their name only through a context. Without one, theirs are off.
    explicit Workarounds(const DeviceInfo& device, const ContextInfo& context = {},
                         std::string_view mesa_driver = {});

    [[nodiscard]] bool has(Workaround workaround) const noexcept {
        return (bits_ >> static_cast<unsigned>(workaround) & 1U) != 0;
    }
    [[nodiscard]] std::vector<WorkaroundInfo> describe() const;

private:
    std::uint32_t bits_ = 0;
};

} // namespace glport::detail
