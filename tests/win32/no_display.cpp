// What glport::win32 does where Windows cannot be: with no display server.
#include "recorder.hpp"

TEST_CASE("headless") {
    CHECK_FAILS(CreateWindowA("static", "", 0, 0, 0, 9, 9, nullptr, nullptr, nullptr, nullptr),
                nullptr, ERROR_DEVICE_NOT_CONNECTED);
    CHECK(GetSystemMetrics(SM_CXSCREEN) == 0);
    CHECK(IsWindow(GetDesktopWindow()));
    CHECK(ChangeDisplaySettingsA(nullptr, 0) == DISP_CHANGE_FAILED);
    CHECK(MessageBoxA(nullptr, "This goes to stderr.", "Test", MB_YESNO | MB_DEFBUTTON2) == IDNO);

    Recorder recorder;
    recorder.on[WM_USER] = [](WPARAM, LPARAM) { return 5; };
    REQUIRE(recorder.create(0, HWND_MESSAGE));
    CHECK(SendMessageA(recorder.window, WM_USER, 0, 0) == 5);
    HDC dc = GetDC(recorder.window);
    const PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1, PFD_SUPPORT_OPENGL};
    CHECK(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
    HGLRC context = wglCreateContext(dc);
    CHECK(wglMakeCurrent(dc, context));
    CHECK(wglDeleteContext(context));

    CHECK(MonitorFromPoint({}, MONITOR_DEFAULTTOPRIMARY) == nullptr);
    CHECK(MapVirtualKeyW(VK_OEM_1, MAPVK_VK_TO_CHAR) == ';');
}
