#pragma once

#include <glport/device.hpp>

#include <optional>
#include <vector>

namespace glport::win32 {

/// A Windows pixel format. Each one lives as long as the process, so its address identifies it.
struct Format {
    const Device* device = nullptr;
    int index = 0; ///< From 1.
    PixelFormat native;
    /// Single-buffered to the program, on a device where every format has a back buffer.
    bool hides_back_buffer = false;
    /// PFD_SWAP_COPY: a swap leaves the back buffer as it was.
    bool swap_copies = false;

    [[nodiscard]] bool double_buffered() const noexcept {
        return native.double_buffered && !hides_back_buffer;
    }
    [[nodiscard]] bool draws_to_bitmap() const noexcept {
        return native.offscreen && native.samples == 0 && !native.floating_point &&
               !double_buffered();
    }
    /// With alpha, as Windows drivers count.
    [[nodiscard]] int color_bits() const noexcept {
        return native.red_bits + native.green_bits + native.blue_bits + native.alpha_bits;
    }
};

using Formats = std::vector<Format>;

/// The formats of a device that is never destroyed. Null, with the last error set, if it has none.
const Formats* formats_of(const Result<Device>& device);

/// Null if there is no such index.
const Format* format_at(const Formats& formats, int index) noexcept;

/// What a program would like best. No part of it is a requirement.
struct FormatPreference {
    bool window = true;
    bool bitmap = false;
    std::optional<bool> double_buffered;
    std::optional<bool> stereo;
    bool swap_copies = false;
    int red_bits = 8;
    int alpha_bits = 0;
    int depth_bits = 24;
    int stencil_bits = 0;
    int accum_bits = 0;
};

/// Whether `a` is nearer to the preference than `b`.
bool is_closer(const Format& a, const Format& b, const FormatPreference& preference) noexcept;

} // namespace glport::win32
