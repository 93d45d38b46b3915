#pragma once

#include "seam/arb_context.hpp"
#include "wgl/dc.hpp"

namespace glport::detail::wgl {

/// The screen's driver, or the one behind a memory or printer DC.
class Device final : public ArbDevice {
public:
    Device(Extensions its_extensions, HDC off_screen_dc);

    Result<std::vector<PixelFormat>> formats(const FormatRequest* request) override;
    Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                          const NativeWindow& window) override;
    Result<std::unique_ptr<Drawable>> create_offscreen(const PixelFormat& format,
                                                       Size size) override;
    Result<std::unique_ptr<NativeContext>> create_context(const PixelFormat& format,
                                                          const ContextRecipe& recipe) override;
    Result<ForeignObjects> wrap(const NativeBinding& binding) override;

    bool bind(void* context, std::uintptr_t draw, std::uintptr_t read) noexcept override;
    bool release() noexcept override;
    Error binding_error() noexcept override;

    [[nodiscard]] DeviceInfo info() const override;

    [[nodiscard]] bool has(const char* extension) const noexcept {
        return has_word(extensions.names.c_str(), extension);
    }

    const Api& system = api();
    Extensions extensions;

private:
    [[nodiscard]] std::optional<PixelFormat> describe(HDC dc, int index) const;
    [[nodiscard]] std::vector<int> candidates(HDC dc, const FormatRequest* request) const;
    Result<std::unique_ptr<NativeContext>> create_context_on(HDC dc, const ContextRecipe& recipe);

    /// Null for the screen.
    HDC const off_screen_dc_;
};

/// Whether the thread has nothing current afterwards.
bool release_current_context() noexcept;

} // namespace glport::detail::wgl
