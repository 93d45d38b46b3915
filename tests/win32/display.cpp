#include "departures.hpp"
#include "recorder.hpp"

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

TEST_CASE("DPI awareness is set once") {
    CHECK_FAILS(SetProcessDpiAwarenessContext(nullptr), FALSE, ERROR_INVALID_PARAMETER);
    SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE);
    CHECK_FAILS(SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT_UNAWARE), FALSE,
                ERROR_ACCESS_DENIED);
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
