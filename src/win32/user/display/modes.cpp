#include "base/last_error.hpp"
#include "user/display/devices.hpp"
#include "user/state/tree.hpp"

#include <cstddef>

namespace glport::win32 {
namespace {

constexpr DWORD colour_bits = 32;

// Null is the primary one.
template <class Char>
std::optional<Monitor> monitor_named(const Char* device) {
    for (const Monitor& monitor : monitors()) {
        if (!device || same_name(widen(device), device_name(monitor)))
            return monitor;
    }
    return {};
}

void change_mode(const Monitor& monitor, std::optional<ScreenMode> mode) {
    choose_screen_mode(monitor.index, mode);
    if (mode.value_or(monitor.desktop) == monitor.mode)
        return;
    const LPARAM size = MAKELPARAM(GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN));
    auto lock = lock_system();
    const auto windows = top_level_windows();
    for (const auto& window : windows)
        run_later(*window,
                  [size](const Window& alive) { alive.call(WM_DISPLAYCHANGE, colour_bits, size); });
    lock.unlock();
    for (const auto& window : windows)
        window->host->update({});
}

template <class Mode>
std::optional<ScreenMode> listed_mode(const Monitor& monitor, const Mode& wanted) {
    if (wanted.dmSize < offsetof(Mode, dmICMMethod))
        return {};
    const auto field = [&](DWORD bit, DWORD value, int otherwise) {
        return (wanted.dmFields & bit) && value > 1 ? static_cast<int>(value) : otherwise;
    };
    const Size size{field(DM_PELSWIDTH, wanted.dmPelsWidth, monitor.mode.size.width),
                    field(DM_PELSHEIGHT, wanted.dmPelsHeight, monitor.mode.size.height)};
    const int rate = field(DM_DISPLAYFREQUENCY, wanted.dmDisplayFrequency, 0);
    // Fewer colours are granted by showing them all.
    const int bits = field(DM_BITSPERPEL, wanted.dmBitsPerPel, colour_bits);
    std::optional<ScreenMode> found;
    for (const auto& mode : monitor.modes) {
        if (mode.size == size && (rate == 0 || rate == mode.refresh_rate))
            found = mode;
    }
    return bits == 8 || bits == 16 || bits == 24 || bits == 32 ? found : std::nullopt;
}

template <class Char, class Mode>
LONG change_settings(const Char* device, const Mode* wanted, DWORD flags) {
    if (flags & ~DWORD{CDS_TEST | CDS_FULLSCREEN | CDS_RESET})
        return DISP_CHANGE_BADFLAGS;
    const auto monitor = monitor_named(device);
    if (!monitor)
        return device ? DISP_CHANGE_BADPARAM : DISP_CHANGE_FAILED;
    const auto found = wanted ? listed_mode(*monitor, *wanted) : std::nullopt;
    if (wanted && !found)
        return DISP_CHANGE_BADMODE;
    if (!(flags & CDS_TEST)) {
        for (const Monitor& each : wanted || device ? std::vector{*monitor} : monitors())
            change_mode(each, found);
    }
    return DISP_CHANGE_SUCCESSFUL;
}

template <class Char, class Mode>
BOOL enumerate_settings(const Char* device, DWORD index, Mode* target) {
    const auto monitor = monitor_named(device);
    if (!target || (device && !monitor))
        return fail(ERROR_INVALID_PARAMETER);
    const bool listed = index != ENUM_CURRENT_SETTINGS && index != ENUM_REGISTRY_SETTINGS;
    if (!monitor || (listed && index >= monitor->modes.size()))
        return FALSE;
    const ScreenMode mode = listed                           ? monitor->modes[index]
                            : index == ENUM_CURRENT_SETTINGS ? monitor->mode
                                                             : monitor->desktop;
    *target = {};
    target->dmSpecVersion = target->dmDriverVersion = DM_SPECVERSION;
    target->dmSize = offsetof(Mode, dmICMMethod);
    target->dmFields = DM_POSITION | DM_DISPLAYORIENTATION | DM_BITSPERPEL | DM_PELSWIDTH |
                       DM_PELSHEIGHT | DM_DISPLAYFLAGS | DM_DISPLAYFREQUENCY;
    target->dmPosition = {monitor->rect.left, monitor->rect.top};
    target->dmBitsPerPel = colour_bits;
    target->dmPelsWidth = static_cast<DWORD>(mode.size.width);
    target->dmPelsHeight = static_cast<DWORD>(mode.size.height);
    target->dmDisplayFrequency = static_cast<DWORD>(mode.refresh_rate);
    return TRUE;
}

// With no name it lists the adapters' outputs, and with the name of one, its monitor.
template <class Char, class Device>
BOOL enumerate_devices(const Char* device, DWORD index, Device* target) {
    if (!target || target->cb < offsetof(Device, DeviceID))
        return fail(ERROR_INVALID_PARAMETER);
    const auto all = monitors();
    const auto monitor = device               ? (index == 0 ? monitor_named(device) : std::nullopt)
                         : index < all.size() ? std::optional(all[index])
                                              : std::nullopt;
    if (!monitor)
        return FALSE;
    Device found{target->cb};
    const auto fill = [](auto& field, const std::wstring& text) {
        copy_text(text, field, static_cast<int>(std::size(field)));
    };
    fill(found.DeviceName, device_name(*monitor) + (device ? L"\\Monitor0" : L""));
    fill(found.DeviceString, widen(monitor->name.c_str()));
    found.StateFlags = device ? DISPLAY_DEVICE_ACTIVE | DISPLAY_DEVICE_ATTACHED
                              : DISPLAY_DEVICE_ATTACHED_TO_DESKTOP |
                                    (monitor->index == 0 ? DISPLAY_DEVICE_PRIMARY_DEVICE : 0);
    std::copy_n(reinterpret_cast<const char*>(&found),
                std::min<std::size_t>(found.cb, sizeof found), reinterpret_cast<char*>(target));
    return TRUE;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

LONG ChangeDisplaySettingsExA(LPCSTR device, DEVMODEA* mode, HWND /*reserved*/, DWORD flags,
                              LPVOID /*parameter*/) {
    return guarded([&] { return change_settings(device, mode, flags); }, DISP_CHANGE_FAILED);
}

LONG ChangeDisplaySettingsA(DEVMODEA* mode, DWORD flags) {
    return ChangeDisplaySettingsExA(nullptr, mode, nullptr, flags, nullptr);
}

BOOL EnumDisplaySettingsA(LPCSTR device, DWORD index, DEVMODEA* mode) {
    return guarded([&] { return enumerate_settings(device, index, mode); });
}

BOOL EnumDisplaySettingsExA(LPCSTR device, DWORD index, DEVMODEA* mode, DWORD /*flags*/) {
    return EnumDisplaySettingsA(device, index, mode);
}

BOOL EnumDisplayDevicesA(LPCSTR device, DWORD index, PDISPLAY_DEVICEA found, DWORD /*flags*/) {
    return guarded([&] { return enumerate_devices(device, index, found); });
}

LONG ChangeDisplaySettingsExW(LPCWSTR device, DEVMODEW* mode, HWND /*reserved*/, DWORD flags,
                              LPVOID /*parameter*/) {
    return guarded([&] { return change_settings(device, mode, flags); }, DISP_CHANGE_FAILED);
}

LONG ChangeDisplaySettingsW(DEVMODEW* mode, DWORD flags) {
    return ChangeDisplaySettingsExW(nullptr, mode, nullptr, flags, nullptr);
}

BOOL EnumDisplaySettingsW(LPCWSTR device, DWORD index, DEVMODEW* mode) {
    return guarded([&] { return enumerate_settings(device, index, mode); });
}

BOOL EnumDisplaySettingsExW(LPCWSTR device, DWORD index, DEVMODEW* mode, DWORD /*flags*/) {
    return EnumDisplaySettingsW(device, index, mode);
}

BOOL EnumDisplayDevicesW(LPCWSTR device, DWORD index, PDISPLAY_DEVICEW found, DWORD /*flags*/) {
    return guarded([&] { return enumerate_devices(device, index, found); });
}
