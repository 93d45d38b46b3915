#pragma once

#include "driver/arb_context.hpp"

#include "glx/api.hpp"
#include "glx/drawable_ids.hpp"
#include "x11/connection.hpp"
#include "x11/error_hooks.hpp"

namespace glport::detail::glx {

class Device final : public ArbDevice {
public:
    static Result<std::unique_ptr<NativeDevice>> open(std::unique_ptr<x11::Connection> connection,
                                                      int screen);
    Device(std::unique_ptr<x11::Connection> its_connection, int screen, std::string version);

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
    bool release() noexcept override;
    Error binding_error() noexcept override;

    [[nodiscard]] bool binds_surfaceless(const ContextOptions& options) const noexcept override;
    [[nodiscard]] DeviceInfo info() const override;

    [[nodiscard]] bool has(const char* extension) const noexcept {
        return has_word(extensions_.c_str(), extension);
    }

    /// Call just before the driver makes a drawable.
    void prepare_drawable_id() const noexcept {
        if (workarounds.has(Workaround::unshared_drawable_buckets))
            drawable_ids.skip_to_free_bucket(display);
    }

    const std::unique_ptr<x11::Connection> connection;
    Display* const display;
    const Api& glx = api();
    DrawableIds drawable_ids;

private:
    Result<void> check_contexts_work();
    [[nodiscard]] std::optional<PixelFormat> format_of(GLXContext context);

    const int screen_;
    const std::string version_;
    const std::string vendor_;
    const std::string extensions_;
};

inline GLXFBConfig config_of(const PixelFormat& format) noexcept {
    return reinterpret_cast<GLXFBConfig>(format.native_config);
}

} // namespace glport::detail::glx
