/* Prints the messages that its window gets, for real_input.py. Also shows that the headers suit C.
 */
#include <windows.h>

#include <GL/gl.h>
#include <tchar.h>
#include <windowsx.h>

#include <stdio.h>

static void print_key(const char* name, WPARAM key, LPARAM details) {
    printf("%s %02x %04x shift=%d\n", name, (unsigned)key, HIWORD(details),
           GetKeyState(VK_SHIFT) < 0);
}

static void print_mouse(const char* name, WPARAM flags, LPARAM place) {
    printf("%s %x %d,%d\n", name, (unsigned)flags, GET_X_LPARAM(place), GET_Y_LPARAM(place));
}

static void obey(HWND window, WPARAM key) {
    POINT point = {33, 44};
    if (key == VK_F1) {
        ClientToScreen(window, &point);
        SetCursorPos(point.x, point.y);
        GetCursorPos(&point);
        ScreenToClient(window, &point);
        printf("cursor %d,%d held=%d\n", (int)point.x, (int)point.y, GetAsyncKeyState(VK_F1) < 0);
    } else if (key == VK_F2) {
        SetWindowText(window, _T("caf\u00e9"));
        printf("renamed\n");
    } else if (key == VK_F3) {
        printf("answer %d\n", MessageBox(NULL, _T("Well?"), _T("question"), MB_OKCANCEL));
    } else if (key == VK_F5) {
        ShowWindow(window, IsZoomed(window) ? SW_RESTORE : SW_MAXIMIZE);
    } else if (key == VK_F6) {
        SetWindowLongPtr(window, GWL_STYLE, WS_POPUP | WS_VISIBLE);
        SetWindowPos(window, HWND_TOP, 0, 0, GetSystemMetrics(SM_CXSCREEN),
                     GetSystemMetrics(SM_CYSCREEN), SWP_FRAMECHANGED);
    }
}

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    switch (message) {
    case WM_KEYDOWN:
        print_key("down", wparam, lparam);
        obey(window, wparam);
        break;
    case WM_KEYUP: print_key("up", wparam, lparam); break;
    case WM_SYSKEYDOWN: print_key("sysdown", wparam, lparam); break;
    case WM_CHAR: printf("char %02x\n", (unsigned)wparam); break;
    case WM_SYSCHAR: printf("syschar %02x\n", (unsigned)wparam); return 0;
    case WM_MOUSEMOVE: print_mouse("move", wparam, lparam); break;
    case WM_LBUTTONDOWN: print_mouse("left-down", wparam, lparam); break;
    case WM_LBUTTONUP: print_mouse("left-up", wparam, lparam); break;
    case WM_RBUTTONDOWN: print_mouse("right-down", wparam, lparam); break;
    case WM_MOUSEWHEEL: printf("wheel %d\n", GET_WHEEL_DELTA_WPARAM(wparam)); break;
    case WM_SIZE: printf("size %d %dx%d\n", (int)wparam, LOWORD(lparam), HIWORD(lparam)); break;
    case WM_PAINT:
        glClear(GL_COLOR_BUFFER_BIT);
        printf("paint %d\n", SwapBuffers(wglGetCurrentDC()));
        break;
    case WM_SETFOCUS: printf("focus\n"); break;
    case WM_KILLFOCUS: printf("no focus\n"); break;
    case WM_CLOSE: printf("close\n"); break;
    case WM_DESTROY: PostQuitMessage(3); break;
    default: break;
    }
    fflush(stdout);
    return DefWindowProc(window, message, wparam, lparam);
}

/* A Wayland window appears only once it is drawn to. */
static BOOL start_gl(HDC dc) {
    PIXELFORMATDESCRIPTOR wanted = {sizeof wanted, 1,
                                    PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER};
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
    return wglMakeCurrent(dc, wglCreateContext(dc));
}

int WINAPI _tWinMain(HINSTANCE instance, HINSTANCE previous, LPTSTR arguments, int show) {
    WNDCLASS description = {0};
    RECT rect = {100, 100, 400, 300};
    MSG message;
    HWND window;

    UNREFERENCED_PARAMETER(previous);
    printf("arguments %d\n", _tcscmp(arguments, _T("one \"two \\\"words\\\"\"")) == 0);
    description.lpfnWndProc = procedure;
    description.hInstance = instance;
    description.hCursor = LoadCursor(NULL, IDC_ARROW);
    description.lpszClassName = _T("echo");
    RegisterClass(&description);
    AdjustWindowRect(&rect, WS_OVERLAPPEDWINDOW, FALSE);
    window =
        CreateWindow(_T("echo"), _T("echo window"), WS_OVERLAPPEDWINDOW, rect.left, rect.top,
                     rect.right - rect.left, rect.bottom - rect.top, NULL, NULL, instance, NULL);
    if (!window || !start_gl(GetDC(window)))
        return 1;
    ShowWindow(window, show);
    while (GetMessage(&message, NULL, 0, 0) > 0) {
        TranslateMessage(&message);
        DispatchMessage(&message);
    }
    return (int)message.wParam;
}
