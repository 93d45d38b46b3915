#include "core/request/surface_request.hpp"

#include "core/pixels/bitmap_memory.hpp"
#include "core/state/surface_state.hpp"

#include <algorithm>

namespace glport::detail {
namespace {

Error unfit(const PixelFormat& format, const char* kind) {
    return refusal(Errc::unsupported_format,
                   "{} is not fit for {} surfaces; choose one with "
                   "FormatUse::{}",
                   to_string(format), kind, kind);
}

Result<Surface> create_buffered(const std::shared_ptr<DeviceState>& device,
                                const SharedFormat& format, Size size,
                                std::unique_ptr<BitmapMemory> bitmap) {
    if (!format->offscreen)
        return unfit(*format, "offscreen");
    auto drawable = device->native->create_offscreen(*format, size);
    if (!drawable)
        return std::move(drawable).error();
    auto state = std::make_shared<SurfaceState>(
        device, format, bitmap ? SurfaceKind::bitmap : SurfaceKind::offscreen, size);
    state->bitmap = std::move(bitmap);
    return SurfaceState::publish(std::move(state), *std::move(drawable));
}

} // namespace

Result<void> check_size(Size size, int format_samples) noexcept {
    if (std::min(size.width, size.height) < 1 ||
        std::max(size.width, size.height) > max_surface_side)
        return refusal(Errc::invalid_argument,
                       "the size is {} x {}; each side must be from 1 to {} pixels", size.width,
                       size.height, max_surface_side);
    const int samples = std::max(format_samples, 1);
    if (static_cast<long long>(size.width) * size.height * samples > max_surface_samples)
        return refusal(
            Errc::invalid_argument,
            "a size of {} x {} with {} sample(s) a pixel is beyond the limit of {} samples",
            size.width, size.height, samples, max_surface_samples);
    return {};
}

Result<Surface> create_window_surface(const std::shared_ptr<DeviceState>& device,
                                      const SharedFormat& format, const NativeWindow& window) {
    if (window.kind == NativeWindow::Kind::none || window.handle == 0)
        return refusal(Errc::invalid_argument, "the native window is empty or null");
    auto valid = device->require(Capability::windows);
    if (valid && window.kind == NativeWindow::Kind::wayland &&
        device->platform == Platform::wayland)
        valid = check_size(window.size);
    if (!valid)
        return std::move(valid).error();
    if (!format->window)
        return unfit(*format, "window");

    auto drawable = device->native->create_window(*format, window);
    if (!drawable)
        return std::move(drawable).error();
    // Drivers allocate at the first bind, and not all survive a failure. A window may have no area.
    const Size size = (*drawable)->first_size;
    if (valid = check_size({std::max(size.width, 1), std::max(size.height, 1)}); !valid)
        return std::move(valid).error();
    auto state = std::make_shared<SurfaceState>(device, format, SurfaceKind::window, size);
    state->window_is_alive = window.is_alive;
    return SurfaceState::publish(std::move(state), *std::move(drawable));
}

Result<Surface> create_offscreen_surface(const std::shared_ptr<DeviceState>& device,
                                         const SharedFormat& format, Size size) {
    if (auto valid = check_size(size, format->samples); !valid)
        return std::move(valid).error();
    return create_buffered(device, format, size, nullptr);
}

Result<Surface> create_bitmap_surface(const std::shared_ptr<DeviceState>& device,
                                      const SharedFormat& format, const Bitmap& bitmap) {
    if (auto valid = check_size(bitmap.size, format->samples); !valid)
        return std::move(valid).error();
    auto memory = BitmapMemory::create(bitmap);
    if (!memory)
        return std::move(memory).error();
    if (format->samples > 0)
        return refusal(Errc::unsupported_format,
                       "{} is multisampled, which a bitmap cannot be; choose one with no samples",
                       to_string(*format));
    return create_buffered(device, format, bitmap.size, *std::move(memory));
}

} // namespace glport::detail
