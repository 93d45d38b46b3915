#include "wgl/device.hpp"

#include <future>

namespace glport::detail {
namespace wgl {
namespace {

/// The extension functions can be had only through a context, so this makes one and discards it.
Result<Extensions> load_through_dummy_context() {
    ScopedDc dc;
    if (auto made = dc.open_hidden_window(); !made)
        return std::move(made).error();
    PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1,
                                 PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                 PFD_TYPE_RGBA, 24};
    const int index = ChoosePixelFormat(dc.get(), &wanted);
    if (index == 0)
        return refusal(Errc::backend_unavailable, "the screen has no OpenGL pixel format");
    if (auto set = set_format(dc.get(), index); !set)
        return std::move(set).error();
    const auto discard = [](HGLRC context) {
        if (!release_current_context())
            release_current_context();
        api().wglDeleteContext(context);
    };
    const std::unique_ptr<std::remove_pointer_t<HGLRC>, decltype(discard)> context(
        api().wglCreateContext(dc.get()), discard);
    if (!context)
        return failure("wglCreateContext");
    if (!api().wglMakeCurrent(dc.get(), context.get()))
        return failure("wglMakeCurrent");
    return Extensions::load(dc.get());
}

Result<std::unique_ptr<NativeDevice>> open(const DeviceOptions& options) {
    if (auto* const dc = static_cast<HDC>(options.native_display)) {
        if (GetObjectType(dc) == 0)
            return refusal(Errc::invalid_argument, "DeviceOptions::native_display is not a DC");
        if (is_off_screen(dc)) {
            if (auto colour = refuse_monochrome(dc); !colour)
                return std::move(colour).error();
            return std::unique_ptr<NativeDevice>(std::make_unique<Device>(Extensions{}, dc));
        }
    }
    // Not returned through the future, which in MSVC's library needs a default constructor.
    Result<Extensions> extensions = Extensions{};
    const auto load = [&] { extensions = load_through_dummy_context(); };
    // Another thread leaves this one's context undisturbed (G8).
    if (wglGetCurrentContext())
        std::async(std::launch::async, load).get();
    else
        load();
    if (!extensions) {
        Error error = std::move(extensions).error();
        error.code = Errc::backend_unavailable;
        return error;
    }
    return std::unique_ptr<NativeDevice>(std::make_unique<Device>(*std::move(extensions), nullptr));
}

Result<std::unique_ptr<NativeDevice>> open_foreign(const NativeBinding& binding) {
    HDC dc = reinterpret_cast<HDC>(binding.draw);
    return std::unique_ptr<NativeDevice>(
        is_off_screen(dc) ? std::make_unique<Device>(Extensions{}, dc)
                          : std::make_unique<Device>(Extensions::load(dc), nullptr));
}

NativeBinding current() noexcept {
    HGLRC context = wglGetCurrentContext();
    if (!context)
        return {};
    HDC draw = wglGetCurrentDC();
    const auto get_read =
        reinterpret_cast<HDC(WINAPI*)()>(extension_address("wglGetCurrentReadDCARB"));
    HDC read = get_read ? get_read() : nullptr;
    return {Backend::wgl, nullptr, context, reinterpret_cast<std::uintptr_t>(draw),
            reinterpret_cast<std::uintptr_t>(read ? read : draw)};
}

bool make_current(const NativeBinding& binding) noexcept {
    if (!binding.context)
        return release_current_context();
    HDC draw = reinterpret_cast<HDC>(binding.draw);
    auto* const context = static_cast<HGLRC>(binding.context);
    if (!api().wglMakeCurrent(draw, context))
        return false;
    if (binding.read == binding.draw)
        return true;
    const auto with_read = reinterpret_cast<decltype(Extensions::make_current_read)>(
        extension_address("wglMakeContextCurrentARB"));
    return with_read && with_read(draw, reinterpret_cast<HDC>(binding.read), context);
}

// wglGetProcAddress knows only what came after GL 1.1.
Proc proc_address(const char* name) noexcept {
    if (const FARPROC exported = GetProcAddress(GetModuleHandleW(L"opengl32.dll"), name))
        return reinterpret_cast<Proc>(exported);
    return wglGetCurrentContext() ? extension_address(name) : nullptr;
}

} // namespace
} // namespace wgl

extern const Driver wgl_driver = {Backend::wgl, wgl::open,         wgl::open_foreign,
                                  wgl::current, wgl::make_current, wgl::proc_address,
                                  nullptr};

} // namespace glport::detail
