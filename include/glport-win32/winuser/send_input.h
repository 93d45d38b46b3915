#ifndef GLPORT_WINUSER_SEND_INPUT_H
#define GLPORT_WINUSER_SEND_INPUT_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define INPUT_MOUSE 0
#define INPUT_KEYBOARD 1
#define KEYEVENTF_EXTENDEDKEY 0x1
#define KEYEVENTF_KEYUP 0x2
#define KEYEVENTF_UNICODE 0x4
#define KEYEVENTF_SCANCODE 0x8
#define MOUSEEVENTF_MOVE 0x1
#define MOUSEEVENTF_LEFTDOWN 0x2
#define MOUSEEVENTF_LEFTUP 0x4
#define MOUSEEVENTF_RIGHTDOWN 0x8
#define MOUSEEVENTF_RIGHTUP 0x10
#define MOUSEEVENTF_MIDDLEDOWN 0x20
#define MOUSEEVENTF_MIDDLEUP 0x40
#define MOUSEEVENTF_XDOWN 0x80
#define MOUSEEVENTF_XUP 0x100
#define MOUSEEVENTF_WHEEL 0x800
#define MOUSEEVENTF_HWHEEL 0x1000
#define MOUSEEVENTF_VIRTUALDESK 0x4000
#define MOUSEEVENTF_ABSOLUTE 0x8000

typedef struct tagMOUSEINPUT {
    LONG dx;
    LONG dy;
    DWORD mouseData;
    DWORD dwFlags;
    DWORD time;
    ULONG_PTR dwExtraInfo;
} MOUSEINPUT, *PMOUSEINPUT, *LPMOUSEINPUT;

typedef struct tagKEYBDINPUT {
    WORD wVk;
    WORD wScan;
    DWORD dwFlags;
    DWORD time;
    ULONG_PTR dwExtraInfo;
} KEYBDINPUT, *PKEYBDINPUT, *LPKEYBDINPUT;

typedef struct tagINPUT {
    DWORD type;
    __extension__ union {
        MOUSEINPUT mi;
        KEYBDINPUT ki;
    };
} INPUT, *PINPUT, *LPINPUT;

/* The input reaches only the windows of this process. */
WINUSERAPI UINT WINAPI SendInput(UINT count, LPINPUT inputs, int size);
WINUSERAPI void WINAPI keybd_event(BYTE key, BYTE scan, DWORD flags, ULONG_PTR extra);
WINUSERAPI void WINAPI mouse_event(DWORD flags, DWORD dx, DWORD dy, DWORD data, ULONG_PTR extra);

GLPORT_WIN32_END

#endif
