#include <windows.h>

#include "base/last_error.hpp"
#include "base/text.hpp"
#include "gdi/drawable.hpp"

using namespace glport::win32;

namespace {

bool names_display(std::wstring_view name) noexcept {
    constexpr std::wstring_view monitor = LR"(\\.\DISPLAY)";
    return same_name(name, L"DISPLAY") || same_name(name.substr(0, monitor.size()), monitor);
}

HDC create_display_dc(std::wstring_view driver, std::wstring_view device) {
    if (!names_display(driver) && !names_display(device))
        return fail<HDC>(ERROR_INVALID_PARAMETER);
    return std::make_shared<Drawable>(Drawable::Sharing::created)->acquire_dc();
}

} // namespace

HDC CreateDCA(LPCSTR driver, LPCSTR device, LPCSTR /*port*/, const DEVMODEA* /*mode*/) {
    return guarded([&] { return create_display_dc(widen(driver), widen(device)); });
}

HDC CreateDCW(LPCWSTR driver, LPCWSTR device, LPCWSTR /*port*/, const DEVMODEW* /*mode*/) {
    return guarded([&] { return create_display_dc(driver ? driver : L"", device ? device : L""); });
}

BOOL DeleteDC(HDC handle) {
    const auto dc = checked_dc(handle);
    if (!dc)
        return FALSE;
    if (dc->drawable->sharing == Drawable::Sharing::created)
        dc->drawable->close();
    else
        dc->drawable->release_dc(*dc);
    return TRUE;
}

// Every GDI call here is complete when it returns, so there is never a batch to flush.
BOOL GdiFlush() {
    return TRUE;
}

int GetDeviceCaps(HDC dc, int index) {
    if (!checked_dc(dc))
        return 0;
    switch (index) {
    case HORZRES: return GetSystemMetrics(SM_CXSCREEN);
    case VERTRES: return GetSystemMetrics(SM_CYSCREEN);
    case BITSPIXEL: return 32;
    case PLANES: return 1;
    case LOGPIXELSX:
    case LOGPIXELSY: return 96;
    case VREFRESH: return 1; // Windows' value for "the hardware's default rate".
    default: return 0;
    }
}
