#ifndef GLPORT_WINUSER_DEVMODE_H
#define GLPORT_WINUSER_DEVMODE_H

#include <windef.h>

#define CCHDEVICENAME 32
#define CCHFORMNAME 32
#define DM_SPECVERSION 0x401
#define DM_POSITION 0x20
#define DM_BITSPERPEL 0x40000
#define DM_PELSWIDTH 0x80000
#define DM_PELSHEIGHT 0x100000
#define DM_DISPLAYFLAGS 0x200000
#define DM_DISPLAYFREQUENCY 0x400000

#define GLPORT_WIN32_DEVMODE(Char)                                                                 \
    Char dmDeviceName[CCHDEVICENAME];                                                              \
    WORD dmSpecVersion;                                                                            \
    WORD dmDriverVersion;                                                                          \
    WORD dmSize;                                                                                   \
    WORD dmDriverExtra;                                                                            \
    DWORD dmFields;                                                                                \
    POINTL dmPosition;                                                                             \
    DWORD dmDisplayOrientation;                                                                    \
    DWORD dmDisplayFixedOutput;                                                                    \
    short dmColor;                                                                                 \
    short dmDuplex;                                                                                \
    short dmYResolution;                                                                           \
    short dmTTOption;                                                                              \
    short dmCollate;                                                                               \
    Char dmFormName[CCHFORMNAME];                                                                  \
    WORD dmLogPixels;                                                                              \
    DWORD dmBitsPerPel;                                                                            \
    DWORD dmPelsWidth;                                                                             \
    DWORD dmPelsHeight;                                                                            \
    DWORD dmDisplayFlags;                                                                          \
    DWORD dmDisplayFrequency;                                                                      \
    DWORD dmICMMethod;                                                                             \
    DWORD dmICMIntent;                                                                             \
    DWORD dmMediaType;                                                                             \
    DWORD dmDitherType;                                                                            \
    DWORD dmReserved1;                                                                             \
    DWORD dmReserved2;                                                                             \
    DWORD dmPanningWidth;                                                                          \
    DWORD dmPanningHeight;
typedef struct _devicemodeA {
    GLPORT_WIN32_DEVMODE(CHAR)
} DEVMODEA, *PDEVMODEA, *LPDEVMODEA;
typedef struct _devicemodeW {
    GLPORT_WIN32_DEVMODE(WCHAR)
} DEVMODEW, *PDEVMODEW, *LPDEVMODEW;
typedef GLPORT_WIN32_AW(DEVMODE) DEVMODE, *PDEVMODE, *LPDEVMODE;

#endif
