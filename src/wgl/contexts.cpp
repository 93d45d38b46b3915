#include "driver/errors.hpp"
#include "wgl/device.hpp"

namespace glport::detail::wgl {
namespace {

Error context_refused(const ContextOptions& options, bool sharing) noexcept {
    constexpr DWORD incompatible_dcs = 0x2054, invalid_version = 0x2095, invalid_profile = 0x2096;
    const DWORD code = last_error();
    Error error = failure("wglCreateContextAttribsARB");
    if (sharing && (code == ERROR_INVALID_OPERATION || code == incompatible_dcs))
        return native_error(Errc::driver_error, error.native_code,
                            "the driver would not share with that context; give both the same "
                            "format, and release it if it is an adopted one on another thread");
    // Wine gives other codes, or none, for a version that it lacks.
    if (code == invalid_version || code == invalid_profile ||
        (error.code == Errc::driver_error && options.version > Version{1, 0}))
        return version_refused(options, error.native_code);
    return error;
}

} // namespace

class Device::Context final : public NativeContext {
public:
    explicit Context(Device& device) noexcept : device_(device) {}
    ~Context() override {
        if (!handle)
            return;
        const std::lock_guard lock(device_.share_roots_mutex_);
        const auto share_root = device_.share_roots_.extract(handle);
        api().wglDeleteContext(static_cast<HGLRC>(handle));
    }

private:
    Device& device_;
};

Result<std::unique_ptr<NativeContext>> Device::create_context(const PixelFormat& format,
                                                              const ContextRecipe& recipe) {
    if (recipe.drawable != 0)
        return create_context_on(reinterpret_cast<HDC>(recipe.drawable), recipe);
    // A context can only be made on a DC that has its format.
    if (format.offscreen) {
        const auto pbuffer = create_offscreen(format, {1, 1}, {});
        if (!pbuffer)
            return pbuffer.error();
        return create_context_on(reinterpret_cast<HDC>((*pbuffer)->handle), recipe);
    }
    ScopedDc dc;
    auto ready =
        off_screen_dc_ ? dc.open_bitmap(bits_per_pixel(off_screen_dc_)) : dc.open_hidden_window();
    if (ready)
        ready = set_format(dc.get(), format.id);
    if (!ready)
        return std::move(ready).error();
    return create_context_on(dc.get(), recipe);
}

// Windows drivers refuse to share with a context that is current on another thread. So each share
// group starts with a spare member that is never current, and later ones share with that (G9).
Result<std::unique_ptr<NativeContext>> Device::create_context_on(HDC dc,
                                                                 const ContextRecipe& recipe) {
    // Wine cannot share on a memory DC.
    if (!recipe.shareable || !workarounds.has(Workaround::share_through_spare_context) ||
        off_screen_dc_)
        return create_native(dc, recipe.options, recipe.share);
    const std::lock_guard lock(share_roots_mutex_);
    const auto known = share_roots_.find(recipe.share);
    auto share_root = known != share_roots_.end() ? known->second : nullptr;
    auto context =
        create_native(dc, recipe.options, share_root ? share_root->handle : recipe.share);
    if (!context)
        return context;
    // A driver that cannot share at all still makes contexts.
    if (!share_root)
        share_root = *create_native(dc, recipe.options, (*context)->handle);
    share_roots_[(*context)->handle] = std::move(share_root);
    return context;
}

Result<std::unique_ptr<NativeContext>> Device::create_native(HDC dc, const ContextOptions& options,
                                                             void* share) {
    auto context = std::make_unique<Context>(*this);
    auto* const other = static_cast<HGLRC>(share);
    const auto attributes = arb_context_attributes(options);
    if (!attributes)
        return attributes.error();
    SetLastError(0);
    if (creates_with_attributes()) {
        context->handle = extensions.create_context(dc, other, attributes->data());
        if (!context->handle)
            return context_refused(options, other != nullptr);
    } else {
        context->handle = system.wglCreateContext(dc);
        if (!context->handle)
            return failure("wglCreateContext");
        if (other && !system.wglShareLists(other, static_cast<HGLRC>(context->handle)))
            return failure("wglShareLists");
    }
    return std::unique_ptr<NativeContext>(std::move(context));
}

} // namespace glport::detail::wgl
