#include <windows.h>

#include "base/last_error.hpp"
#include "base/text.hpp"
#include "gdi/drawable.hpp"

using namespace glport::win32;

namespace {

constexpr int dots_per_inch = 96;

int millimetres(int pixels) noexcept {
    return (pixels * 254 + dots_per_inch * 5) / (dots_per_inch * 10);
}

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
    case DRIVERVERSION: return 0x4000;
    case TECHNOLOGY: return DT_RASDISPLAY;
    case HORZSIZE: return millimetres(GetSystemMetrics(SM_CXSCREEN));
    case VERTSIZE: return millimetres(GetSystemMetrics(SM_CYSCREEN));
    case HORZRES:
    case DESKTOPHORZRES: return GetSystemMetrics(SM_CXSCREEN);
    case VERTRES:
    case DESKTOPVERTRES: return GetSystemMetrics(SM_CYSCREEN);
    case NUMCOLORS: return -1;
    case NUMRESERVED: return 20;
    case COLORRES: return 24;
    case RASTERCAPS: return RC_BITBLT | RC_DI_BITMAP | RC_STRETCHBLT;
    case ASPECTX:
    case ASPECTY: return 36;
    case ASPECTXY: return 51;
    case BITSPIXEL: return 32;
    case PLANES: return 1;
    case LOGPIXELSX:
    case LOGPIXELSY: return dots_per_inch;
    case VREFRESH: return 1; // Windows' value for "the hardware's default rate".
    default: return 0;
    }
}
