/* Logical palettes. The screen is true-colour, so they matter only to bitmaps. */
#ifndef GLPORT_WINGDI_PALETTES_H
#define GLPORT_WINGDI_PALETTES_H

#include <wingdi/dc.h>

GLPORT_WIN32_BEGIN

#define PC_RESERVED 0x01
#define PC_EXPLICIT 0x02
#define PC_NOCOLLAPSE 0x04
#define SYSPAL_ERROR 0
#define SYSPAL_STATIC 1
#define SYSPAL_NOSTATIC 2
#define SYSPAL_NOSTATIC256 3
#define PALETTEINDEX(index) ((COLORREF)(0x01000000 | (DWORD)(WORD)(index)))
#define PALETTERGB(red, green, blue) (0x02000000 | RGB(red, green, blue))

typedef struct tagPALETTEENTRY {
    BYTE peRed;
    BYTE peGreen;
    BYTE peBlue;
    BYTE peFlags;
} PALETTEENTRY, *PPALETTEENTRY, *LPPALETTEENTRY;

typedef struct tagLOGPALETTE {
    WORD palVersion;
    WORD palNumEntries;
    PALETTEENTRY palPalEntry[1];
} LOGPALETTE, *PLOGPALETTE, *NPLOGPALETTE, *LPLOGPALETTE;

WINGDIAPI HPALETTE WINAPI CreatePalette(const LOGPALETTE* description);
WINGDIAPI HPALETTE WINAPI CreateHalftonePalette(HDC dc);
WINGDIAPI BOOL WINAPI ResizePalette(HPALETTE palette, UINT count);
WINGDIAPI UINT WINAPI GetPaletteEntries(HPALETTE palette, UINT first, UINT count,
                                        LPPALETTEENTRY entries);
WINGDIAPI UINT WINAPI SetPaletteEntries(HPALETTE palette, UINT first, UINT count,
                                        const PALETTEENTRY* entries);
WINGDIAPI BOOL WINAPI AnimatePalette(HPALETTE palette, UINT first, UINT count,
                                     const PALETTEENTRY* entries);
WINGDIAPI UINT WINAPI GetNearestPaletteIndex(HPALETTE palette, COLORREF color);

WINGDIAPI HPALETTE WINAPI SelectPalette(HDC dc, HPALETTE palette, BOOL background);
WINGDIAPI UINT WINAPI RealizePalette(HDC dc);
WINGDIAPI BOOL WINAPI UnrealizeObject(HGDIOBJ object);
WINGDIAPI UINT WINAPI GetSystemPaletteEntries(HDC dc, UINT first, UINT count,
                                              LPPALETTEENTRY entries);
WINGDIAPI UINT WINAPI GetSystemPaletteUse(HDC dc);
WINGDIAPI UINT WINAPI SetSystemPaletteUse(HDC dc, UINT use);

GLPORT_WIN32_END

#endif
