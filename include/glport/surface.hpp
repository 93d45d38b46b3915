/// \file
/// Surfaces, which contexts draw to.

#pragma once

#include <glport/color.hpp>
#include <glport/context.hpp>
#include <glport/format.hpp>
#include <glport/geometry.hpp>
#include <glport/result.hpp>
#include <glport/window.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace glport {

/// What is rarely needed of a window or offscreen surface.
struct SurfaceOptions {
    ColorSpace color_space = ColorSpace::srgb; ///< That, or one of DeviceInfo::color_spaces.
    NativeAttributes native_attributes{}; ///< More for the driver's call that makes the surface.
};

/// What a context draws to: a window, an offscreen buffer or a bitmap. Windows calls it an HDC.
///
/// Any thread may call any member, at the same time as others, destroy() included. Only moving or
/// dropping the handle needs the handle to itself. Each call on an empty, moved-from or destroyed
/// handle fails with invalid_handle, or returns an empty value.
class Surface {
public:
    /// An empty handle. A Device makes the others.
    Surface() noexcept = default;
    /// Takes the surface, and leaves `other` empty.
    Surface(Surface&& other) noexcept : state_(std::exchange(other.state_, nullptr)) {}
    /// Drops this handle's surface as the destructor does, and takes that of `other`.
    Surface& operator=(Surface&& other) noexcept {
        Surface former(std::move(other));
        std::swap(state_, former.state_);
        return *this;
    }
    /// A surface that is still current somewhere is freed when the last thread lets go of it.
    GLPORT_API ~Surface();

    /// Whether the handle has a surface.
    explicit operator bool() const noexcept { return static_cast<bool>(id()); }
    /// The surface's id, to compare with current_surface().
    [[nodiscard]] GLPORT_API SurfaceId id() const noexcept;
    /// The format that the surface was made with.
    [[nodiscard]] GLPORT_API PixelFormat format() const noexcept;

    /// The size of the next frame. Asking is cheap, except over a network, where it waits for the X
    /// server. If it has changed and the surface is current here, the driver takes it up now, so
    /// ask before you draw. Errors: surface_lost, device_lost.
    GLPORT_API Result<Size> size() const noexcept;

    /// Window: say that the window has a new size. X11 and Windows surfaces measure their window,
    /// so only Wayland uses the argument. Offscreen: replace the buffer, whose contents are lost.
    /// Errors: invalid_argument, surface_lost, surface_busy (an offscreen surface that is current
    /// on another thread), unsupported (a bitmap), out_of_memory.
    GLPORT_API Result<void> resize(Size size) const noexcept;

    /// Window: present the back buffer. Offscreen and bitmap: as flush(); the contents stay.
    /// It is fastest on the thread that draws to the surface. Elsewhere it presents what was last
    /// flushed, and fails with surface_busy while another thread is bound to the surface.
    /// Errors: surface_lost, context_lost, device_lost, surface_busy.
    GLPORT_API Result<void> swap() const noexcept;

    /// As swap(), with a promise that only these rectangles changed; none means all.
    /// Errors: those of swap(), invalid_argument, unsupported.
    GLPORT_API Result<void> swap_with_damage(const Rect* damage, std::size_t count) const noexcept;

    /// Flushes this thread's context, and brings a bitmap's pixels up to date.
    /// Errors: not_current unless this is the thread's draw surface, context_lost.
    GLPORT_API Result<void> flush() const noexcept;

    /// How many refreshes each swap of this window waits for; 1 at first. A negative interval is
    /// adaptive: a late frame does not wait. Needs no current context.
    /// Errors: unsupported (also beyond the driver's range, and for other kinds of surface).
    GLPORT_API Result<void> set_swap_interval(int interval) const noexcept;
    /// The interval that was last set, or 1 if none was.
    GLPORT_API Result<int> swap_interval() const noexcept;

    /// How many swaps ago the back buffer was drawn; 0 if its contents are unknown.
    /// Errors: unsupported, not_current unless this is the thread's draw surface.
    GLPORT_API Result<int> buffer_age() const noexcept;

    /// When contexts of this API encode what they write to the surface. Drivers misreport that, and
    /// some encode for formats that are not PixelFormat::srgb, so this draws a pixel on a scratch
    /// surface and reads it back. It needs no binding, and leaves the thread's as it was.
    /// Errors: those of Device::create_context.
    GLPORT_API Result<SrgbEncoding> srgb_encoding(Api api = Api::opengl) const noexcept;

    /// A link through which the window's owner reports changes. Inert for other kinds of surface.
    [[nodiscard]] GLPORT_API WindowLink window_link() const noexcept;

    /// The GLXDrawable, EGLSurface or HDC that this thread draws to, or else the first one.
    /// A resize may replace it.
    [[nodiscard]] GLPORT_API std::uintptr_t native_handle() const noexcept;

    /// Frees the surface now. Its window or bitmap stays the caller's.
    /// Errors: surface_busy while a context is current on it, on any thread.
    GLPORT_API Result<void> destroy() noexcept;

private:
    friend struct detail::Access;
    detail::SurfaceState* state_ = nullptr;
};

} // namespace glport
