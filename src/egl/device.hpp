#pragma once

#include "egl/display.hpp"
#include "support/attribute_list.hpp"
#include "support/text.hpp"

#include <map>
#include <mutex>

namespace glport::detail::egl {

using Attributes = AttributeList<EGL_NONE>;

/// An EGL display with no window system. x11.cpp and wayland.cpp add theirs.
class Device : public NativeDevice {
public:
    explicit Device(SharedDisplay shared);

    Result<std::vector<PixelFormat>> formats(const FormatRequest* request) override;
    Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                          const NativeWindow& window,
                                                          const SurfaceRecipe& recipe) override;
    Result<std::unique_ptr<NativeDrawable>> create_offscreen(const PixelFormat& format, Size size,
                                                             const SurfaceRecipe& recipe) override;
    Result<std::unique_ptr<NativeContext>> create_context(const PixelFormat& format,
                                                          const ContextRecipe& recipe) override;
    Result<ForeignObjects> wrap(const NativeBinding& binding) override;

    int bind(std::uintptr_t draw, std::uintptr_t read, void* context) override;
    bool release() noexcept final;
    Error binding_error() noexcept final;

    [[nodiscard]] int min_swap_interval(const PixelFormat& format) const override;
    [[nodiscard]] int max_swap_interval(const PixelFormat& format) const override;
    [[nodiscard]] DeviceInfo info() const override;

    /// Errc::device_lost once the display server is gone.
    virtual Result<void> status() noexcept { return {}; }
    /// As egl::failure, but a display server that is gone is the better reason.
    Error explain(const char* call) noexcept;

    [[nodiscard]] bool has(const char* extension) const noexcept {
        return has_word(extensions_.c_str(), extension);
    }
    [[nodiscard]] EGLint attribute(EGLConfig config, EGLint name) const noexcept;

    /// Errc::backend_unavailable unless some config is fit for some API (G16).
    static Result<std::unique_ptr<NativeDevice>> if_usable(std::unique_ptr<Device> device);

    const Api& egl = api();
    EGLDisplay const display;

protected:
    /// Declares what comes with windows.
    void declare_windows();
    /// Sets which kinds of surface a format is fit for, from its EGL_SURFACE_TYPE.
    virtual void set_uses(PixelFormat& format, EGLint surface_types) const noexcept;
    void close_display() noexcept;

    /// Formats with this visual come first.
    std::uintptr_t default_visual = 0;
    /// For Workaround::add_argb_formats, or 0.
    std::uintptr_t alpha_visual = 0;

private:
    [[nodiscard]] bool has_configs_for(EGLint api_bit) const noexcept;
    Result<void> check_priority(EGLContext context, Priority wanted) const noexcept;
    /// Whether the driver makes an sRGB surface with this format's config, which EGL does not say.
    bool makes_srgb(const PixelFormat& twin);
    [[nodiscard]] PixelFormat describe(EGLConfig config) const noexcept;
    [[nodiscard]] bool has_srgb_twin(const PixelFormat& format) const noexcept;
    [[nodiscard]] std::optional<PixelFormat> format_of(const NativeBinding& binding) const noexcept;
    Result<Attributes> context_attributes(const ContextOptions& options) const;

    SharedDisplay shared_;
    const std::string extensions_;
    const std::string version_;
    const bool egl_1_5_;
    std::mutex srgb_mutex_;
    std::map<std::uintptr_t, bool> makes_srgb_;
};

inline EGLConfig config_of(const PixelFormat& format) noexcept {
    return reinterpret_cast<EGLConfig>(format.native_config);
}

// One for each platform.
Result<std::unique_ptr<NativeDevice>> open_headless(const DeviceOptions& options);
Result<std::unique_ptr<NativeDevice>> open_x11(const DeviceOptions& options);
Result<std::unique_ptr<NativeDevice>> open_wayland(const DeviceOptions& options);

bool can_list_gpus() noexcept;
Result<std::vector<Gpu>> list_gpus();

} // namespace glport::detail::egl
