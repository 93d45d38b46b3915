#ifndef GLPORT_WINUSER_MONITORS_H
#define GLPORT_WINUSER_MONITORS_H

#include <windef.h>
#include <winuser/devmode.h>

GLPORT_WIN32_BEGIN

#define MONITOR_DEFAULTTONULL 0x0
#define MONITOR_DEFAULTTOPRIMARY 0x1
#define MONITOR_DEFAULTTONEAREST 0x2
#define MONITORINFOF_PRIMARY 0x1

#define GLPORT_WIN32_MONITORINFO                                                                   \
    DWORD cbSize;                                                                                  \
    RECT rcMonitor;                                                                                \
    RECT rcWork;                                                                                   \
    DWORD dwFlags;
typedef struct tagMONITORINFO {
    GLPORT_WIN32_MONITORINFO
} MONITORINFO, *LPMONITORINFO;

/* C++ programs pass these as a MONITORINFO with no cast. */
#ifdef __cplusplus
#define GLPORT_WIN32_MONITORINFOEX(tag, Char)                                                      \
    struct tag : tagMONITORINFO {                                                                  \
        Char szDevice[CCHDEVICENAME];                                                              \
    }
#else
#define GLPORT_WIN32_MONITORINFOEX(tag, Char)                                                      \
    struct tag {                                                                                   \
        GLPORT_WIN32_MONITORINFO Char szDevice[CCHDEVICENAME];                                     \
    }
#endif
typedef GLPORT_WIN32_MONITORINFOEX(tagMONITORINFOEXA, CHAR) MONITORINFOEXA, *LPMONITORINFOEXA;
typedef GLPORT_WIN32_MONITORINFOEX(tagMONITORINFOEXW, WCHAR) MONITORINFOEXW, *LPMONITORINFOEXW;
typedef GLPORT_WIN32_AW(MONITORINFOEX) MONITORINFOEX, *LPMONITORINFOEX;

typedef BOOL(CALLBACK* MONITORENUMPROC)(HMONITOR monitor, HDC dc, LPRECT rect, LPARAM parameter);

WINUSERAPI HMONITOR WINAPI MonitorFromPoint(POINT point, DWORD otherwise);
WINUSERAPI HMONITOR WINAPI MonitorFromRect(LPCRECT rect, DWORD otherwise);
WINUSERAPI HMONITOR WINAPI MonitorFromWindow(HWND window, DWORD otherwise);
WINUSERAPI BOOL WINAPI GetMonitorInfoA(HMONITOR monitor, LPMONITORINFO info);
WINUSERAPI BOOL WINAPI GetMonitorInfoW(HMONITOR monitor, LPMONITORINFO info);
#define GetMonitorInfo GLPORT_WIN32_AW(GetMonitorInfo)
WINUSERAPI BOOL WINAPI EnumDisplayMonitors(HDC dc, LPCRECT within, MONITORENUMPROC visit,
                                           LPARAM parameter);

GLPORT_WIN32_END

#endif
