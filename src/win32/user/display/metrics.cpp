#include "base/last_error.hpp"
#include "user/sdl/screen.hpp"
#include "user/sdl/video.hpp"
#include "user/state/input.hpp"

#include <SDL_video.h>

namespace glport::win32 {
namespace {

Monitor primary_monitor() {
    const auto all = monitors();
    return all.empty() ? Monitor{} : all.front();
}

RECT virtual_screen() {
    RECT whole = primary_monitor().rect;
    for (const Monitor& monitor : monitors())
        whole = around(whole, monitor.rect);
    return whole;
}

int metric(int index) {
    switch (index) {
    case SM_CXSCREEN:
    case SM_CXFULLSCREEN: return primary_monitor().mode.size.width;
    case SM_CYSCREEN:
    case SM_CYFULLSCREEN: return primary_monitor().mode.size.height;
    case SM_CXMAXIMIZED: return size_of(primary_monitor().work).width;
    case SM_CYMAXIMIZED: return size_of(primary_monitor().work).height;
    case SM_XVIRTUALSCREEN: return virtual_screen().left;
    case SM_YVIRTUALSCREEN: return virtual_screen().top;
    case SM_CXVIRTUALSCREEN: return size_of(virtual_screen()).width;
    case SM_CYVIRTUALSCREEN: return size_of(virtual_screen()).height;
    case SM_CMONITORS: return static_cast<int>(monitors().size());
    case SM_CXICON:
    case SM_CYICON:
    case SM_CXCURSOR:
    case SM_CYCURSOR: return usual_icon_side;
    case SM_CXSMICON:
    case SM_CYSMICON: return usual_icon_side / 2;
    case SM_CXDOUBLECLK:
    case SM_CYDOUBLECLK:
    case SM_CXDRAG:
    case SM_CYDRAG: return mouse_slack;
    case SM_CMOUSEBUTTONS: return 5;
    case SM_CXMAXTRACK:
    case SM_CYMAXTRACK: return max_surface_side;
    case SM_CXMIN:
    case SM_CYMIN:
    case SM_CXMINTRACK:
    case SM_CYMINTRACK:
    case SM_MOUSEPRESENT:
    case SM_MOUSEWHEELPRESENT:
    case SM_MOUSEHORIZONTALWHEELPRESENT:
    case SM_SAMEDISPLAYFORMAT: return 1;
    // Frames and captions take no room in a window's rectangle.
    default: return 0;
    }
}

template <class Value>
BOOL answer(void* data, Value value) {
    if (!data)
        return fail(ERROR_NOACCESS);
    *static_cast<Value*>(data) = value;
    return TRUE;
}

BOOL system_parameter(UINT action, UINT value, void* data) {
    constexpr UINT lines_for_a_notch = 3;
    BOOL saver_is_on = FALSE;
    switch (action) {
    case SPI_GETWORKAREA: return answer(data, primary_monitor().work);
    case SPI_GETMOUSEHOVERWIDTH:
    case SPI_GETMOUSEHOVERHEIGHT: return answer(data, mouse_slack);
    case SPI_GETMOUSEHOVERTIME: return answer(data, usual_hover_time);
    case SPI_GETWHEELSCROLLLINES:
    case SPI_GETWHEELSCROLLCHARS: return answer(data, lines_for_a_notch);
    case SPI_SETSCREENSAVEACTIVE:
        return with_video(value ? SDL_EnableScreenSaver : SDL_DisableScreenSaver)
                   ? TRUE
                   : fail(ERROR_DEVICE_NOT_CONNECTED);
    case SPI_GETSCREENSAVEACTIVE:
        with_video([&] { saver_is_on = SDL_IsScreenSaverEnabled(); });
        return answer(data, saver_is_on);
    default: return fail(ERROR_INVALID_SPI_VALUE);
    }
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int GetSystemMetrics(int index) {
    return guarded([&] { return metric(index); });
}

BOOL SystemParametersInfoW(UINT action, UINT value, PVOID data, UINT /*flags*/) {
    return guarded([&] { return system_parameter(action, value, data); });
}

BOOL SystemParametersInfoA(UINT action, UINT value, PVOID data, UINT flags) {
    return SystemParametersInfoW(action, value, data, flags);
}
