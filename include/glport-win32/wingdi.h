/* Device contexts, bitmaps, pixel formats and WGL. GDI's drawing functions are not provided. */
#ifndef GLPORT_WINGDI_H
#define GLPORT_WINGDI_H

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

#define HORZRES 8
#define VERTRES 10
#define BITSPIXEL 12
#define PLANES 14
#define RASTERCAPS 38
#define LOGPIXELSX 88
#define LOGPIXELSY 90
#define VREFRESH 116
#define RC_PALETTE 0x0100

WINGDIAPI int WINAPI GetDeviceCaps(HDC dc, int index);

#define BI_RGB 0
#define BI_BITFIELDS 3
#define DIB_RGB_COLORS 0

typedef struct tagRGBQUAD {
    BYTE rgbBlue;
    BYTE rgbGreen;
    BYTE rgbRed;
    BYTE rgbReserved;
} RGBQUAD, *LPRGBQUAD;

typedef struct tagBITMAPINFOHEADER {
    DWORD biSize;
    LONG biWidth;
    LONG biHeight;
    WORD biPlanes;
    WORD biBitCount;
    DWORD biCompression;
    DWORD biSizeImage;
    LONG biXPelsPerMeter;
    LONG biYPelsPerMeter;
    DWORD biClrUsed;
    DWORD biClrImportant;
} BITMAPINFOHEADER, *PBITMAPINFOHEADER, *LPBITMAPINFOHEADER;

typedef struct tagBITMAPINFO {
    BITMAPINFOHEADER bmiHeader;
    RGBQUAD bmiColors[1];
} BITMAPINFO, *PBITMAPINFO, *LPBITMAPINFO;

#pragma pack(push, 2)
typedef struct tagBITMAPFILEHEADER {
    WORD bfType;
    DWORD bfSize;
    WORD bfReserved1;
    WORD bfReserved2;
    DWORD bfOffBits;
} BITMAPFILEHEADER, *PBITMAPFILEHEADER, *LPBITMAPFILEHEADER;
#pragma pack(pop)

typedef struct tagBITMAP {
    LONG bmType;
    LONG bmWidth;
    LONG bmHeight;
    LONG bmWidthBytes;
    WORD bmPlanes;
    WORD bmBitsPixel;
    LPVOID bmBits;
} BITMAP, *PBITMAP, *LPBITMAP;

WINGDIAPI HBITMAP WINAPI CreateDIBSection(HDC dc, const BITMAPINFO* info, UINT usage, void** bits,
                                          HANDLE section, DWORD offset);
WINGDIAPI HGDIOBJ WINAPI SelectObject(HDC dc, HGDIOBJ object);
WINGDIAPI BOOL WINAPI DeleteObject(HGDIOBJ object);
/* Describes a bitmap, as a BITMAP. */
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

/* Brushes serve as the background of a window class, which only GL paints here. */
WINGDIAPI HGDIOBJ WINAPI GetStockObject(int which);
WINGDIAPI HBRUSH WINAPI CreateSolidBrush(COLORREF color);

#define PFD_TYPE_RGBA 0
#define PFD_TYPE_COLORINDEX 1

#define PFD_MAIN_PLANE 0
#define PFD_OVERLAY_PLANE 1
#define PFD_UNDERLAY_PLANE (-1)

#define PFD_DOUBLEBUFFER 0x00000001
#define PFD_STEREO 0x00000002
#define PFD_DRAW_TO_WINDOW 0x00000004
#define PFD_DRAW_TO_BITMAP 0x00000008
#define PFD_SUPPORT_GDI 0x00000010
#define PFD_SUPPORT_OPENGL 0x00000020
#define PFD_GENERIC_FORMAT 0x00000040
#define PFD_NEED_PALETTE 0x00000080
#define PFD_NEED_SYSTEM_PALETTE 0x00000100
#define PFD_SWAP_EXCHANGE 0x00000200
#define PFD_SWAP_COPY 0x00000400
#define PFD_SWAP_LAYER_BUFFERS 0x00000800
#define PFD_GENERIC_ACCELERATED 0x00001000
#define PFD_SUPPORT_DIRECTDRAW 0x00002000
#define PFD_DIRECT3D_ACCELERATED 0x00004000
#define PFD_SUPPORT_COMPOSITION 0x00008000
#define PFD_DEPTH_DONTCARE 0x20000000
#define PFD_DOUBLEBUFFER_DONTCARE 0x40000000
#define PFD_STEREO_DONTCARE 0x80000000

typedef struct tagPIXELFORMATDESCRIPTOR {
    WORD nSize;
    WORD nVersion;
    DWORD dwFlags;
    BYTE iPixelType;
    BYTE cColorBits;
    BYTE cRedBits;
    BYTE cRedShift;
    BYTE cGreenBits;
    BYTE cGreenShift;
    BYTE cBlueBits;
    BYTE cBlueShift;
    BYTE cAlphaBits;
    BYTE cAlphaShift;
    BYTE cAccumBits;
    BYTE cAccumRedBits;
    BYTE cAccumGreenBits;
    BYTE cAccumBlueBits;
    BYTE cAccumAlphaBits;
    BYTE cDepthBits;
    BYTE cStencilBits;
    BYTE cAuxBuffers;
    BYTE iLayerType;
    BYTE bReserved;
    DWORD dwLayerMask;
    DWORD dwVisibleMask;
    DWORD dwDamageMask;
} PIXELFORMATDESCRIPTOR, *PPIXELFORMATDESCRIPTOR, *LPPIXELFORMATDESCRIPTOR;

WINGDIAPI int WINAPI ChoosePixelFormat(HDC dc, const PIXELFORMATDESCRIPTOR* wanted);
WINGDIAPI int WINAPI DescribePixelFormat(HDC dc, int format, UINT size,
                                         LPPIXELFORMATDESCRIPTOR description);
WINGDIAPI int WINAPI GetPixelFormat(HDC dc);
WINGDIAPI BOOL WINAPI SetPixelFormat(HDC dc, int format, const PIXELFORMATDESCRIPTOR* description);
WINGDIAPI BOOL WINAPI SwapBuffers(HDC dc);

/* Spelled as in Khronos' registry, since generated loaders define it again. */
#define WGL_SWAP_MAIN_PLANE 0x00000001

WINGDIAPI HGLRC WINAPI wglCreateContext(HDC dc);
WINGDIAPI BOOL WINAPI wglDeleteContext(HGLRC context);
WINGDIAPI BOOL WINAPI wglMakeCurrent(HDC dc, HGLRC context);
WINGDIAPI HGLRC WINAPI wglGetCurrentContext(void);
WINGDIAPI HDC WINAPI wglGetCurrentDC(void);
WINGDIAPI BOOL WINAPI wglShareLists(HGLRC source, HGLRC destination);
WINGDIAPI PROC WINAPI wglGetProcAddress(LPCSTR name);
WINGDIAPI BOOL WINAPI wglSwapLayerBuffers(HDC dc, UINT planes);

/* Generated loaders name these types in pointers to functions that are not provided. */
DECLARE_HANDLE(HENHMETAFILE);
typedef struct tagLAYERPLANEDESCRIPTOR LAYERPLANEDESCRIPTOR, *LPLAYERPLANEDESCRIPTOR;
typedef struct _GLYPHMETRICSFLOAT GLYPHMETRICSFLOAT, *LPGLYPHMETRICSFLOAT;

GLPORT_WIN32_END

#endif
