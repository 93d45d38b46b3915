#pragma once

#include "egl/device.hpp"

namespace glport::detail::egl {

/// All that a window's EGLSurfaces are made from.
struct WindowRecipe {
    PixelFormat format;
    SurfaceRecipe surface;
    bool transparent = false;
};

/// An EGLSurface that can be swapped. As it stands it owns nothing, which suits an adopted one.
class Swappable : public WindowDrawable {
public:
    explicit Swappable(Device& device) noexcept : device_(device) {}

    Result<Size> measure(Size told) override;
    Result<void> swap(std::span<const Rect> damage) override;
    Result<void> set_swap_interval(int interval) override;
    Result<int> buffer_age() override;

protected:
    [[nodiscard]] EGLSurface surface() const noexcept {
        return reinterpret_cast<EGLSurface>(handle);
    }
    /// `opaque` is for Wayland alone: NVIDIA lists EGL_EXT_present_opaque on X11, and refuses it.
    Result<void> create_surface(const WindowRecipe& recipe, void* native_window,
                                bool opaque = false);
    void destroy_surface() noexcept;

    Device& device_;
};

} // namespace glport::detail::egl
