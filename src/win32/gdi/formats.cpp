#include "gdi/formats.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <mutex>
#include <set>

namespace glport::win32 {
namespace {

struct FormatCache {
    std::mutex mutex;
    std::map<DeviceId, Formats> by_device;
};

/// All that WGL can say about a format.
using Description = std::array<int, 15>;

Description description(const Format& format) noexcept {
    const PixelFormat& f = format.native;
    return {f.red_bits,       f.green_bits,
            f.blue_bits,      f.alpha_bits,
            f.depth_bits,     f.stencil_bits,
            f.accum_bits,     f.samples,
            f.srgb,           format.double_buffered(),
            f.floating_point, f.window,
            f.offscreen,      format.swap_copies,
            f.stereo};
}

Formats number(const Device& device, const std::vector<PixelFormat>& natives) {
    Formats formats;
    // X11 repeats each format for several visuals. The backend lists its favourite first.
    std::set<Description> seen;
    const auto add = [&](const Format& format) {
        if (seen.insert(description(format)).second)
            formats.push_back(format);
    };
    for (const PixelFormat& native : natives)
        add({&device, 0, native, false});
    for (const PixelFormat& native : natives) {
        const bool has_own = device.supports(Capability::single_buffer);
        if (!has_own && native.samples == 0 && native.offscreen)
            add({&device, 0, native, true});
        if (native.window && native.offscreen && native.double_buffered && !native.stereo &&
            device.supports(Capability::separate_read))
            add({&device, 0, native, false, true});
    }

    // Some programs take format 1, or the first that will do, so the ordinary ones come first.
    std::stable_sort(formats.begin(), formats.end(), [](const Format& a, const Format& b) {
        return is_closer(a, b, {.alpha_bits = 8, .stencil_bits = 8});
    });
    int index = 0;
    for (Format& format : formats)
        format.index = ++index;
    return formats;
}

/// A buffer that is missing counts for most, then one that is too small, then bits to spare.
auto distance(const Format& format, const FormatPreference& preference) noexcept {
    const PixelFormat& f = format.native;
    const auto lacks = [](int bits, int wanted) { return wanted > 0 && bits == 0; };
    const auto shortfall = [](int bits, int wanted) { return std::max(wanted - bits, 0); };
    return std::to_array<int>({
        preference.window && !f.window,
        preference.bitmap && !format.draws_to_bitmap(),
        preference.double_buffered && *preference.double_buffered != format.double_buffered(),
        preference.stereo && *preference.stereo != f.stereo,
        preference.swap_copies != format.swap_copies,
        f.floating_point,
        f.samples,
        lacks(f.depth_bits, preference.depth_bits),
        lacks(f.stencil_bits, preference.stencil_bits),
        lacks(f.accum_bits, preference.accum_bits),
        lacks(f.alpha_bits, preference.alpha_bits),
        std::abs(f.red_bits - preference.red_bits),
        shortfall(f.alpha_bits, preference.alpha_bits),
        shortfall(f.depth_bits, preference.depth_bits),
        shortfall(f.stencil_bits, preference.stencil_bits),
        f.stereo,
        f.accum_bits,
        f.depth_bits,
        f.stencil_bits,
        f.alpha_bits,
        !format.double_buffered(),
        f.srgb,
    });
}

} // namespace

const Formats* formats_of(const Result<Device>& device) {
    if (!device)
        return fail<const Formats*>(windows_error(device.error()));
    auto& cache = immortal<FormatCache>();
    const std::lock_guard lock(cache.mutex);
    Formats& formats = cache.by_device[device->id()];
    if (formats.empty()) {
        const auto natives = device->formats();
        if (!natives)
            return fail<const Formats*>(windows_error(natives.error()));
        formats = number(*device, *natives);
    }
    return formats.empty() ? fail<const Formats*>(ERROR_BAD_DRIVER) : &formats;
}

const Format* format_at(const Formats& formats, int index) noexcept {
    return index >= 1 && index <= std::ssize(formats) ? &formats[index - 1] : nullptr;
}

bool is_closer(const Format& a, const Format& b, const FormatPreference& preference) noexcept {
    return distance(a, preference) < distance(b, preference);
}

} // namespace glport::win32
