#ifndef GLPORT_WINUSER_DEVMODE_H
#define GLPORT_WINUSER_DEVMODE_H

#include <windef.h>

#define CCHDEVICENAME 32
#define CCHFORMNAME 32
#define DM_SPECVERSION 0x401
#define DM_POSITION 0x20
#define DM_DISPLAYORIENTATION 0x80
#define DM_LOGPIXELS 0x20000
#define DM_BITSPERPEL 0x40000
#define DM_PELSWIDTH 0x80000
#define DM_PELSHEIGHT 0x100000
#define DM_DISPLAYFLAGS 0x200000
#define DM_DISPLAYFREQUENCY 0x400000
#define DM_DISPLAYFIXEDOUTPUT 0x20000000
#define DM_INTERLACED 0x2
#define DMDO_DEFAULT 0
#define DMDO_90 1
#define DMDO_180 2
#define DMDO_270 3
#define DMDFO_DEFAULT 0
#define DMDFO_STRETCH 1
#define DMDFO_CENTER 2

/* Programs fill this by position, so the unions are as on Windows. */
#define GLPORT_WIN32_DEVMODE(Char)                                                                 \
    Char dmDeviceName[CCHDEVICENAME];                                                              \
    WORD dmSpecVersion;                                                                            \
    WORD dmDriverVersion;                                                                          \
    WORD dmSize;                                                                                   \
    WORD dmDriverExtra;                                                                            \
    DWORD dmFields;                                                                                \
    __extension__ union {                                                                          \
        __extension__ struct {                                                                     \
            short dmOrientation;                                                                   \
            short dmPaperSize;                                                                     \
            short dmPaperLength;                                                                   \
            short dmPaperWidth;                                                                    \
            short dmScale;                                                                         \
            short dmCopies;                                                                        \
            short dmDefaultSource;                                                                 \
            short dmPrintQuality;                                                                  \
        };                                                                                         \
        __extension__ struct {                                                                     \
            POINTL dmPosition;                                                                     \
            DWORD dmDisplayOrientation;                                                            \
            DWORD dmDisplayFixedOutput;                                                            \
        };                                                                                         \
    };                                                                                             \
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
    __extension__ union {                                                                          \
        DWORD dmDisplayFlags;                                                                      \
        DWORD dmNup;                                                                               \
    };                                                                                             \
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
