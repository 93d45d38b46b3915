/* Pixel formats and WGL. */
#ifndef GLPORT_WINGDI_WGL_H
#define GLPORT_WINGDI_WGL_H

#include <windef.h>

GLPORT_WIN32_BEGIN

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
WINGDIAPI HGLRC WINAPI wglCreateLayerContext(HDC dc, int plane);
WINGDIAPI BOOL WINAPI wglCopyContext(HGLRC source, HGLRC destination, UINT mask);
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

#define WGL_FONT_LINES 0
#define WGL_FONT_POLYGONS 1

typedef struct _POINTFLOAT {
    FLOAT x;
    FLOAT y;
} POINTFLOAT, *PPOINTFLOAT;

typedef struct _GLYPHMETRICSFLOAT {
    FLOAT gmfBlackBoxX;
    FLOAT gmfBlackBoxY;
    POINTFLOAT gmfptGlyphOrigin;
    FLOAT gmfCellIncX;
    FLOAT gmfCellIncY;
} GLYPHMETRICSFLOAT, *PGLYPHMETRICSFLOAT, *LPGLYPHMETRICSFLOAT;

/* These make a display list for each character, in the font that is selected into the DC. */
WINGDIAPI BOOL WINAPI wglUseFontBitmapsA(HDC dc, DWORD first, DWORD count, DWORD first_list);
WINGDIAPI BOOL WINAPI wglUseFontBitmapsW(HDC dc, DWORD first, DWORD count, DWORD first_list);
#define wglUseFontBitmaps GLPORT_WIN32_AW(wglUseFontBitmaps)
WINGDIAPI BOOL WINAPI wglUseFontOutlinesA(HDC dc, DWORD first, DWORD count, DWORD first_list,
                                          FLOAT deviation, FLOAT extrusion, int format,
                                          LPGLYPHMETRICSFLOAT metrics);
WINGDIAPI BOOL WINAPI wglUseFontOutlinesW(HDC dc, DWORD first, DWORD count, DWORD first_list,
                                          FLOAT deviation, FLOAT extrusion, int format,
                                          LPGLYPHMETRICSFLOAT metrics);
#define wglUseFontOutlines GLPORT_WIN32_AW(wglUseFontOutlines)

GLPORT_WIN32_END

#endif
