#include "driver/errors.hpp"
#include "wgl/device.hpp"
#include "wgl/transparency.hpp"

#include <GL/gl.h>

namespace glport::detail::wgl {
namespace {

/// A window, or a DC that the caller owns.
class WindowTarget final : public WindowDrawable {
public:
    explicit WindowTarget(const Device& device) noexcept : device_(device) {}

    Result<void> open(const PixelFormat& format, HWND window, HDC dc) {
        if (!dc) {
            if (auto got = own_dc_.open([&](ScopedDc& own) { return own.open(window); }); !got)
                return got;
            dc = own_dc_.get();
        }
        refer_to(dc);
        return set_format(dc, format.id);
    }

    void refer_to(HDC dc) {
        handle = reinterpret_cast<std::uintptr_t>(dc);
        window_ = WindowFromDC(dc);
        first_size = *measure({});
    }

    Result<Size> measure(Size /*told*/) override {
        if (RECT client; window_ && GetClientRect(window_, &client))
            return Size{client.right, client.bottom};
        if (window_ || GetObjectType(dc()) == 0)
            return window_gone(ERROR_INVALID_WINDOW_HANDLE);
        return size_of(dc());
    }

    Result<void> swap(std::span<const Rect> /*damage*/) override {
        if (window_ && !IsWindow(window_))
            return window_gone(ERROR_INVALID_WINDOW_HANDLE);
        // A bitmap has no back buffer, and the core has flushed.
        if (!window_ && is_off_screen(dc())) {
            glFinish();
            return {};
        }
        const Extensions& wgl = device_.extensions;
        if (interval_ && device_.workarounds.has(Workaround::swap_interval_at_each_swap) &&
            wgl.get_swap_interval && wgl.get_swap_interval() != *interval_)
            wgl.swap_interval(*interval_);
        if (device_.system.SwapBuffers(dc()))
            return {};
        Error error = failure("SwapBuffers");
        // A window that is being destroyed loses its DC first.
        return window_ && WindowFromDC(dc()) != window_ ? window_gone(error.native_code) : error;
    }

    Result<void> swap_to_measure() override { return swap({}); }

    Result<void> set_swap_interval(int interval) override {
        if (!device_.extensions.swap_interval(interval))
            return failure("wglSwapIntervalEXT");
        interval_ = interval;
        return {};
    }

private:
    [[nodiscard]] HDC dc() const noexcept { return reinterpret_cast<HDC>(handle); }

    const Device& device_;
    HWND window_ = nullptr;
    KeptDc own_dc_;
    std::optional<int> interval_;
};

class Pbuffer final : public NativeDrawable {
public:
    explicit Pbuffer(const Device& device) noexcept
        : extensions_(device.extensions),
          needs_owner_(device.workarounds.has(Workaround::pbuffers_on_owner_thread)) {}
    ~Pbuffer() override {
        if (needs_owner_)
            on_owner_thread([this] { destroy(); });
        else
            destroy();
    }

    Result<void> open(const PixelFormat& format, Size size, const SurfaceRecipe& recipe) {
        AttributeList<0> attributes;
        if (auto added = attributes.add(recipe.attributes); !added)
            return added;
        const auto make = [&] { return create(format, size, attributes.data()); };
        return needs_owner_ ? make_on_owner_thread(make) : make();
    }

private:
    Result<void> create(const PixelFormat& format, Size size, const int* attributes) {
        ScopedDc screen;
        if (auto got = screen.open(nullptr); !got)
            return got;
        pbuffer_ = extensions_.create_pbuffer(screen.get(), format.id, size.width, size.height,
                                              attributes);
        if (!pbuffer_)
            return failure("wglCreatePbufferARB");
        handle = reinterpret_cast<std::uintptr_t>(extensions_.get_pbuffer_dc(pbuffer_));
        return handle != 0 ? Result<void>() : failure("wglGetPbufferDCARB");
    }

    void destroy() noexcept {
        if (handle != 0)
            extensions_.release_pbuffer_dc(pbuffer_, reinterpret_cast<HDC>(handle));
        if (pbuffer_)
            extensions_.destroy_pbuffer(pbuffer_);
    }

    const Extensions& extensions_;
    const bool needs_owner_;
    HANDLE pbuffer_ = nullptr;
};

/// Stands in for a pbuffer where the format has none.
class HiddenPixel final : public NativeDrawable {
public:
    /// `bitmap_bits` is 0 for a window.
    Result<void> open(const PixelFormat& format, int bitmap_bits) {
        return dc_.open([&](ScopedDc& dc) {
            auto made = bitmap_bits != 0 ? dc.open_bitmap(bitmap_bits) : dc.open_hidden_window();
            handle = reinterpret_cast<std::uintptr_t>(dc.get());
            return made ? set_format(dc.get(), format.id) : made;
        });
    }

private:
    KeptDc dc_;
};

} // namespace

Result<std::unique_ptr<WindowDrawable>> Device::create_window(const PixelFormat& format,
                                                              const NativeWindow& window,
                                                              const SurfaceRecipe& recipe) {
    if (window.kind != NativeWindow::Kind::hwnd && window.kind != NativeWindow::Kind::hdc)
        return wrong_window_kind(Platform::win32);
    const bool is_dc = window.kind == NativeWindow::Kind::hdc;
    HWND hwnd = is_dc ? nullptr : reinterpret_cast<HWND>(window.handle);
    HDC dc = is_dc ? reinterpret_cast<HDC>(window.handle) : nullptr;
    if (is_dc ? GetObjectType(dc) == 0 : !IsWindow(hwnd))
        return window_gone(ERROR_INVALID_HANDLE);
    const bool off_screen = is_dc && is_off_screen(dc);
    if (off_screen)
        if (auto colour = refuse_monochrome(dc); !colour)
            return std::move(colour).error();
    if (off_screen != (off_screen_dc_ != nullptr))
        return refusal(Errc::device_mismatch,
                       "windows, and memory or printer DCs, have different drivers; for the latter "
                       "open a device with the DC as DeviceOptions::native_display");
    if (!recipe.attributes.empty())
        return refusal(Errc::unsupported,
                       "WGL takes native_attributes for offscreen surfaces only");
    auto target = opened<WindowDrawable>(std::make_unique<WindowTarget>(*this), format, hwnd, dc);
    if (target && window.transparent)
        if (auto made = make_transparent(is_dc ? WindowFromDC(dc) : hwnd); !made)
            return std::move(made).error();
    return target;
}

Result<std::unique_ptr<NativeDrawable>>
Device::create_offscreen(const PixelFormat& format, Size size, const SurfaceRecipe& recipe) {
    if (format.offscreen)
        return opened<NativeDrawable>(std::make_unique<Pbuffer>(*this), format, size, recipe);
    return opened<NativeDrawable>(std::make_unique<HiddenPixel>(), format,
                                  off_screen_dc_ ? bits_per_pixel(off_screen_dc_) : 0);
}

Result<ForeignObjects> Device::wrap(const NativeBinding& binding) {
    HDC dc = reinterpret_cast<HDC>(binding.draw);
    const auto format = is_off_screen(dc) == (off_screen_dc_ != nullptr)
                            ? describe(dc, GetPixelFormat(dc))
                            : std::nullopt;
    if (!format)
        return foreign_format_unknown();
    auto target = std::make_unique<WindowTarget>(*this);
    target->refer_to(dc);
    return ForeignObjects{*format, std::move(target)};
}

} // namespace glport::detail::wgl
