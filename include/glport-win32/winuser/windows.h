#ifndef GLPORT_WINUSER_WINDOWS_H
#define GLPORT_WINUSER_WINDOWS_H

#include <windef.h>
#include <winuser/classes.h>

GLPORT_WIN32_BEGIN

#define WS_OVERLAPPED 0x0
#define WS_POPUP 0x80000000
#define WS_CHILD 0x40000000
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
#define WS_VSCROLL 0x200000
#define WS_HSCROLL 0x100000
#define WS_THICKFRAME 0x40000
#define WS_MINIMIZEBOX 0x20000
#define WS_MAXIMIZEBOX 0x10000
#define WS_GROUP 0x20000
#define WS_TABSTOP 0x10000
#define WS_CHILDWINDOW WS_CHILD
#define WS_TILED WS_OVERLAPPED
#define WS_ICONIC WS_MINIMIZE
#define WS_SIZEBOX WS_THICKFRAME
#define WS_OVERLAPPEDWINDOW                                                                        \
    (WS_CAPTION | WS_SYSMENU | WS_THICKFRAME | WS_MINIMIZEBOX | WS_MAXIMIZEBOX)
#define WS_TILEDWINDOW WS_OVERLAPPEDWINDOW
#define WS_POPUPWINDOW (WS_POPUP | WS_BORDER | WS_SYSMENU)

#define WS_EX_LEFT 0x0
#define WS_EX_DLGMODALFRAME 0x1
#define WS_EX_LTRREADING 0x0
#define WS_EX_RIGHTSCROLLBAR 0x0
#define WS_EX_NOPARENTNOTIFY 0x4
#define WS_EX_TOPMOST 0x8
#define WS_EX_ACCEPTFILES 0x10
#define WS_EX_TRANSPARENT 0x20
#define WS_EX_TOOLWINDOW 0x80
#define WS_EX_WINDOWEDGE 0x100
#define WS_EX_CLIENTEDGE 0x200
#define WS_EX_CONTROLPARENT 0x10000
#define WS_EX_STATICEDGE 0x20000
#define WS_EX_APPWINDOW 0x40000
#define WS_EX_LAYERED 0x80000
#define WS_EX_COMPOSITED 0x2000000
#define WS_EX_NOACTIVATE 0x8000000
#define WS_EX_PALETTEWINDOW (WS_EX_WINDOWEDGE | WS_EX_TOOLWINDOW | WS_EX_TOPMOST)
#define WS_EX_OVERLAPPEDWINDOW (WS_EX_WINDOWEDGE | WS_EX_CLIENTEDGE)

#define CW_USEDEFAULT ((int)0x80000000)
#define HWND_DESKTOP ((HWND)0)
#define HWND_MESSAGE ((HWND)-3)

#define GWLP_WNDPROC (-4)
#define GWLP_HINSTANCE (-6)
#define GWLP_HWNDPARENT (-8)
#define GWLP_ID (-12)
#define GWL_ID (-12)
#define GWL_STYLE (-16)
#define GWL_EXSTYLE (-20)
#define GWLP_USERDATA (-21)
/* As on Windows, these exist only where a LONG holds a pointer. */
#if UINTPTR_MAX == 0xffffffff
#define GWL_WNDPROC GWLP_WNDPROC
#define GWL_HINSTANCE GWLP_HINSTANCE
#define GWL_HWNDPARENT GWLP_HWNDPARENT
#define GWL_USERDATA GWLP_USERDATA
#endif

#define FLASHW_STOP 0
#define FLASHW_CAPTION 0x1
#define FLASHW_TRAY 0x2
#define FLASHW_ALL (FLASHW_CAPTION | FLASHW_TRAY)
#define FLASHW_TIMER 0x4
#define FLASHW_TIMERNOFG 0xc
#define LWA_COLORKEY 0x1
#define LWA_ALPHA 0x2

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

typedef struct tagWINDOWINFO {
    DWORD cbSize;
    RECT rcWindow;
    RECT rcClient;
    DWORD dwStyle;
    DWORD dwExStyle;
    DWORD dwWindowStatus;
    UINT cxWindowBorders;
    UINT cyWindowBorders;
    ATOM atomWindowType;
    WORD wCreatorVersion;
} WINDOWINFO, *PWINDOWINFO, *LPWINDOWINFO;
#define WS_ACTIVECAPTION 0x1

typedef struct tagFLASHWINFO {
    UINT cbSize;
    HWND hwnd;
    DWORD dwFlags;
    UINT uCount;
    DWORD dwTimeout;
} FLASHWINFO, *PFLASHWINFO, *LPFLASHWINFO;

WINUSERAPI HWND WINAPI CreateWindowExA(DWORD ex_style, LPCSTR class_name, LPCSTR title, DWORD style,
                                       int x, int y, int width, int height, HWND parent, HMENU menu,
                                       HINSTANCE instance, LPVOID parameter);
WINUSERAPI HWND WINAPI CreateWindowExW(DWORD ex_style, LPCWSTR class_name, LPCWSTR title,
                                       DWORD style, int x, int y, int width, int height,
                                       HWND parent, HMENU menu, HINSTANCE instance,
                                       LPVOID parameter);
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
WINUSERAPI BOOL WINAPI IsWindowUnicode(HWND window);
WINUSERAPI BOOL WINAPI IsWindowEnabled(HWND window);
WINUSERAPI BOOL WINAPI EnableWindow(HWND window, BOOL enable);
WINUSERAPI BOOL WINAPI GetWindowInfo(HWND window, PWINDOWINFO info);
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

WINUSERAPI HWND WINAPI SetFocus(HWND window);
WINUSERAPI HWND WINAPI GetFocus(void);
WINUSERAPI HWND WINAPI SetActiveWindow(HWND window);
WINUSERAPI HWND WINAPI GetActiveWindow(void);
WINUSERAPI BOOL WINAPI SetForegroundWindow(HWND window);
WINUSERAPI HWND WINAPI GetForegroundWindow(void);

WINUSERAPI BOOL WINAPI FlashWindow(HWND window, BOOL invert);
WINUSERAPI BOOL WINAPI FlashWindowEx(PFLASHWINFO request);

/* LWA_COLORKEY is refused: no window system here has it. */
WINUSERAPI BOOL WINAPI SetLayeredWindowAttributes(HWND window, COLORREF key, BYTE alpha,
                                                  DWORD flags);
WINUSERAPI BOOL WINAPI GetLayeredWindowAttributes(HWND window, COLORREF* key, BYTE* alpha,
                                                  DWORD* flags);

GLPORT_WIN32_END

#endif
