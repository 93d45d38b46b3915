#pragma once

#include "driver/arb_context.hpp"
#include "wgl/dc.hpp"

#include <map>
#include <mutex>

namespace glport::detail::wgl {

/// The screen's driver, or the one behind a memory or printer DC.
class Device final : public ArbDevice {
public:
    Device(Extensions its_extensions, HDC off_screen_dc);

    Result<std::vector<PixelFormat>> formats(const FormatRequest* request) override;
    Result<std::unique_ptr<WindowDrawable>> create_window(const PixelFormat& format,
                                                          const NativeWindow& window,
                                                          const SurfaceRecipe& recipe) override;
    Result<std::unique_ptr<NativeDrawable>> create_offscreen(const PixelFormat& format, Size size,
                                                             const SurfaceRecipe& recipe) override;
    Result<std::unique_ptr<NativeContext>> create_context(const PixelFormat& format,
                                                          const ContextRecipe& recipe) override;
    Result<ForeignObjects> wrap(const NativeBinding& binding) override;

    int bind(std::uintptr_t draw, std::uintptr_t read, void* context) noexcept override;
    bool release() noexcept override;
    Error binding_error() noexcept override;

    [[nodiscard]] DeviceInfo info() const override;

    [[nodiscard]] bool has(const char* extension) const noexcept {
        return has_word(extensions.names.c_str(), extension);
    }

    const Api& system = api();
    Extensions extensions;

private:
    class Context;

    [[nodiscard]] std::optional<PixelFormat> describe(HDC dc, int index) const;
    [[nodiscard]] std::vector<int> candidates(HDC dc, const FormatRequest* request) const;
    Result<std::unique_ptr<NativeContext>> create_context_on(HDC dc, const ContextRecipe& recipe);
    Result<std::unique_ptr<NativeContext>> create_native(HDC dc, const ContextOptions& options,
                                                         void* share);

    /// Null for the screen.
    HDC const off_screen_dc_;

    /// For each context, the member of its share group that is never current. Recursive because a
    /// context that is deleted takes itself out.
    std::recursive_mutex share_roots_mutex_;
    std::map<void*, std::shared_ptr<NativeContext>> share_roots_;
};

/// Whether the thread has nothing current afterwards.
bool release_current_context() noexcept;

} // namespace glport::detail::wgl
