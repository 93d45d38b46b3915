#pragma once

#include <glport/backend.hpp>
#include <glport/bitmap.hpp>
#include <glport/capability.hpp>
#include <glport/context.hpp>
#include <glport/format.hpp>
#include <glport/surface.hpp>

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glport {

struct DeviceOptions {
    /// If automatic, GLPORT_BACKEND decides, and then the display. A named backend or platform
    /// never falls back to another.
    Backend backend = Backend::automatic;
    Platform platform = Platform::automatic;
    /// In place of DISPLAY or WAYLAND_DISPLAY. Needs `platform`.
    std::string display_name;
    /// Needs `platform`. Wayland: the wl_display of your windows, which must outlive the device and
    /// its objects. X11: a Display whose server glport connects to on its own. Windows: a memory or
    /// printer DC whose pixel formats the device offers, which must outlive the device.
    void* native_display = nullptr;
    /// A headless device on this GPU of list_gpus(), or on the one with this DRM node.
    std::optional<int> gpu;
    std::string drm_node;
    /// Held until the device and all its objects are gone: the owner of `native_display`, say.
    std::shared_ptr<void> keep_alive;
};

struct DeviceInfo {
    Backend backend = Backend::automatic;
    Platform platform = Platform::automatic;
    std::string vendor;     ///< Of the WGL, GLX or EGL implementation.
    std::string version;    ///< Likewise.
    std::string extensions; ///< WGL, GLX or EGL extensions, separated by spaces.
    /// The Display or wl_display that the driver uses, or the DC that the device was opened with.
    void* native_display = nullptr;
    void* egl_display = nullptr;
};

/// One connection to a driver. Its surfaces and contexts keep it open, so drop them in any order.
///
/// Any thread may call any member, at the same time as others. Each call on an empty or moved-from
/// handle fails with invalid_handle, or returns an empty value. Each call that creates something
/// may also fail with out_of_memory, device_lost or driver_error.
class Device {
public:
    Device() noexcept = default;
    Device(Device&&) noexcept = default;
    Device& operator=(Device&&) noexcept = default;

    /// Errors: invalid_argument, backend_unavailable (with what was tried, and why each failed).
    GLPORT_API static Result<Device> open(const DeviceOptions& options = {}) noexcept;

    explicit operator bool() const noexcept { return state_ != nullptr; }
    [[nodiscard]] GLPORT_API DeviceId id() const noexcept;
    [[nodiscard]] GLPORT_API Backend backend() const noexcept;
    [[nodiscard]] GLPORT_API Platform platform() const noexcept;
    GLPORT_API Result<DeviceInfo> info() const noexcept;
    [[nodiscard]] GLPORT_API bool supports(Capability capability) const noexcept;

    /// Every RGBA format, in an order that stays the same for the device.
    GLPORT_API Result<std::vector<PixelFormat>> formats() const noexcept;

    /// Errors: invalid_argument, unsupported_format (naming what could not be met).
    GLPORT_API Result<PixelFormat> choose_format(const FormatRequest& request = {}) const noexcept;

    /// Errors: invalid_argument, device_mismatch, unsupported (another platform's window),
    /// unsupported_format, surface_lost (no such window).
    GLPORT_API Result<Surface> create_window_surface(const PixelFormat& format,
                                                     const NativeWindow& window) const noexcept;

    /// Errors: invalid_argument (see max_surface_side), device_mismatch, unsupported_format.
    GLPORT_API Result<Surface> create_offscreen(const PixelFormat& format,
                                                Size size) const noexcept;

    /// Errors: invalid_argument, device_mismatch, unsupported_format (monochrome or multisampled).
    GLPORT_API Result<Surface> create_bitmap_surface(const PixelFormat& format,
                                                     const Bitmap& bitmap) const noexcept;

    /// A context for every surface with this one's format. It starts out current nowhere.
    /// Errors: invalid_argument, device_mismatch, unsupported, unsupported_version.
    GLPORT_API Result<Context> create_context(const Surface& surface,
                                              const ContextOptions& options = {}) const noexcept;
    GLPORT_API Result<Context> create_context(const PixelFormat& format,
                                              const ContextOptions& options = {}) const noexcept;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::DeviceState> state_;
};

} // namespace glport
