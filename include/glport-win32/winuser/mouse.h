#ifndef GLPORT_WINUSER_MOUSE_H
#define GLPORT_WINUSER_MOUSE_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define MK_LBUTTON 0x1
#define MK_RBUTTON 0x2
#define MK_SHIFT 0x4
#define MK_CONTROL 0x8
#define MK_MBUTTON 0x10
#define MK_XBUTTON1 0x20
#define MK_XBUTTON2 0x40
#define XBUTTON1 0x1
#define XBUTTON2 0x2
#define WHEEL_DELTA 120
#define WHEEL_PAGESCROLL 0xffffffff
#define GET_NCHITTEST_WPARAM(value) ((short)LOWORD(value))
#define GET_WHEEL_DELTA_WPARAM(value) ((short)HIWORD(value))
#define GET_KEYSTATE_WPARAM(value) (LOWORD(value))
#define GET_XBUTTON_WPARAM(value) (HIWORD(value))
#define MAKEPOINTS(value) (*(POINTS*)&(value))

#define TME_HOVER 0x1
#define TME_LEAVE 0x2
#define TME_NONCLIENT 0x10
#define TME_QUERY 0x40000000
#define TME_CANCEL 0x80000000
#define HOVER_DEFAULT 0xffffffff

typedef struct tagTRACKMOUSEEVENT {
    DWORD cbSize;
    DWORD dwFlags;
    HWND hwndTrack;
    DWORD dwHoverTime;
} TRACKMOUSEEVENT, *LPTRACKMOUSEEVENT;

WINUSERAPI HCURSOR WINAPI SetCursor(HCURSOR cursor);
WINUSERAPI int WINAPI ShowCursor(BOOL show);
WINUSERAPI BOOL WINAPI GetCursorPos(LPPOINT point);
WINUSERAPI BOOL WINAPI SetCursorPos(int x, int y);
WINUSERAPI HWND WINAPI SetCapture(HWND window);
WINUSERAPI HWND WINAPI GetCapture(void);
WINUSERAPI BOOL WINAPI ReleaseCapture(void);
WINUSERAPI HCURSOR WINAPI GetCursor(void);
WINUSERAPI BOOL WINAPI ClipCursor(const RECT* rect);
WINUSERAPI BOOL WINAPI GetClipCursor(LPRECT rect);
WINUSERAPI BOOL WINAPI TrackMouseEvent(LPTRACKMOUSEEVENT request);
WINUSERAPI UINT WINAPI GetDoubleClickTime(void);

GLPORT_WIN32_END

#endif
