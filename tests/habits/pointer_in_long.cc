// Right only as a 32-bit program.
#include <windows.h>

#include "Sub Folder/Expect.h"

struct Application {
    int messages;
};

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    if (message == WM_CREATE)
        SetWindowLong(window, GWL_USERDATA, (LONG)((CREATESTRUCT*)lparam)->lpCreateParams);
    if (message == WM_USER)
        ++((Application*)GetWindowLong(window, GWL_USERDATA))->messages;
    return DefWindowProc(window, message, wparam, lparam);
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE, LPSTR, int) {
    Application application = {0};
    WNDCLASS description = {CS_OWNDC, procedure, 0, 0, instance, 0, 0, 0, 0, "pointer"};
    EXPECT(RegisterClass(&description));
    HWND window = CreateWindow("pointer", "", WS_POPUP, 0, 0, 64, 64, 0, 0, instance, &application);
    SendMessage(window, WM_USER, 0, 0);
    EXPECT(application.messages == 1);
    return !DestroyWindow(window);
}
