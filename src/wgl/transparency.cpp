#include "wgl/transparency.hpp"

#include "support/text.hpp"

#include <dwmapi.h>

namespace glport::detail::wgl {
namespace {

// Loaded on first use, so that no link line needs another library.
template <class Function>
Function* from_dwm(const char* name) noexcept {
    static const HMODULE dwm = LoadLibraryExW(L"dwmapi.dll", nullptr, LOAD_LIBRARY_SEARCH_SYSTEM32);
    return reinterpret_cast<Function*>(
        reinterpret_cast<Proc>(dwm ? GetProcAddress(dwm, name) : nullptr));
}

bool ask_desktop() noexcept {
    // Wine says that it composes, and has only a stub of the function that matters.
    if (GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version"))
        return false;
    const auto is_enabled = from_dwm<decltype(DwmIsCompositionEnabled)>("DwmIsCompositionEnabled");
    BOOL enabled = FALSE;
    return is_enabled && SUCCEEDED(is_enabled(&enabled)) && enabled;
}

} // namespace

bool desktop_blends_windows() noexcept {
    static const bool blends = ask_desktop();
    return blends;
}

Result<void> make_transparent(HWND window) noexcept {
    const auto blur_behind =
        from_dwm<decltype(DwmEnableBlurBehindWindow)>("DwmEnableBlurBehindWindow");
    // With an empty region, alpha counts and nothing is blurred.
    const DWM_BLURBEHIND request{DWM_BB_ENABLE | DWM_BB_BLURREGION, TRUE,
                                 CreateRectRgn(0, 0, -1, -1), FALSE};
    const HRESULT result = blur_behind ? blur_behind(window, &request) : E_NOTIMPL;
    DeleteObject(request.hRgnBlur);
    if (SUCCEEDED(result))
        return {};
    return native_error(
        Errc::unsupported, result,
        "Windows would not make this window transparent; only a top-level one can be");
}

} // namespace glport::detail::wgl
