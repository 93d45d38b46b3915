#ifndef GLPORT_WINUSER_HIERARCHY_H
#define GLPORT_WINUSER_HIERARCHY_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define GW_HWNDFIRST 0
#define GW_HWNDLAST 1
#define GW_HWNDNEXT 2
#define GW_HWNDPREV 3
#define GW_OWNER 4
#define GW_CHILD 5
#define GA_PARENT 1
#define GA_ROOT 2
#define GA_ROOTOWNER 3
#define CWP_ALL 0x0
#define CWP_SKIPINVISIBLE 0x1
#define CWP_SKIPDISABLED 0x2
#define CWP_SKIPTRANSPARENT 0x4

typedef BOOL(CALLBACK* WNDENUMPROC)(HWND window, LPARAM parameter);

WINUSERAPI HWND WINAPI SetParent(HWND window, HWND parent);
WINUSERAPI HWND WINAPI GetParent(HWND window);
WINUSERAPI HWND WINAPI GetAncestor(HWND window, UINT which);
WINUSERAPI HWND WINAPI GetWindow(HWND window, UINT relation);
#define GetNextWindow GetWindow
WINUSERAPI HWND WINAPI GetTopWindow(HWND parent);
WINUSERAPI BOOL WINAPI IsChild(HWND parent, HWND window);
WINUSERAPI HWND WINAPI GetDlgItem(HWND parent, int id);
WINUSERAPI int WINAPI GetDlgCtrlID(HWND window);

/* These know only the windows of this process. */
WINUSERAPI BOOL WINAPI EnumWindows(WNDENUMPROC visit, LPARAM parameter);
WINUSERAPI BOOL WINAPI EnumChildWindows(HWND parent, WNDENUMPROC visit, LPARAM parameter);
WINUSERAPI BOOL WINAPI EnumThreadWindows(DWORD thread, WNDENUMPROC visit, LPARAM parameter);
WINUSERAPI HWND WINAPI FindWindowA(LPCSTR class_name, LPCSTR title);
WINUSERAPI HWND WINAPI FindWindowW(LPCWSTR class_name, LPCWSTR title);
#define FindWindow GLPORT_WIN32_AW(FindWindow)
WINUSERAPI HWND WINAPI FindWindowExA(HWND parent, HWND after, LPCSTR class_name, LPCSTR title);
WINUSERAPI HWND WINAPI FindWindowExW(HWND parent, HWND after, LPCWSTR class_name, LPCWSTR title);
#define FindWindowEx GLPORT_WIN32_AW(FindWindowEx)
WINUSERAPI HWND WINAPI WindowFromPoint(POINT point);
WINUSERAPI HWND WINAPI ChildWindowFromPoint(HWND parent, POINT point);
WINUSERAPI HWND WINAPI ChildWindowFromPointEx(HWND parent, POINT point, UINT flags);

GLPORT_WIN32_END

#endif
