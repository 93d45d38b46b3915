#include "departures.hpp"
#include "recorder.hpp"

#include <shellscalingapi.h>

#include <cstddef>
#include <vector>

// Programs fill a DEVMODE by position, where the printer's fields come first.
static_assert(offsetof(DEVMODEA, dmOrientation) == 44 && offsetof(DEVMODEA, dmPosition) == 44 &&
              offsetof(DEVMODEA, dmPelsWidth) == 108 && sizeof(DEVMODEA) == 156);
#if !defined(_DPI_AWARENESS_CONTEXTS_) || defined(GWL_USERDATA) != (UINTPTR_MAX == 0xffffffff)
#error "Programs look for these."
#endif

TEST_CASE("the desktop window, the metrics and the current mode agree") {
    RECT desktop{};
    DEVMODEW mode{};
    mode.dmSize = sizeof mode;
    REQUIRE(GetWindowRect(GetDesktopWindow(), &desktop));
    REQUIRE(EnumDisplaySettingsW(nullptr, ENUM_CURRENT_SETTINGS, &mode));
    CHECK(desktop.right > 0);
    CHECK(text_of(desktop) ==
          text_of({0, 0, GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)}));
    CHECK(mode.dmPelsWidth == static_cast<DWORD>(desktop.right));
    CHECK(mode.dmPelsHeight == static_cast<DWORD>(desktop.bottom));
    CHECK(GetSystemMetrics(-1) == 0);
    CHECK_FALSE(DestroyWindow(GetDesktopWindow()));
}

TEST_CASE("a listed mode can be chosen, and no other") {
    const int width = GetSystemMetrics(SM_CXSCREEN);
    DEVMODEA mode{};
    mode.dmSize = sizeof mode;
    REQUIRE(EnumDisplaySettingsA(nullptr, 0, &mode));
    mode.dmFields = DM_PELSWIDTH | DM_PELSHEIGHT;
    CHECK(ChangeDisplaySettingsA(&mode, CDS_FULLSCREEN) == DISP_CHANGE_SUCCESSFUL);
    CHECK(static_cast<DWORD>(GetSystemMetrics(SM_CXSCREEN)) == mode.dmPelsWidth);
    {
        const Recorder recorder(WS_POPUP | WS_VISIBLE);
        MoveWindow(recorder.window, 0, 0, GetSystemMetrics(SM_CXSCREEN),
                   GetSystemMetrics(SM_CYSCREEN), TRUE);
        pump();
        RECT client{};
        GetClientRect(recorder.window, &client);
        CHECK(static_cast<DWORD>(client.right) == mode.dmPelsWidth);
    }
    CHECK(ChangeDisplaySettingsA(nullptr, 0) == DISP_CHANGE_SUCCESSFUL);
    CHECK(GetSystemMetrics(SM_CXSCREEN) == width);
    mode.dmPelsWidth = 123;
    CHECK(ChangeDisplaySettingsA(&mode, CDS_FULLSCREEN) == DISP_CHANGE_BADMODE);
    CHECK_FALSE(EnumDisplaySettingsA(nullptr, 100'000, &mode));
}

TEST_CASE("the monitor, its device and the metrics agree") {
    const Recorder recorder(WS_POPUP);
    HMONITOR monitor = MonitorFromWindow(recorder.window, MONITOR_DEFAULTTONULL);
    MONITORINFOEXA info{};
    CHECK_FALSE(GetMonitorInfoA(monitor, &info));
    info.cbSize = sizeof info;
    REQUIRE(GetMonitorInfoA(monitor, &info));
    CHECK(text_of(info.rcMonitor) == rect_from(GetWindowRect, GetDesktopWindow()));
    CHECK(info.dwFlags == MONITORINFOF_PRIMARY);
    RECT work{};
    CHECK(SystemParametersInfoA(SPI_GETWORKAREA, 0, &work, 0));
    CHECK(text_of(work) == text_of(info.rcWork));
    CHECK(MonitorFromPoint({-1, 0}, MONITOR_DEFAULTTONULL) == nullptr);
    CHECK(MonitorFromPoint({-1, 0}, MONITOR_DEFAULTTONEAREST) == monitor);
    CHECK_FAILS(GetMonitorInfoA(made_up<HMONITOR>(), &info), FALSE, ERROR_INVALID_MONITOR_HANDLE);

    std::vector<HMONITOR> listed;
    const auto add = [](HMONITOR each, HDC, LPRECT, LPARAM list) -> BOOL {
        reinterpret_cast<std::vector<HMONITOR>*>(list)->push_back(each);
        return TRUE;
    };
    const RECT beside{-20, 0, -10, 10};
    CHECK(EnumDisplayMonitors(nullptr, &beside, add, reinterpret_cast<LPARAM>(&listed)));
    CHECK(EnumDisplayMonitors(nullptr, nullptr, add, reinterpret_cast<LPARAM>(&listed)));
    CHECK(listed == std::vector{monitor});

    DISPLAY_DEVICEA device{sizeof device};
    REQUIRE(EnumDisplayDevicesA(nullptr, 0, &device, 0));
    CHECK(std::string(device.DeviceName) == std::string(info.szDevice));
    CHECK((device.StateFlags & DISPLAY_DEVICE_PRIMARY_DEVICE) != 0);
    CHECK_FALSE(EnumDisplayDevicesA(nullptr, 1, &device, 0));
    CHECK(EnumDisplayDevicesA(info.szDevice, 0, &device, 0));
    DEVMODEA mode{};
    mode.dmSize = sizeof mode;
    REQUIRE(EnumDisplaySettingsExA(info.szDevice, ENUM_CURRENT_SETTINGS, &mode, 0));
    CHECK(mode.dmPelsWidth == static_cast<DWORD>(info.rcMonitor.right));
    CHECK(ChangeDisplaySettingsExA(info.szDevice, &mode, nullptr, CDS_TEST, nullptr) ==
          DISP_CHANGE_SUCCESSFUL);
    CHECK(ChangeDisplaySettingsExA("nothing", &mode, nullptr, CDS_TEST, nullptr) ==
          DISP_CHANGE_BADPARAM);

    UINT dpi[2]{};
    CHECK(GetDpiForMonitor(monitor, MDT_EFFECTIVE_DPI, &dpi[0], &dpi[1]) == S_OK);
    CHECK(dpi[1] == GetDpiForWindow(recorder.window));
    CHECK(dpi[0] == USER_DEFAULT_SCREEN_DPI);
}

TEST_CASE("a thread has a DPI awareness of its own") {
    on_new_thread([] {
        CHECK(SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT_SYSTEM_AWARE));
        CHECK(GetAwarenessFromDpiAwarenessContext(GetThreadDpiAwarenessContext()) ==
              DPI_AWARENESS_SYSTEM_AWARE);
        CHECK_FAILS(SetThreadDpiAwarenessContext(nullptr), nullptr, ERROR_INVALID_PARAMETER);
    });
    CHECK(GetAwarenessFromDpiAwarenessContext(GetThreadDpiAwarenessContext()) !=
          DPI_AWARENESS_SYSTEM_AWARE);
}

TEST_CASE("DPI awareness is set once") {
    CHECK_FAILS(SetProcessDpiAwarenessContext(nullptr), FALSE, ERROR_INVALID_PARAMETER);
    SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE);
    CHECK_FAILS(SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT_UNAWARE), FALSE,
                ERROR_ACCESS_DENIED);
    CHECK(SetProcessDpiAwareness(PROCESS_DPI_UNAWARE) == E_ACCESSDENIED);
}

TEST_CASE("the system's cursors and icons load, and hiding the cursor counts") {
    HCURSOR cross = LoadCursorA(nullptr, IDC_CROSS);
    CHECK(cross);
    CHECK(LoadCursorW(nullptr, MAKEINTRESOURCEW(LOWORD(IDC_CROSS))) == cross);
    CHECK(LoadIconA(nullptr, IDI_WINLOGO));
    CHECK_FALSE(LoadCursorA(nullptr, MAKEINTRESOURCEA(1)));
    CHECK_FALSE(LoadIconA(GetModuleHandleA(nullptr), "missing"));

    const Recorder recorder(WS_POPUP | WS_VISIBLE);
    HCURSOR former = SetCursor(cross);
    CHECK(SetCursor(former) == cross);
    CHECK(ShowCursor(FALSE) == -1);
    CHECK(ShowCursor(FALSE) == -2);
    CHECK(ShowCursor(TRUE) == -1);
    CHECK(ShowCursor(TRUE) == 0);
}
