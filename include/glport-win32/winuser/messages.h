#ifndef GLPORT_WINUSER_MESSAGES_H
#define GLPORT_WINUSER_MESSAGES_H

#include <windef.h>

GLPORT_WIN32_BEGIN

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
#define QS_RAWINPUT 0x400
#define QS_MOUSE (QS_MOUSEMOVE | QS_MOUSEBUTTON)
#define QS_INPUT (QS_MOUSE | QS_KEY | QS_RAWINPUT)
#define QS_ALLEVENTS (QS_INPUT | QS_POSTMESSAGE | QS_TIMER | QS_PAINT)
#define QS_ALLINPUT (QS_ALLEVENTS | QS_SENDMESSAGE)
#define MWMO_WAITALL 0x1
#define MWMO_INPUTAVAILABLE 0x4
#define USER_TIMER_MINIMUM 0xa
#define USER_TIMER_MAXIMUM 0x7fffffff

#define HWND_BROADCAST ((HWND)0xffff)
#define MAKELRESULT(low, high) ((LRESULT)(DWORD)MAKELONG(low, high))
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
WINUSERAPI DWORD WINAPI GetQueueStatus(UINT kinds);
WINUSERAPI LONG WINAPI GetMessageTime(void);
WINUSERAPI DWORD WINAPI GetMessagePos(void);
WINUSERAPI LPARAM WINAPI GetMessageExtraInfo(void);
WINUSERAPI LPARAM WINAPI SetMessageExtraInfo(LPARAM value);

WINUSERAPI UINT WINAPI RegisterWindowMessageA(LPCSTR name);
WINUSERAPI UINT WINAPI RegisterWindowMessageW(LPCWSTR name);
#define RegisterWindowMessage GLPORT_WIN32_AW(RegisterWindowMessage)
WINUSERAPI BOOL WINAPI SendNotifyMessageA(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
WINUSERAPI BOOL WINAPI SendNotifyMessageW(HWND window, UINT message, WPARAM wparam, LPARAM lparam);
#define SendNotifyMessage GLPORT_WIN32_AW(SendNotifyMessage)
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
