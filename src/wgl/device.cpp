#include "wgl/device.hpp"

#include "seam/errors.hpp"

namespace glport::detail::wgl {
namespace {

constexpr DWORD invalid_version = 0x2095, invalid_profile = 0x2096;

class Context final : public NativeContext {
public:
    ~Context() override {
        if (handle)
            api().wglDeleteContext(static_cast<HGLRC>(handle));
    }
};

} // namespace

// Windows and Wine both fail a release when nothing is current.
bool release_current_context() noexcept {
    if (api().wglMakeCurrent(nullptr, nullptr))
        return true;
    const DWORD error = GetLastError();
    const bool none = !wglGetCurrentContext();
    SetLastError(error);
    return none;
}

Device::Device(Extensions its_extensions, HDC off_screen_dc)
    : extensions(std::move(its_extensions)), off_screen_dc_(off_screen_dc) {
    declare_extensions("WGL_", extensions.names.c_str(), extensions.create_context != nullptr);
    declare(Capability::windows, true);
    declare(Capability::separate_read, extensions.make_current_read != nullptr);
    declare(Capability::swap_interval, extensions.swap_interval != nullptr);
}

DeviceInfo Device::info() const {
    return {Backend::wgl,   Platform::win32, extensions.vendor, "1.0", extensions.names,
            off_screen_dc_, nullptr};
}

Result<std::unique_ptr<NativeContext>> Device::create_context(const PixelFormat& format,
                                                              const ContextRecipe& recipe) {
    if (recipe.drawable != 0)
        return create_context_on(reinterpret_cast<HDC>(recipe.drawable), recipe);
    // A context can only be made on a DC that has its format.
    if (format.offscreen) {
        const auto pbuffer = create_offscreen(format, {1, 1});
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

Result<std::unique_ptr<NativeContext>> Device::create_context_on(HDC dc,
                                                                 const ContextRecipe& recipe) {
    auto context = std::make_unique<Context>();
    auto* const share = static_cast<HGLRC>(recipe.share);
    const auto attributes = arb_context_attributes(recipe.options);
    SetLastError(0);
    if (!creates_with_attributes()) {
        context->handle = system.wglCreateContext(dc);
        if (!context->handle)
            return failure("wglCreateContext");
        if (share && !system.wglShareLists(share, static_cast<HGLRC>(context->handle)))
            return failure("wglShareLists");
    } else if (!(context->handle = extensions.create_context(dc, share, attributes.data()))) {
        const DWORD code = last_error();
        Error error = failure("wglCreateContextAttribsARB");
        // Wine gives other codes, or none, for a version that it lacks.
        if (code == invalid_version || code == invalid_profile ||
            (error.code == Errc::driver_error && recipe.options.version > Version{1, 0}))
            return version_refused(recipe.options, error.native_code);
        return error;
    }
    return std::unique_ptr<NativeContext>(std::move(context));
}

bool Device::bind(void* context, std::uintptr_t draw, std::uintptr_t read) noexcept {
    if (draw == read) [[likely]]
        return system.wglMakeCurrent(reinterpret_cast<HDC>(draw), static_cast<HGLRC>(context));
    return extensions.make_current_read(reinterpret_cast<HDC>(draw), reinterpret_cast<HDC>(read),
                                        static_cast<HGLRC>(context));
}

bool Device::release() noexcept {
    return release_current_context();
}

Error Device::binding_error() noexcept {
    return failure("wglMakeCurrent");
}

} // namespace glport::detail::wgl
