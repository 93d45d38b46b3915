/* Does what its keys say and prints what follows, for desktop.py. */
#include <windows.h>

#include <GL/gl.h>
#include <dwmapi.h>
#include <shellapi.h>
#include <windowsx.h>

#include <stdio.h>
#include <wchar.h>

static LRESULT hit_code = HTCLIENT;
static BOOL drags_by_message = FALSE;
static POINT travel;

static void print_place(HWND window) {
    RECT rect;
    GetWindowRect(window, &rect);
    printf("place %d,%d %dx%d\n", rect.left, rect.top, rect.right - rect.left,
           rect.bottom - rect.top);
}

static void paste(HWND window) {
    HANDLE text;
    OpenClipboard(window);
    text = GetClipboardData(CF_UNICODETEXT);
    printf("pasted %d\n", text && wcscmp(GlobalLock(text), L"caf\u00e9\r\nnoir") == 0);
    GlobalUnlock(text);
    CloseClipboard();
}

static void copy(HWND window) {
    static const char text[] = "th\xc3\xa9\r\nvert";
    HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, sizeof text);
    memcpy(GlobalLock(memory), text, sizeof text);
    GlobalUnlock(memory);
    OpenClipboard(window);
    EmptyClipboard();
    SetClipboardData(CF_TEXT, memory);
    printf("copied %d\n", CloseClipboard());
}

static void look_around(HWND window, BOOL on) {
    RAWINPUTDEVICE mouse = {1, 2, on ? 0 : RIDEV_REMOVE, NULL};
    RECT middle = {100, 100, 100, 100};
    MapWindowPoints(window, NULL, (POINT*)&middle, 2);
    ShowCursor(!on);
    ClipCursor(on ? &middle : NULL);
    printf("looking %d\n", RegisterRawInputDevices(&mouse, 1, sizeof mouse) && on);
}

static void decorate(HWND window) {
    const DWORD colors[] = {0xff0000, 0x00ff00};
    const WORD mask = 0x40;
    const BOOL dark = TRUE;
    HICON icon = CreateIcon(NULL, 2, 1, 1, 32, (const BYTE*)&mask, (const BYTE*)colors);
    SendMessage(window, WM_SETICON, ICON_BIG, (LPARAM)icon);
    SetWindowLong(window, GWL_EXSTYLE, GetWindowExStyle(window) | WS_EX_LAYERED);
    SetLayeredWindowAttributes(window, 0, 51, LWA_ALPHA);
    DwmSetWindowAttribute(window, DWMWA_USE_IMMERSIVE_DARK_MODE, &dark, sizeof dark);
    printf("decorated\n");
}

static void make_glass(HWND window, BOOL on) {
    const DWM_BLURBEHIND blur = {DWM_BB_ENABLE, on};
    BOOL composited = FALSE;
    DwmIsCompositionEnabled(&composited);
    printf("glass %d\n",
           DwmEnableBlurBehindWindow(window, &blur) == S_OK && DwmFlush() == S_OK && composited);
}

static void reopen(HWND window) {
    WINDOWPLACEMENT placement = {sizeof placement};
    GetWindowPlacement(window, &placement);
    ShowWindow(window, SW_HIDE);
    SetWindowPlacement(window, &placement);
}

static void print_layout(void) {
    BYTE keys[256] = {0};
    WCHAR typed = 0;
    keys[VK_SHIFT] = 0x80;
    ToUnicode('2', 3, keys, &typed, 1, 0);
    printf("layout %c %x\n", MapVirtualKey(0x15, MAPVK_VSC_TO_VK), (unsigned)typed);
}

static void obey(HWND window, WPARAM key) {
    switch (key) {
    case 'A':
        printf("answer %d\n", MessageBox(NULL, "Well?", "question", MB_YESNO | MB_DEFBUTTON2));
        break;
    case 'B': hit_code = HTBOTTOMRIGHT; break;
    case 'C': copy(window); break;
    case 'D': decorate(window); break;
    case 'E':
        printf("opened %d\n",
               (INT_PTR)ShellExecute(NULL, "open", "test:page", NULL, NULL, SW_SHOW) > 32);
        break;
    case 'G':
    case 'O': make_glass(window, key == 'G'); break;
    case 'H': hit_code = HTCAPTION; break;
    case 'K': print_layout(); break;
    case 'L':
    case 'U': look_around(window, key == 'L'); break;
    case 'M':
        hit_code = HTCLIENT;
        drags_by_message = TRUE;
        break;
    case 'P': print_place(window); break;
    case 'R': reopen(window); break;
    case 'T': MoveWindow(window, 100, 0, 300, 200, TRUE); break;
    case 'V': paste(window); break;
    default: break;
    }
    printf("done %c\n", (char)key);
}

static void print_drop(HDROP drop) {
    char name[64];
    POINT place;
    DragQueryFile(drop, 1, name, sizeof name);
    DragQueryPoint(drop, &place);
    printf("drop %u %s %d,%d\n", DragQueryFile(drop, 0xffffffff, NULL, 0), name, place.x, place.y);
    DragFinish(drop);
}

static void add_travel(HRAWINPUT input) {
    RAWINPUT raw;
    UINT size = sizeof raw;
    GetRawInputData(input, RID_INPUT, &raw, &size, sizeof raw.header);
    travel.x += raw.data.mouse.lLastX;
    travel.y += raw.data.mouse.lLastY;
    printf("travel %d,%d\n", travel.x, travel.y);
}

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    TRACKMOUSEEVENT tracking = {sizeof tracking, TME_LEAVE, window};
    switch (message) {
    case WM_KEYUP: obey(window, wparam); break;
    case WM_NCHITTEST: return hit_code;
    case WM_MOUSEMOVE:
        TrackMouseEvent(&tracking);
        printf("move %d,%d\n", GET_X_LPARAM(lparam), GET_Y_LPARAM(lparam));
        break;
    case WM_MOUSELEAVE: printf("leave\n"); break;
    case WM_LBUTTONDOWN:
        if (drags_by_message)
            SendMessage(window, WM_NCLBUTTONDOWN, HTCAPTION, 0);
        break;
    case WM_NCLBUTTONDOWN: printf("grip\n"); break;
    case WM_EXITSIZEMOVE: print_place(window); break;
    case WM_INPUT: add_travel((HRAWINPUT)lparam); break;
    case WM_DROPFILES: print_drop((HDROP)wparam); break;
    case WM_PAINT:
        /* Red at half strength, premultiplied. */
        glClearColor(0.5F, 0, 0, 0.5F);
        glClear(GL_COLOR_BUFFER_BIT);
        printf("paint %d\n", SwapBuffers(wglGetCurrentDC()));
        break;
    default: break;
    }
    fflush(stdout);
    return DefWindowProc(window, message, wparam, lparam);
}

static HWND open_window(const char* name, DWORD style, RECT rect) {
    PIXELFORMATDESCRIPTOR wanted = {sizeof wanted, 1,
                                    PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER};
    HWND window =
        CreateWindowEx(WS_EX_ACCEPTFILES, name, name, style, rect.left, rect.top,
                       rect.right - rect.left, rect.bottom - rect.top, NULL, NULL, NULL, NULL);
    HDC dc = GetDC(window);
    wanted.cAlphaBits = 8;
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
    wglMakeCurrent(dc, wglCreateContext(dc));
    ShowWindow(window, SW_SHOW);
    return window;
}

int main(void) {
    const RECT rect = {100, 100, 400, 300};
    WNDCLASS description = {0};
    MSG message;
    description.lpfnWndProc = procedure;
    description.lpszClassName = "desktop";
    RegisterClass(&description);
    open_window("desktop", WS_OVERLAPPEDWINDOW, rect);
    while (GetMessage(&message, NULL, 0, 0) > 0)
        DispatchMessage(&message);
    return 0;
}
