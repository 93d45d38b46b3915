/// \file
/// Devices, which make formats, surfaces and contexts.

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

/// Which driver and display Device::open is to use. The defaults take the best that works.
struct DeviceOptions {
    /// If automatic, GLPORT_BACKEND decides, and then the display. A named backend or platform
    /// never falls back to another.
    Backend backend = Backend::automatic;
    Platform platform = Platform::automatic; ///< The window system, or none.
    /// In place of DISPLAY or WAYLAND_DISPLAY. Needs `platform`.
    std::string display_name;
    /// Needs `platform`. Wayland: the wl_display of your windows, which must outlive the device and
    /// its objects. X11: a Display whose server glport connects to on its own. Windows: a memory or
    /// printer DC whose pixel formats the device offers, which must outlive the device.
    void* native_display = nullptr;
    /// Opens a headless device on the GPU with this Gpu::index.
    std::optional<int> gpu;
    /// Opens a headless device on the GPU with this node, such as /dev/dri/renderD128.
    std::string drm_node;
    /// Held until the device and all its objects are gone: the owner of `native_display`, say.
    std::shared_ptr<void> keep_alive;
    /// An xcb_connection_t, in place of `native_display`, whose server glport connects to on its
    /// own. It implies Platform::x11, and is used only during the call.
    void* xcb_connection = nullptr;
    int xcb_screen = 0; ///< The screen of the windows on that connection.
};

/// What a device runs on, with the native handles that other libraries ask for.
struct DeviceInfo {
    Backend backend = Backend::automatic;    ///< The backend in use.
    Platform platform = Platform::automatic; ///< The window system in use.
    std::string vendor;                      ///< Of the WGL, GLX or EGL implementation.
    std::string version;                     ///< Of that implementation, and not of GL.
    std::string extensions;                  ///< WGL, GLX or EGL extensions, separated by spaces.
    /// The Display or wl_display that the driver uses, or the DC that the device was opened with.
    void* native_display = nullptr;
    void* egl_display = nullptr;            ///< The EGLDisplay, or null on another backend.
    std::vector<ColorSpace> color_spaces{}; ///< Those that the driver lists, besides sRGB.
};

/// One connection to a driver. Its surfaces and contexts keep it open, so drop them in any order.
///
/// Any thread may call any member, at the same time as others. Each call on an empty or moved-from
/// handle fails with invalid_handle, or returns an empty value. Each call that creates something
/// may also fail with out_of_memory, device_lost or driver_error.
class Device {
public:
    /// An empty handle. open() makes the others.
    Device() noexcept = default;
    /// Takes the device, and leaves the other handle empty.
    Device(Device&&) noexcept = default;
    /// Drops this handle's device, and takes the other's.
    Device& operator=(Device&&) noexcept = default;

    /// Connects to a driver. There is nothing to initialise first.
    /// Errors: invalid_argument, backend_unavailable (with what was tried, and why each failed).
    GLPORT_API static Result<Device> open(const DeviceOptions& options = {}) noexcept;

    /// Whether the handle has a device.
    explicit operator bool() const noexcept { return state_ != nullptr; }
    /// The device's id, which each of its formats carries.
    [[nodiscard]] GLPORT_API DeviceId id() const noexcept;
    /// The backend in use.
    [[nodiscard]] GLPORT_API Backend backend() const noexcept;
    /// The window system in use.
    [[nodiscard]] GLPORT_API Platform platform() const noexcept;
    /// The driver's strings and native handles.
    GLPORT_API Result<DeviceInfo> info() const noexcept;
    /// Whether the device has an optional feature.
    [[nodiscard]] GLPORT_API bool supports(Capability capability) const noexcept;

    /// Every RGBA format, in an order that stays the same for the device.
    GLPORT_API Result<std::vector<PixelFormat>> formats() const noexcept;

    /// The format that meets the request with least to spare.
    /// Errors: invalid_argument, unsupported_format (naming what could not be met).
    GLPORT_API Result<PixelFormat> choose_format(const FormatRequest& request = {}) const noexcept;

    /// A surface on a window that the caller owns.
    /// Errors: invalid_argument, device_mismatch, unsupported (another platform's window),
    /// unsupported_format, surface_lost (no such window).
    GLPORT_API Result<Surface> create_window_surface(const PixelFormat& format,
                                                     const NativeWindow& window) const noexcept;

    /// The same with options. Errors: also unsupported (a missing capability or colour space).
    GLPORT_API Result<Surface> create_window_surface(const PixelFormat& format,
                                                     const NativeWindow& window,
                                                     const SurfaceOptions& options) const noexcept;

    /// A surface that is never shown. Read it with glReadPixels.
    /// Errors: invalid_argument (see max_surface_side), device_mismatch, unsupported_format.
    GLPORT_API Result<Surface> create_offscreen(const PixelFormat& format,
                                                Size size) const noexcept;

    /// The same with options. Errors: also unsupported (a missing capability or colour space).
    GLPORT_API Result<Surface> create_offscreen(const PixelFormat& format, Size size,
                                                const SurfaceOptions& options) const noexcept;

    /// A surface whose pixels are kept in the caller's memory, as Bitmap describes.
    /// Errors: invalid_argument, device_mismatch, unsupported_format (monochrome or multisampled).
    GLPORT_API Result<Surface> create_bitmap_surface(const PixelFormat& format,
                                                     const Bitmap& bitmap) const noexcept;

    /// A context for every surface with this one's format. It starts out current nowhere.
    /// Errors: invalid_argument, device_mismatch, unsupported, unsupported_version.
    GLPORT_API Result<Context> create_context(const Surface& surface,
                                              const ContextOptions& options = {}) const noexcept;
    /// A context for every surface with this format, with the same errors.
    GLPORT_API Result<Context> create_context(const PixelFormat& format,
                                              const ContextOptions& options = {}) const noexcept;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::DeviceState> state_;
};

} // namespace glport
