#ifndef GLPORT_WINUSER_WINDOWS_H
#define GLPORT_WINUSER_WINDOWS_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define CS_VREDRAW 0x1
#define CS_HREDRAW 0x2
#define CS_DBLCLKS 0x8
#define CS_OWNDC 0x20
#define CS_CLASSDC 0x40
#define CS_PARENTDC 0x80
#define CS_NOCLOSE 0x200
#define CS_SAVEBITS 0x800
#define CS_BYTEALIGNCLIENT 0x1000
#define CS_BYTEALIGNWINDOW 0x2000
#define CS_GLOBALCLASS 0x4000

/* There are no child windows, and so no WS_CHILD. */
#define WS_OVERLAPPED 0x0
#define WS_POPUP 0x80000000
#define WS_MINIMIZE 0x20000000
#define WS_VISIBLE 0x10000000
#define WS_DISABLED 0x8000000
#define WS_CLIPSIBLINGS 0x4000000
#define WS_CLIPCHILDREN 0x2000000
#define WS_MAXIMIZE 0x1000000
#define WS_CAPTION 0xc00000
#define WS_BORDER 0x800000
#define WS_DLGFRAME 0x400000
#define WS_SYSMENU 0x80000
#define WS_THICKFRAME 0x40000
#define WS_MINIMIZEBOX 0x20000
#define WS_MAXIMIZEBOX 0x10000
#define WS_TILED WS_OVERLAPPED
#define WS_ICONIC WS_MINIMIZE
#define WS_SIZEBOX WS_THICKFRAME
#define WS_OVERLAPPEDWINDOW                                                                        \
    (WS_CAPTION | WS_SYSMENU | WS_THICKFRAME | WS_MINIMIZEBOX | WS_MAXIMIZEBOX)
#define WS_TILEDWINDOW WS_OVERLAPPEDWINDOW
#define WS_POPUPWINDOW (WS_POPUP | WS_BORDER | WS_SYSMENU)

#define WS_EX_LEFT 0x0
#define WS_EX_DLGMODALFRAME 0x1
#define WS_EX_TOPMOST 0x8
#define WS_EX_TOOLWINDOW 0x80
#define WS_EX_WINDOWEDGE 0x100
#define WS_EX_CLIENTEDGE 0x200
#define WS_EX_STATICEDGE 0x20000
#define WS_EX_APPWINDOW 0x40000
#define WS_EX_OVERLAPPEDWINDOW (WS_EX_WINDOWEDGE | WS_EX_CLIENTEDGE)

#define CW_USEDEFAULT ((int)0x80000000)
#define HWND_DESKTOP ((HWND)0)
#define HWND_TOP ((HWND)0)
#define HWND_BOTTOM ((HWND)1)
#define HWND_TOPMOST ((HWND)-1)
#define HWND_NOTOPMOST ((HWND)-2)
#define HWND_MESSAGE ((HWND)-3)

#define SW_HIDE 0
#define SW_SHOWNORMAL 1
#define SW_NORMAL 1
#define SW_SHOWMINIMIZED 2
#define SW_SHOWMAXIMIZED 3
#define SW_MAXIMIZE 3
#define SW_SHOWNOACTIVATE 4
#define SW_SHOW 5
#define SW_MINIMIZE 6
#define SW_SHOWMINNOACTIVE 7
#define SW_SHOWNA 8
#define SW_RESTORE 9
#define SW_SHOWDEFAULT 10
#define SW_FORCEMINIMIZE 11

#define SWP_NOSIZE 0x1
#define SWP_NOMOVE 0x2
#define SWP_NOZORDER 0x4
#define SWP_NOREDRAW 0x8
#define SWP_NOACTIVATE 0x10
#define SWP_FRAMECHANGED 0x20
#define SWP_DRAWFRAME SWP_FRAMECHANGED
#define SWP_SHOWWINDOW 0x40
#define SWP_HIDEWINDOW 0x80
#define SWP_NOCOPYBITS 0x100
#define SWP_NOOWNERZORDER 0x200
#define SWP_NOREPOSITION SWP_NOOWNERZORDER
#define SWP_NOSENDCHANGING 0x400

#define GWLP_WNDPROC (-4)
#define GWLP_HINSTANCE (-6)
#define GWLP_ID (-12)
#define GWL_ID (-12)
#define GWL_STYLE (-16)
#define GWL_EXSTYLE (-20)
#define GWLP_USERDATA (-21)

/* For a class's hbrBackground, which nothing paints. */
#define COLOR_BACKGROUND 1
#define COLOR_DESKTOP 1
#define COLOR_MENU 4
#define COLOR_WINDOW 5
#define COLOR_WINDOWFRAME 6
#define COLOR_WINDOWTEXT 8
#define COLOR_APPWORKSPACE 12
#define COLOR_BTNFACE 15
#define COLOR_3DFACE 15
#define COLOR_BTNSHADOW 16
#define COLOR_GRAYTEXT 17

#define RDW_INVALIDATE 0x1
#define RDW_INTERNALPAINT 0x2
#define RDW_ERASE 0x4
#define RDW_VALIDATE 0x8
#define RDW_NOERASE 0x20
#define RDW_NOCHILDREN 0x40
#define RDW_ALLCHILDREN 0x80
#define RDW_UPDATENOW 0x100
#define RDW_FRAME 0x400

#define MAKEINTATOM(atom) ((LPTSTR)(ULONG_PTR)(WORD)(atom))

typedef LRESULT(CALLBACK* WNDPROC)(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

#define GLPORT_WIN32_WNDCLASS(Text)                                                                \
    UINT style;                                                                                    \
    WNDPROC lpfnWndProc;                                                                           \
    int cbClsExtra;                                                                                \
    int cbWndExtra;                                                                                \
    HINSTANCE hInstance;                                                                           \
    HICON hIcon;                                                                                   \
    HCURSOR hCursor;                                                                               \
    HBRUSH hbrBackground;                                                                          \
    Text lpszMenuName;                                                                             \
    Text lpszClassName;
typedef struct tagWNDCLASSA {
    GLPORT_WIN32_WNDCLASS(LPCSTR)
} WNDCLASSA, *PWNDCLASSA, *LPWNDCLASSA;
typedef struct tagWNDCLASSW {
    GLPORT_WIN32_WNDCLASS(LPCWSTR)
} WNDCLASSW, *PWNDCLASSW, *LPWNDCLASSW;
typedef GLPORT_WIN32_AW(WNDCLASS) WNDCLASS, *PWNDCLASS, *LPWNDCLASS;

#define GLPORT_WIN32_WNDCLASSEX(Text)                                                              \
    UINT cbSize;                                                                                   \
    GLPORT_WIN32_WNDCLASS(Text) HICON hIconSm;
typedef struct tagWNDCLASSEXA {
    GLPORT_WIN32_WNDCLASSEX(LPCSTR)
} WNDCLASSEXA, *PWNDCLASSEXA, *LPWNDCLASSEXA;
typedef struct tagWNDCLASSEXW {
    GLPORT_WIN32_WNDCLASSEX(LPCWSTR)
} WNDCLASSEXW, *PWNDCLASSEXW, *LPWNDCLASSEXW;
typedef GLPORT_WIN32_AW(WNDCLASSEX) WNDCLASSEX, *PWNDCLASSEX, *LPWNDCLASSEX;

#define GLPORT_WIN32_CREATESTRUCT(Text)                                                            \
    LPVOID lpCreateParams;                                                                         \
    HINSTANCE hInstance;                                                                           \
    HMENU hMenu;                                                                                   \
    HWND hwndParent;                                                                               \
    int cy;                                                                                        \
    int cx;                                                                                        \
    int y;                                                                                         \
    int x;                                                                                         \
    LONG style;                                                                                    \
    Text lpszName;                                                                                 \
    Text lpszClass;                                                                                \
    DWORD dwExStyle;
typedef struct tagCREATESTRUCTA {
    GLPORT_WIN32_CREATESTRUCT(LPCSTR)
} CREATESTRUCTA, *LPCREATESTRUCTA;
typedef struct tagCREATESTRUCTW {
    GLPORT_WIN32_CREATESTRUCT(LPCWSTR)
} CREATESTRUCTW, *LPCREATESTRUCTW;
typedef GLPORT_WIN32_AW(CREATESTRUCT) CREATESTRUCT, *LPCREATESTRUCT;

typedef struct tagPAINTSTRUCT {
    HDC hdc;
    BOOL fErase;
    RECT rcPaint;
    BOOL fRestore;
    BOOL fIncUpdate;
    BYTE rgbReserved[32];
} PAINTSTRUCT, *PPAINTSTRUCT, *LPPAINTSTRUCT;

WINUSERAPI ATOM WINAPI RegisterClassA(const WNDCLASSA* description);
WINUSERAPI ATOM WINAPI RegisterClassW(const WNDCLASSW* description);
#define RegisterClass GLPORT_WIN32_AW(RegisterClass)
WINUSERAPI ATOM WINAPI RegisterClassExA(const WNDCLASSEXA* description);
WINUSERAPI ATOM WINAPI RegisterClassExW(const WNDCLASSEXW* description);
#define RegisterClassEx GLPORT_WIN32_AW(RegisterClassEx)
WINUSERAPI BOOL WINAPI UnregisterClassA(LPCSTR name, HINSTANCE instance);
WINUSERAPI BOOL WINAPI UnregisterClassW(LPCWSTR name, HINSTANCE instance);
#define UnregisterClass GLPORT_WIN32_AW(UnregisterClass)

WINUSERAPI HWND WINAPI CreateWindowExA(DWORD ex_style, LPCSTR class_name, LPCSTR title, DWORD style,
                                       int x, int y, int width, int height, HWND owner, HMENU menu,
                                       HINSTANCE instance, LPVOID parameter);
WINUSERAPI HWND WINAPI CreateWindowExW(DWORD ex_style, LPCWSTR class_name, LPCWSTR title,
                                       DWORD style, int x, int y, int width, int height, HWND owner,
                                       HMENU menu, HINSTANCE instance, LPVOID parameter);
#define CreateWindowEx GLPORT_WIN32_AW(CreateWindowEx)
#define CreateWindowA(...) CreateWindowExA(0, __VA_ARGS__)
#define CreateWindowW(...) CreateWindowExW(0, __VA_ARGS__)
#define CreateWindow GLPORT_WIN32_AW(CreateWindow)
WINUSERAPI BOOL WINAPI DestroyWindow(HWND window);
WINUSERAPI HWND WINAPI GetDesktopWindow(void);
WINUSERAPI LRESULT WINAPI DefWindowProcA(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
WINUSERAPI LRESULT WINAPI DefWindowProcW(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
#define DefWindowProc GLPORT_WIN32_AW(DefWindowProc)
WINUSERAPI LRESULT WINAPI CallWindowProcA(WNDPROC procedure, HWND window, UINT message,
                                          WPARAM wparam, LPARAM lparam);
WINUSERAPI LRESULT WINAPI CallWindowProcW(WNDPROC procedure, HWND window, UINT message,
                                          WPARAM wparam, LPARAM lparam);
#define CallWindowProc GLPORT_WIN32_AW(CallWindowProc)

WINUSERAPI BOOL WINAPI IsWindow(HWND window);
WINUSERAPI BOOL WINAPI IsWindowVisible(HWND window);
WINUSERAPI BOOL WINAPI IsIconic(HWND window);
WINUSERAPI BOOL WINAPI IsZoomed(HWND window);
WINUSERAPI DWORD WINAPI GetWindowThreadProcessId(HWND window, LPDWORD process);
WINUSERAPI BOOL WINAPI SetWindowTextA(HWND window, LPCSTR text);
WINUSERAPI BOOL WINAPI SetWindowTextW(HWND window, LPCWSTR text);
#define SetWindowText GLPORT_WIN32_AW(SetWindowText)
WINUSERAPI int WINAPI GetWindowTextA(HWND window, LPSTR text, int capacity);
WINUSERAPI int WINAPI GetWindowTextW(HWND window, LPWSTR text, int capacity);
#define GetWindowText GLPORT_WIN32_AW(GetWindowText)
WINUSERAPI int WINAPI GetWindowTextLengthA(HWND window);
WINUSERAPI int WINAPI GetWindowTextLengthW(HWND window);
#define GetWindowTextLength GLPORT_WIN32_AW(GetWindowTextLength)
WINUSERAPI LONG_PTR WINAPI GetWindowLongPtrA(HWND window, int index);
WINUSERAPI LONG_PTR WINAPI GetWindowLongPtrW(HWND window, int index);
#define GetWindowLongPtr GLPORT_WIN32_AW(GetWindowLongPtr)
WINUSERAPI LONG_PTR WINAPI SetWindowLongPtrA(HWND window, int index, LONG_PTR value);
WINUSERAPI LONG_PTR WINAPI SetWindowLongPtrW(HWND window, int index, LONG_PTR value);
#define SetWindowLongPtr GLPORT_WIN32_AW(SetWindowLongPtr)
WINUSERAPI LONG WINAPI GetWindowLongA(HWND window, int index);
WINUSERAPI LONG WINAPI GetWindowLongW(HWND window, int index);
#define GetWindowLong GLPORT_WIN32_AW(GetWindowLong)
WINUSERAPI LONG WINAPI SetWindowLongA(HWND window, int index, LONG value);
WINUSERAPI LONG WINAPI SetWindowLongW(HWND window, int index, LONG value);
#define SetWindowLong GLPORT_WIN32_AW(SetWindowLong)

WINUSERAPI BOOL WINAPI ShowWindow(HWND window, int command);
WINUSERAPI BOOL WINAPI MoveWindow(HWND window, int x, int y, int width, int height, BOOL repaint);
WINUSERAPI BOOL WINAPI SetWindowPos(HWND window, HWND after, int x, int y, int width, int height,
                                    UINT flags);
/* The window system draws the frame outside the window, so its rectangle is all client area. */
WINUSERAPI BOOL WINAPI GetWindowRect(HWND window, LPRECT rect);
WINUSERAPI BOOL WINAPI GetClientRect(HWND window, LPRECT rect);
WINUSERAPI BOOL WINAPI AdjustWindowRect(LPRECT rect, DWORD style, BOOL menu);
WINUSERAPI BOOL WINAPI AdjustWindowRectEx(LPRECT rect, DWORD style, BOOL menu, DWORD ex_style);
WINUSERAPI BOOL WINAPI ClientToScreen(HWND window, LPPOINT point);
WINUSERAPI BOOL WINAPI ScreenToClient(HWND window, LPPOINT point);
WINUSERAPI BOOL WINAPI SetRect(LPRECT rect, int left, int top, int right, int bottom);
WINUSERAPI BOOL WINAPI OffsetRect(LPRECT rect, int dx, int dy);
WINUSERAPI BOOL WINAPI PtInRect(const RECT* rect, POINT point);

WINUSERAPI HWND WINAPI SetFocus(HWND window);
WINUSERAPI HWND WINAPI GetFocus(void);
WINUSERAPI HWND WINAPI SetActiveWindow(HWND window);
WINUSERAPI HWND WINAPI GetActiveWindow(void);
WINUSERAPI BOOL WINAPI SetForegroundWindow(HWND window);
WINUSERAPI HWND WINAPI GetForegroundWindow(void);

WINUSERAPI BOOL WINAPI InvalidateRect(HWND window, const RECT* rect, BOOL erase);
WINUSERAPI BOOL WINAPI ValidateRect(HWND window, const RECT* rect);
WINUSERAPI BOOL WINAPI GetUpdateRect(HWND window, LPRECT rect, BOOL erase);
WINUSERAPI BOOL WINAPI UpdateWindow(HWND window);
WINUSERAPI BOOL WINAPI RedrawWindow(HWND window, const RECT* rect, HRGN region, UINT flags);
WINUSERAPI HDC WINAPI BeginPaint(HWND window, LPPAINTSTRUCT paint);
WINUSERAPI BOOL WINAPI EndPaint(HWND window, const PAINTSTRUCT* paint);
WINUSERAPI HDC WINAPI GetDC(HWND window);
WINUSERAPI int WINAPI ReleaseDC(HWND window, HDC dc);
WINUSERAPI HWND WINAPI WindowFromDC(HDC dc);

GLPORT_WIN32_END

#endif
