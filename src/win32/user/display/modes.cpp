#include "base/last_error.hpp"
#include "user/sdl/video.hpp"
#include "user/state/queue.hpp"

#include <SDL_video.h>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace glport::win32 {
namespace {

constexpr DWORD colour_bits = 32;

// Guarded by the system lock.
bool awareness_is_set = false;

struct Screen {
    ScreenMode desktop;
    std::vector<ScreenMode> modes;
    RECT all_monitors{};
    int monitors = 0;
};

ScreenMode from_sdl(const SDL_DisplayMode& mode) {
    return {{mode.w, mode.h}, mode.refresh_rate > 0 ? mode.refresh_rate : 60};
}

Screen read_screen() {
    Screen screen;
    with_video([&] {
        SDL_DisplayMode mode{};
        if (SDL_GetDesktopDisplayMode(0, &mode) == 0)
            screen.desktop = from_sdl(mode);
        for (int index = SDL_GetNumDisplayModes(0) - 1; index >= 0; --index) {
            if (SDL_GetDisplayMode(0, index, &mode) == 0)
                screen.modes.push_back(from_sdl(mode));
        }
        screen.monitors = SDL_GetNumVideoDisplays();
        SDL_Rect all{};
        for (int index = 0; index < screen.monitors; ++index) {
            if (SDL_Rect bounds{}; SDL_GetDisplayBounds(index, &bounds) == 0)
                SDL_UnionRect(&all, &bounds, &all);
        }
        screen.all_monitors = {all.x, all.y, all.x + all.w, all.y + all.h};
    });
    return screen;
}

void choose_mode(std::optional<ScreenMode> mode, ScreenMode desktop) {
    auto lock = lock_system();
    const ScreenMode next = mode.value_or(desktop);
    if (std::exchange(chosen_mode, mode).value_or(desktop) == next)
        return;
    const auto windows = all_windows();
    for (const auto& window : windows) {
        window->queue->send(std::make_shared<SentCall>(SentCall{[window, size = next.size] {
            return window->call(WM_DISPLAYCHANGE, colour_bits, MAKELPARAM(size.width, size.height));
        }}));
    }
    lock.unlock();
    for (const auto& window : windows)
        window->host->update({});
}

template <class Mode>
LONG change_settings(const Mode* wanted, DWORD flags) {
    if (flags & ~DWORD{CDS_TEST | CDS_FULLSCREEN | CDS_RESET})
        return DISP_CHANGE_BADFLAGS;
    const Screen screen = read_screen();
    if (screen.monitors <= 0)
        return DISP_CHANGE_FAILED;
    std::optional<ScreenMode> found;
    if (wanted) {
        if (wanted->dmSize < offsetof(Mode, dmICMMethod))
            return DISP_CHANGE_BADMODE;
        const auto field = [&](DWORD bit, DWORD value, int otherwise) {
            return (wanted->dmFields & bit) && value > 1 ? static_cast<int>(value) : otherwise;
        };
        const Size now = chosen_screen_mode().value_or(screen.desktop).size;
        const Size size{field(DM_PELSWIDTH, wanted->dmPelsWidth, now.width),
                        field(DM_PELSHEIGHT, wanted->dmPelsHeight, now.height)};
        const int rate = field(DM_DISPLAYFREQUENCY, wanted->dmDisplayFrequency, 0);
        // Fewer colours are granted by showing them all.
        const int bits = field(DM_BITSPERPEL, wanted->dmBitsPerPel, colour_bits);
        for (const auto& mode : screen.modes) {
            if (mode.size == size && (rate == 0 || rate == mode.refresh_rate))
                found = mode;
        }
        if (!found || (bits != 8 && bits != 16 && bits != 24 && bits != 32))
            return DISP_CHANGE_BADMODE;
    }
    if (!(flags & CDS_TEST))
        choose_mode(found, screen.desktop);
    return DISP_CHANGE_SUCCESSFUL;
}

template <class Mode>
BOOL enumerate_settings(const void* device, DWORD index, Mode* target) {
    if (device || !target)
        return fail(ERROR_INVALID_PARAMETER);
    const Screen screen = read_screen();
    const bool listed = index != ENUM_CURRENT_SETTINGS && index != ENUM_REGISTRY_SETTINGS;
    if (screen.monitors <= 0 || (listed && index >= screen.modes.size()))
        return FALSE;
    ScreenMode mode = listed ? screen.modes[index] : screen.desktop;
    if (index == ENUM_CURRENT_SETTINGS)
        mode = chosen_screen_mode().value_or(mode);
    *target = {};
    target->dmSpecVersion = target->dmDriverVersion = DM_SPECVERSION;
    target->dmSize = offsetof(Mode, dmICMMethod);
    target->dmFields = DM_POSITION | DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT |
                       DM_DISPLAYFLAGS | DM_DISPLAYFREQUENCY;
    target->dmBitsPerPel = colour_bits;
    target->dmPelsWidth = static_cast<DWORD>(mode.size.width);
    target->dmPelsHeight = static_cast<DWORD>(mode.size.height);
    target->dmDisplayFrequency = static_cast<DWORD>(mode.refresh_rate);
    return TRUE;
}

int metric(int index) {
    const auto size = [] { return chosen_screen_mode().value_or(read_screen().desktop).size; };
    const auto all_monitors = [] { return read_screen().all_monitors; };
    switch (index) {
    case SM_CXSCREEN:
    case SM_CXFULLSCREEN: return size().width;
    case SM_CYSCREEN:
    case SM_CYFULLSCREEN: return size().height;
    case SM_XVIRTUALSCREEN: return all_monitors().left;
    case SM_YVIRTUALSCREEN: return all_monitors().top;
    case SM_CXVIRTUALSCREEN: return all_monitors().right - all_monitors().left;
    case SM_CYVIRTUALSCREEN: return all_monitors().bottom - all_monitors().top;
    case SM_CMONITORS: return read_screen().monitors;
    // Frames and captions take no room in a window's rectangle.
    default: return 0;
    }
}

} // namespace

} // namespace glport::win32

using namespace glport::win32;

int GetSystemMetrics(int index) {
    return guarded([&] { return metric(index); });
}

LONG ChangeDisplaySettingsA(DEVMODEA* mode, DWORD flags) {
    return guarded([&] { return change_settings(mode, flags); }, DISP_CHANGE_FAILED);
}

LONG ChangeDisplaySettingsW(DEVMODEW* mode, DWORD flags) {
    return guarded([&] { return change_settings(mode, flags); }, DISP_CHANGE_FAILED);
}

BOOL EnumDisplaySettingsA(LPCSTR device, DWORD index, DEVMODEA* mode) {
    return guarded([&] { return enumerate_settings(device, index, mode); });
}

BOOL EnumDisplaySettingsW(LPCWSTR device, DWORD index, DEVMODEW* mode) {
    return guarded([&] { return enumerate_settings(device, index, mode); });
}

// Every awareness sees the same: 96 DPI, with one unit for each pixel that GL draws.
BOOL SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT awareness) {
    const auto value = reinterpret_cast<LONG_PTR>(awareness);
    if (value > -1 || value < reinterpret_cast<LONG_PTR>(DPI_AWARENESS_CONTEXT_UNAWARE_GDISCALED))
        return fail(ERROR_INVALID_PARAMETER);
    const auto lock = lock_system();
    return std::exchange(awareness_is_set, true) ? fail(ERROR_ACCESS_DENIED) : TRUE;
}

BOOL SetProcessDPIAware() {
    const auto lock = lock_system();
    awareness_is_set = true;
    return TRUE;
}

// The window system scales the frames that it draws.
BOOL EnableNonClientDpiScaling(HWND window) {
    return IsWindow(window);
}
