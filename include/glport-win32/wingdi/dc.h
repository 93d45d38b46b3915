/* Device contexts, and the objects that are selected into them. */
#ifndef GLPORT_WINGDI_DC_H
#define GLPORT_WINGDI_DC_H

#include <windef.h>
#include <winuser/devmode.h>

GLPORT_WIN32_BEGIN

#define RGB(red, green, blue)                                                                      \
    ((COLORREF)(LOBYTE(red) | (DWORD)LOBYTE(green) << 8 | (DWORD)LOBYTE(blue) << 16))
#define GetRValue(color) LOBYTE(color)
#define GetGValue(color) HIBYTE(color)
#define GetBValue(color) LOBYTE((color) >> 16)

/* Only the display has a DC: pass "DISPLAY" as the driver, or a name such as \\.\DISPLAY1. */
WINGDIAPI HDC WINAPI CreateDCA(LPCSTR driver, LPCSTR device, LPCSTR port, const DEVMODEA* mode);
WINGDIAPI HDC WINAPI CreateDCW(LPCWSTR driver, LPCWSTR device, LPCWSTR port, const DEVMODEW* mode);
#define CreateDC GLPORT_WIN32_AW(CreateDC)
WINGDIAPI HDC WINAPI CreateCompatibleDC(HDC dc);
WINGDIAPI BOOL WINAPI DeleteDC(HDC dc);
WINGDIAPI BOOL WINAPI GdiFlush(void);

#define DRIVERVERSION 0
#define TECHNOLOGY 2
#define HORZSIZE 4
#define VERTSIZE 6
#define HORZRES 8
#define VERTRES 10
#define BITSPIXEL 12
#define PLANES 14
#define NUMCOLORS 24
#define RASTERCAPS 38
#define ASPECTX 40
#define ASPECTY 42
#define ASPECTXY 44
#define LOGPIXELSX 88
#define LOGPIXELSY 90
#define SIZEPALETTE 104
#define NUMRESERVED 106
#define COLORRES 108
#define VREFRESH 116
#define DESKTOPVERTRES 117
#define DESKTOPHORZRES 118
#define DT_RASDISPLAY 1
#define RC_BITBLT 0x0001
#define RC_DI_BITMAP 0x0080
#define RC_PALETTE 0x0100
#define RC_STRETCHBLT 0x0800

WINGDIAPI int WINAPI GetDeviceCaps(HDC dc, int index);

#define GDI_ERROR 0xffffffffU
#define HGDI_ERROR ((HANDLE)(LONG_PTR)-1)
#define CLR_INVALID 0xffffffffU

#define OBJ_BRUSH 2
#define OBJ_DC 3
#define OBJ_PAL 5
#define OBJ_FONT 6
#define OBJ_BITMAP 7
#define OBJ_REGION 8
#define OBJ_MEMDC 10

/* Takes a bitmap, a font or a brush, and returns the one that it replaces. */
WINGDIAPI HGDIOBJ WINAPI SelectObject(HDC dc, HGDIOBJ object);
WINGDIAPI HGDIOBJ WINAPI GetCurrentObject(HDC dc, UINT type);
WINGDIAPI BOOL WINAPI DeleteObject(HGDIOBJ object);
WINGDIAPI DWORD WINAPI GetObjectType(HGDIOBJ object);
/* Fills a BITMAP, DIBSECTION, LOGFONT or LOGBRUSH, or a WORD with the size of a palette. */
WINGDIAPI int WINAPI GetObjectA(HANDLE object, int size, LPVOID description);
WINGDIAPI int WINAPI GetObjectW(HANDLE object, int size, LPVOID description);
#define GetObject GLPORT_WIN32_AW(GetObject)

#define WHITE_BRUSH 0
#define LTGRAY_BRUSH 1
#define GRAY_BRUSH 2
#define DKGRAY_BRUSH 3
#define BLACK_BRUSH 4
#define NULL_BRUSH 5
#define HOLLOW_BRUSH NULL_BRUSH
#define OEM_FIXED_FONT 10
#define ANSI_FIXED_FONT 11
#define ANSI_VAR_FONT 12
#define SYSTEM_FONT 13
#define DEVICE_DEFAULT_FONT 14
#define DEFAULT_PALETTE 15
#define SYSTEM_FIXED_FONT 16
#define DEFAULT_GUI_FONT 17

WINGDIAPI HGDIOBJ WINAPI GetStockObject(int which);

#define BS_SOLID 0
#define BS_NULL 1
#define BS_HOLLOW BS_NULL

typedef struct tagLOGBRUSH {
    UINT lbStyle;
    COLORREF lbColor;
    ULONG_PTR lbHatch;
} LOGBRUSH, *PLOGBRUSH, *LPLOGBRUSH;

/* A brush is the pattern of BitBlt, or the background of a window class, which only GL paints. */
WINGDIAPI HBRUSH WINAPI CreateSolidBrush(COLORREF color);

GLPORT_WIN32_END

#endif
