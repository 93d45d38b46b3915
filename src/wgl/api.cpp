#include "wgl/api.hpp"

#include "support/text.hpp"

#include <GL/gl.h>

namespace glport::detail::wgl {

Api& api() noexcept {
    static Api table;
    return table;
}

Proc extension_address(const char* name) noexcept {
    const auto address = reinterpret_cast<std::intptr_t>(api().wglGetProcAddress(name));
    return address >= -1 && address <= 3 ? nullptr : reinterpret_cast<Proc>(address);
}

Extensions Extensions::load(HDC dc) {
    Extensions loaded;
    loaded.vendor = or_empty(reinterpret_cast<const char*>(glGetString(GL_VENDOR)));
    if (const Proc arb = extension_address("wglGetExtensionsStringARB"))
        loaded.names = or_empty(reinterpret_cast<const char*(WINAPI*)(HDC)>(arb)(dc));
    else if (const Proc ext = extension_address("wglGetExtensionsStringEXT"))
        loaded.names = or_empty(reinterpret_cast<const char*(WINAPI*)()>(ext)());

    const auto find = [&]<class Pointer>(Pointer& pointer, const char* extension,
                                         const char* name) {
        if (has_word(loaded.names.c_str(), extension))
            pointer = reinterpret_cast<Pointer>(extension_address(name));
    };
    find(loaded.get_format_attributes, "WGL_ARB_pixel_format", "wglGetPixelFormatAttribivARB");
    find(loaded.choose_formats, "WGL_ARB_pixel_format", "wglChoosePixelFormatARB");
    find(loaded.create_context, "WGL_ARB_create_context", "wglCreateContextAttribsARB");
    find(loaded.make_current_read, "WGL_ARB_make_current_read", "wglMakeContextCurrentARB");
    find(loaded.swap_interval, "WGL_EXT_swap_control", "wglSwapIntervalEXT");
    find(loaded.get_swap_interval, "WGL_EXT_swap_control", "wglGetSwapIntervalEXT");
    find(loaded.create_pbuffer, "WGL_ARB_pbuffer", "wglCreatePbufferARB");
    find(loaded.get_pbuffer_dc, "WGL_ARB_pbuffer", "wglGetPbufferDCARB");
    find(loaded.release_pbuffer_dc, "WGL_ARB_pbuffer", "wglReleasePbufferDCARB");
    find(loaded.destroy_pbuffer, "WGL_ARB_pbuffer", "wglDestroyPbufferARB");
    if (!loaded.get_pbuffer_dc || !loaded.release_pbuffer_dc || !loaded.destroy_pbuffer)
        loaded.create_pbuffer = nullptr;
    return loaded;
}

DWORD last_error() noexcept {
    // Such as 0xC0072095 for ERROR_INVALID_VERSION_ARB.
    return GetLastError() & 0xFFFF;
}

Error failure(const char* call) noexcept {
    const DWORD whole = GetLastError();
    switch (last_error()) {
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY:
    case ERROR_NO_SYSTEM_RESOURCES:
        return native_error(Errc::out_of_memory, whole, "{} failed: the driver is out of memory",
                            call);
    case ERROR_BUSY:
        return native_error(
            Errc::context_busy, whole,
            "{} failed: the driver has the context in use on another thread; release "
            "it there first",
            call);
    default:
        return native_error(Errc::driver_error, whole, "{} failed with error {:#x}", call, whole);
    }
}

} // namespace glport::detail::wgl
