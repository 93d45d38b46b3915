#ifndef GLPORT_WINUSER_POSITION_H
#define GLPORT_WINUSER_POSITION_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define HWND_TOP ((HWND)0)
#define HWND_BOTTOM ((HWND)1)
#define HWND_TOPMOST ((HWND)-1)
#define HWND_NOTOPMOST ((HWND)-2)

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
#define SWP_DEFERERASE 0x2000
#define SWP_ASYNCWINDOWPOS 0x4000

#define WPF_SETMINPOSITION 0x1
#define WPF_RESTORETOMAXIMIZED 0x2
#define WPF_ASYNCWINDOWPLACEMENT 0x4

typedef HANDLE HDWP;

typedef struct tagWINDOWPLACEMENT {
    UINT length;
    UINT flags;
    UINT showCmd;
    POINT ptMinPosition;
    POINT ptMaxPosition;
    RECT rcNormalPosition;
} WINDOWPLACEMENT, *PWINDOWPLACEMENT, *LPWINDOWPLACEMENT;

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
WINUSERAPI int WINAPI MapWindowPoints(HWND from, HWND to, LPPOINT points, UINT count);

WINUSERAPI BOOL WINAPI ShowWindowAsync(HWND window, int command);
WINUSERAPI BOOL WINAPI CloseWindow(HWND window);
WINUSERAPI BOOL WINAPI OpenIcon(HWND window);
WINUSERAPI BOOL WINAPI BringWindowToTop(HWND window);
WINUSERAPI BOOL WINAPI GetWindowPlacement(HWND window, WINDOWPLACEMENT* placement);
WINUSERAPI BOOL WINAPI SetWindowPlacement(HWND window, const WINDOWPLACEMENT* placement);
WINUSERAPI HDWP WINAPI BeginDeferWindowPos(int count);
WINUSERAPI HDWP WINAPI DeferWindowPos(HDWP batch, HWND window, HWND after, int x, int y, int width,
                                      int height, UINT flags);
WINUSERAPI BOOL WINAPI EndDeferWindowPos(HDWP batch);

GLPORT_WIN32_END

#endif
