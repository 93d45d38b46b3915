#ifndef GLPORT_WINUSER_MESSAGES_H
#define GLPORT_WINUSER_MESSAGES_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define WM_NULL 0x0
#define WM_CREATE 0x1
#define WM_DESTROY 0x2
#define WM_MOVE 0x3
#define WM_SIZE 0x5
#define WM_ACTIVATE 0x6
#define WM_SETFOCUS 0x7
#define WM_KILLFOCUS 0x8
#define WM_SETTEXT 0xc
#define WM_GETTEXT 0xd
#define WM_GETTEXTLENGTH 0xe
#define WM_PAINT 0xf
#define WM_CLOSE 0x10
#define WM_QUIT 0x12
#define WM_ERASEBKGND 0x14
#define WM_SHOWWINDOW 0x18
#define WM_ACTIVATEAPP 0x1c
#define WM_SETCURSOR 0x20
#define WM_GETMINMAXINFO 0x24
#define WM_WINDOWPOSCHANGING 0x46
#define WM_WINDOWPOSCHANGED 0x47
#define WM_STYLECHANGING 0x7c
#define WM_STYLECHANGED 0x7d
#define WM_DISPLAYCHANGE 0x7e
#define WM_NCCREATE 0x81
#define WM_NCDESTROY 0x82
#define WM_NCCALCSIZE 0x83
#define WM_NCACTIVATE 0x86
#define WM_KEYFIRST 0x100
#define WM_KEYDOWN 0x100
#define WM_KEYUP 0x101
#define WM_CHAR 0x102
#define WM_SYSKEYDOWN 0x104
#define WM_SYSKEYUP 0x105
#define WM_SYSCHAR 0x106
#define WM_KEYLAST 0x109
#define WM_SYSCOMMAND 0x112
#define WM_TIMER 0x113
#define WM_MOUSEFIRST 0x200
#define WM_MOUSEMOVE 0x200
#define WM_LBUTTONDOWN 0x201
#define WM_LBUTTONUP 0x202
#define WM_LBUTTONDBLCLK 0x203
#define WM_RBUTTONDOWN 0x204
#define WM_RBUTTONUP 0x205
#define WM_RBUTTONDBLCLK 0x206
#define WM_MBUTTONDOWN 0x207
#define WM_MBUTTONUP 0x208
#define WM_MBUTTONDBLCLK 0x209
#define WM_MOUSEWHEEL 0x20a
#define WM_XBUTTONDOWN 0x20b
#define WM_XBUTTONUP 0x20c
#define WM_XBUTTONDBLCLK 0x20d
#define WM_MOUSEHWHEEL 0x20e
#define WM_MOUSELAST 0x20e
#define WM_CAPTURECHANGED 0x215
#define WM_USER 0x400
#define WM_APP 0x8000

/* Programs handle these in passing and work without them. Only a program itself sends them. */
#define WM_QUERYENDSESSION 0x11
#define WM_ENDSESSION 0x16
#define WM_MOUSEACTIVATE 0x21
#define WM_NCHITTEST 0x84
#define WM_NCPAINT 0x85
#define WM_DEADCHAR 0x103
#define WM_SYSDEADCHAR 0x107
#define WM_UNICHAR 0x109
#define WM_COMMAND 0x111
#define WM_MENUCHAR 0x120
#define WM_SIZING 0x214
#define WM_MOVING 0x216
#define WM_ENTERSIZEMOVE 0x231
#define WM_EXITSIZEMOVE 0x232
#define WM_DPICHANGED 0x2e0
#define WM_QUERYNEWPALETTE 0x30f
#define WM_PALETTECHANGED 0x311

#define SIZE_RESTORED 0
#define SIZE_MINIMIZED 1
#define SIZE_MAXIMIZED 2
#define SIZE_MAXSHOW 3
#define SIZE_MAXHIDE 4
#define WA_INACTIVE 0
#define WA_ACTIVE 1
#define WA_CLICKACTIVE 2
#define HTCLIENT 1

#define SC_SIZE 0xf000
#define SC_MOVE 0xf010
#define SC_MINIMIZE 0xf020
#define SC_MAXIMIZE 0xf030
#define SC_CLOSE 0xf060
#define SC_KEYMENU 0xf100
#define SC_RESTORE 0xf120
#define SC_SCREENSAVE 0xf140
#define SC_MONITORPOWER 0xf170

#define PM_NOREMOVE 0x0
#define PM_REMOVE 0x1
#define PM_NOYIELD 0x2

#define QS_KEY 0x1
#define QS_MOUSEMOVE 0x2
#define QS_MOUSEBUTTON 0x4
#define QS_POSTMESSAGE 0x8
#define QS_TIMER 0x10
#define QS_PAINT 0x20
#define QS_SENDMESSAGE 0x40
#define QS_MOUSE (QS_MOUSEMOVE | QS_MOUSEBUTTON)
#define QS_INPUT (QS_MOUSE | QS_KEY)
#define QS_ALLEVENTS (QS_INPUT | QS_POSTMESSAGE | QS_TIMER | QS_PAINT)
#define QS_ALLINPUT (QS_ALLEVENTS | QS_SENDMESSAGE)
#define MWMO_WAITALL 0x1
#define MWMO_INPUTAVAILABLE 0x4
#define USER_TIMER_MINIMUM 0xa
#define USER_TIMER_MAXIMUM 0x7fffffff

#define MAKEWPARAM(low, high) ((WPARAM)(DWORD)MAKELONG(low, high))
#define MAKELPARAM(low, high) ((LPARAM)(DWORD)MAKELONG(low, high))

typedef struct tagMSG {
    HWND hwnd;
    UINT message;
    WPARAM wParam;
    LPARAM lParam;
    DWORD time;
    POINT pt;
} MSG, *PMSG, *LPMSG;

typedef struct tagWINDOWPOS {
    HWND hwnd;
    HWND hwndInsertAfter;
    int x;
    int y;
    int cx;
    int cy;
    UINT flags;
} WINDOWPOS, *PWINDOWPOS, *LPWINDOWPOS;

typedef struct tagMINMAXINFO {
    POINT ptReserved;
    POINT ptMaxSize;
    POINT ptMaxPosition;
    POINT ptMinTrackSize;
    POINT ptMaxTrackSize;
} MINMAXINFO, *PMINMAXINFO, *LPMINMAXINFO;

typedef struct tagNCCALCSIZE_PARAMS {
    RECT rgrc[3];
    PWINDOWPOS lppos;
} NCCALCSIZE_PARAMS, *LPNCCALCSIZE_PARAMS;

typedef struct tagSTYLESTRUCT {
    DWORD styleOld;
    DWORD styleNew;
} STYLESTRUCT, *LPSTYLESTRUCT;

typedef void(CALLBACK* TIMERPROC)(HWND window, UINT message, UINT_PTR id, DWORD time);

WINUSERAPI BOOL WINAPI PeekMessageA(LPMSG message, HWND window, UINT first, UINT last, UINT flags);
WINUSERAPI BOOL WINAPI PeekMessageW(LPMSG message, HWND window, UINT first, UINT last, UINT flags);
#define PeekMessage GLPORT_WIN32_AW(PeekMessage)
WINUSERAPI BOOL WINAPI GetMessageA(LPMSG message, HWND window, UINT first, UINT last);
WINUSERAPI BOOL WINAPI GetMessageW(LPMSG message, HWND window, UINT first, UINT last);
#define GetMessage GLPORT_WIN32_AW(GetMessage)
WINUSERAPI BOOL WINAPI WaitMessage(void);
WINUSERAPI DWORD WINAPI MsgWaitForMultipleObjects(DWORD count, const HANDLE* objects, BOOL all,
                                                  DWORD milliseconds, DWORD kinds);
WINUSERAPI DWORD WINAPI MsgWaitForMultipleObjectsEx(DWORD count, const HANDLE* objects,
                                                    DWORD milliseconds, DWORD kinds, DWORD flags);
WINUSERAPI BOOL WINAPI TranslateMessage(const MSG* message);
WINUSERAPI LRESULT WINAPI DispatchMessageA(const MSG* message);
WINUSERAPI LRESULT WINAPI DispatchMessageW(const MSG* message);
#define DispatchMessage GLPORT_WIN32_AW(DispatchMessage)

WINUSERAPI LRESULT WINAPI SendMessageA(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
WINUSERAPI LRESULT WINAPI SendMessageW(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
#define SendMessage GLPORT_WIN32_AW(SendMessage)
WINUSERAPI BOOL WINAPI PostMessageA(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
WINUSERAPI BOOL WINAPI PostMessageW(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
#define PostMessage GLPORT_WIN32_AW(PostMessage)
WINUSERAPI BOOL WINAPI PostThreadMessageA(DWORD thread, UINT message, WPARAM wparam, LPARAM lparam);
WINUSERAPI BOOL WINAPI PostThreadMessageW(DWORD thread, UINT message, WPARAM wparam, LPARAM lparam);
#define PostThreadMessage GLPORT_WIN32_AW(PostThreadMessage)
WINUSERAPI void WINAPI PostQuitMessage(int code);

WINUSERAPI UINT_PTR WINAPI SetTimer(HWND window, UINT_PTR id, UINT milliseconds,
                                    TIMERPROC procedure);
WINUSERAPI BOOL WINAPI KillTimer(HWND window, UINT_PTR id);

GLPORT_WIN32_END

#endif
