#include <glport/device.hpp>

#include "core/api/api_call.hpp"
#include "core/request/context_request.hpp"
#include "core/request/format_choice.hpp"
#include "core/request/surface_request.hpp"
#include "core/state/access.hpp"
#include "core/state/surface_state.hpp"

namespace glport {
using namespace detail;
namespace {

template <class Work>
auto device_call(const char* name, const std::shared_ptr<DeviceState>& device, Work work) noexcept {
    return driver_api_call(name, [&]() -> decltype(work()) {
        if (!device)
            return dead_handle("device");
        return work();
    });
}

template <class Work>
auto format_call(const char* name, const std::shared_ptr<DeviceState>& device,
                 const PixelFormat& format, Work work) noexcept {
    return device_call(name, device, [&]() -> decltype(work(SharedFormat{})) {
        auto known = device->look_up(format);
        if (!known)
            return std::move(known).error();
        return work(*known);
    });
}

} // namespace

DeviceId Device::id() const noexcept {
    return state_ ? state_->id : DeviceId{};
}

Backend Device::backend() const noexcept {
    return state_ ? state_->driver.backend : Backend::automatic;
}

Platform Device::platform() const noexcept {
    return state_ ? state_->platform : Platform::automatic;
}

bool Device::supports(Capability capability) const noexcept {
    if (!state_ || capability < Capability::windows || capability > Capability::color_spaces)
        return false;
    return state_->supports(capability) ? state_->confirms(capability)
                                        : state_->has_format_with(capability);
}

Result<DeviceInfo> Device::info() const noexcept {
    return device_call("Device::info", state_,
                       [&]() -> Result<DeviceInfo> { return state_->native->info(); });
}

Result<std::vector<PixelFormat>> Device::formats() const noexcept {
    return device_call("Device::formats", state_, [&] {
        auto formats = state_->formats(nullptr);
        for (PixelFormat& format : *formats)
            format = *state_->remember(format);
        return formats;
    });
}

Result<PixelFormat> Device::choose_format(const FormatRequest& request) const noexcept {
    return device_call("Device::choose_format", state_,
                       [&] { return detail::choose_format(*state_, request); });
}

Result<Surface> Device::create_window_surface(const PixelFormat& format,
                                              const NativeWindow& window) const noexcept {
    return create_window_surface(format, window, {});
}

Result<Surface> Device::create_window_surface(const PixelFormat& format, const NativeWindow& window,
                                              const SurfaceOptions& options) const noexcept {
    return format_call("Device::create_window_surface", state_, format, [&](const auto& known) {
        return detail::create_window_surface(state_, known, window, options);
    });
}

Result<Surface> Device::create_offscreen(const PixelFormat& format, Size size) const noexcept {
    return create_offscreen(format, size, {});
}

Result<Surface> Device::create_offscreen(const PixelFormat& format, Size size,
                                         const SurfaceOptions& options) const noexcept {
    return format_call("Device::create_offscreen", state_, format, [&](const auto& known) {
        return create_offscreen_surface(state_, known, size, options);
    });
}

Result<Surface> Device::create_bitmap_surface(const PixelFormat& format,
                                              const Bitmap& bitmap) const noexcept {
    return format_call("Device::create_bitmap_surface", state_, format, [&](const auto& known) {
        return detail::create_bitmap_surface(state_, known, bitmap);
    });
}

Result<Context> Device::create_context(const Surface& surface,
                                       const ContextOptions& options) const noexcept {
    return device_call("Device::create_context", state_, [&]() -> Result<Context> {
        SurfaceState* const target = Access::state(surface);
        if (!target)
            return dead_handle("surface");
        if (target->format->device != state_->id)
            return refusal(Errc::device_mismatch,
                           "the surface belongs to device {}, not to device {}; create the context "
                           "on the surface's device",
                           target->format->device.value, state_->id.value);
        return target->with_first_drawable<Context>([&](std::uintptr_t drawable) {
            return detail::create_context(state_, target->format, options, drawable);
        });
    });
}

Result<Context> Device::create_context(const PixelFormat& format,
                                       const ContextOptions& options) const noexcept {
    return format_call("Device::create_context", state_, format, [&](const auto& known) {
        return detail::create_context(state_, known, options, 0);
    });
}

} // namespace glport
