#ifndef GLPORT_WINUSER_DISPLAY_H
#define GLPORT_WINUSER_DISPLAY_H

#include <windef.h>
#include <winuser/devmode.h>

GLPORT_WIN32_BEGIN

#define CDS_UPDATEREGISTRY 0x1
#define CDS_TEST 0x2
#define CDS_FULLSCREEN 0x4
#define CDS_GLOBAL 0x8
#define CDS_SET_PRIMARY 0x10
#define CDS_NORESET 0x10000000
#define CDS_RESET 0x40000000
#define DISP_CHANGE_SUCCESSFUL 0
#define DISP_CHANGE_RESTART 1
#define DISP_CHANGE_FAILED (-1)
#define DISP_CHANGE_BADMODE (-2)
#define DISP_CHANGE_NOTUPDATED (-3)
#define DISP_CHANGE_BADFLAGS (-4)
#define DISP_CHANGE_BADPARAM (-5)
#define DISP_CHANGE_BADDUALVIEW -6
#define EDS_RAWMODE 0x2
#define EDS_ROTATEDMODE 0x4
#define ENUM_CURRENT_SETTINGS ((DWORD)-1)
#define ENUM_REGISTRY_SETTINGS ((DWORD)-2)

#define DISPLAY_DEVICE_ATTACHED_TO_DESKTOP 0x1
#define DISPLAY_DEVICE_PRIMARY_DEVICE 0x4
#define DISPLAY_DEVICE_MIRRORING_DRIVER 0x8
#define DISPLAY_DEVICE_MODESPRUNED 0x8000000
#define DISPLAY_DEVICE_ACTIVE 0x1
#define DISPLAY_DEVICE_ATTACHED 0x2
#define EDD_GET_DEVICE_INTERFACE_NAME 0x1

typedef struct _DISPLAY_DEVICEA {
    DWORD cb;
    CHAR DeviceName[32];
    CHAR DeviceString[128];
    DWORD StateFlags;
    CHAR DeviceID[128];
    CHAR DeviceKey[128];
} DISPLAY_DEVICEA, *PDISPLAY_DEVICEA, *LPDISPLAY_DEVICEA;
typedef struct _DISPLAY_DEVICEW {
    DWORD cb;
    WCHAR DeviceName[32];
    WCHAR DeviceString[128];
    DWORD StateFlags;
    WCHAR DeviceID[128];
    WCHAR DeviceKey[128];
} DISPLAY_DEVICEW, *PDISPLAY_DEVICEW, *LPDISPLAY_DEVICEW;
typedef GLPORT_WIN32_AW(DISPLAY_DEVICE) DISPLAY_DEVICE, *PDISPLAY_DEVICE, *LPDISPLAY_DEVICE;

WINUSERAPI BOOL WINAPI EnumDisplayDevicesA(LPCSTR device, DWORD index, PDISPLAY_DEVICEA found,
                                           DWORD flags);
WINUSERAPI BOOL WINAPI EnumDisplayDevicesW(LPCWSTR device, DWORD index, PDISPLAY_DEVICEW found,
                                           DWORD flags);
#define EnumDisplayDevices GLPORT_WIN32_AW(EnumDisplayDevices)
/* The screen takes the mode while it shows a frameless window of that size at its corner. */
WINUSERAPI LONG WINAPI ChangeDisplaySettingsA(DEVMODEA* mode, DWORD flags);
WINUSERAPI LONG WINAPI ChangeDisplaySettingsW(DEVMODEW* mode, DWORD flags);
#define ChangeDisplaySettings GLPORT_WIN32_AW(ChangeDisplaySettings)
WINUSERAPI LONG WINAPI ChangeDisplaySettingsExA(LPCSTR device, DEVMODEA* mode, HWND reserved,
                                                DWORD flags, LPVOID parameter);
WINUSERAPI LONG WINAPI ChangeDisplaySettingsExW(LPCWSTR device, DEVMODEW* mode, HWND reserved,
                                                DWORD flags, LPVOID parameter);
#define ChangeDisplaySettingsEx GLPORT_WIN32_AW(ChangeDisplaySettingsEx)
WINUSERAPI BOOL WINAPI EnumDisplaySettingsA(LPCSTR device, DWORD index, DEVMODEA* mode);
WINUSERAPI BOOL WINAPI EnumDisplaySettingsW(LPCWSTR device, DWORD index, DEVMODEW* mode);
#define EnumDisplaySettings GLPORT_WIN32_AW(EnumDisplaySettings)
WINUSERAPI BOOL WINAPI EnumDisplaySettingsExA(LPCSTR device, DWORD index, DEVMODEA* mode,
                                              DWORD flags);
WINUSERAPI BOOL WINAPI EnumDisplaySettingsExW(LPCWSTR device, DWORD index, DEVMODEW* mode,
                                              DWORD flags);
#define EnumDisplaySettingsEx GLPORT_WIN32_AW(EnumDisplaySettingsEx)

GLPORT_WIN32_END

#endif
