#include "wgl/device.hpp"

#include "support/compiler.hpp"

namespace glport::detail::wgl {
namespace {

// These two errors are the ones that pass.
GLPORT_COLD bool bind_again(HDC dc, HGLRC context) noexcept {
    for (int attempt = 0; attempt < 8; ++attempt) {
        const DWORD code = last_error();
        if (code != ERROR_TRANSFORM_NOT_SUPPORTED && code != ERROR_INVALID_HANDLE)
            break;
        Sleep(1);
        if (api().wglMakeCurrent(dc, context))
            return true;
    }
    return false;
}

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
    : ArbDevice(Backend::wgl), extensions(std::move(its_extensions)),
      off_screen_dc_(off_screen_dc) {
    declare_extensions("WGL_", extensions.names.c_str(), extensions.create_context != nullptr);
    declare(Capability::windows, true);
    declare(Capability::separate_read, extensions.make_current_read != nullptr);
    declare(Capability::swap_interval, extensions.swap_interval != nullptr);
}

DeviceInfo Device::info() const {
    return {Backend::wgl,   Platform::win32, extensions.vendor, "1.0", extensions.names,
            off_screen_dc_, nullptr};
}

int Device::bind(std::uintptr_t draw, std::uintptr_t read, void* context) noexcept {
    HDC dc = reinterpret_cast<HDC>(draw);
    auto* const rc = static_cast<HGLRC>(context);
    const auto bind_plainly = [&] {
        return system.wglMakeCurrent(dc, rc) ||
               (workarounds.has(Workaround::retry_failed_bind) && bind_again(dc, rc));
    };
    if (draw == read) [[likely]]
        return bind_plainly();
    if (workarounds.has(Workaround::plain_bind_before_read_bind) && !bind_plainly())
        return FALSE;
    return extensions.make_current_read(dc, reinterpret_cast<HDC>(read), rc);
}

bool Device::release() noexcept {
    return release_current_context();
}

Error Device::binding_error() noexcept {
    return failure("wglMakeCurrent");
}

} // namespace glport::detail::wgl
