/* Regions of one rectangle. */
#ifndef GLPORT_WINGDI_REGIONS_H
#define GLPORT_WINGDI_REGIONS_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define RGN_ERROR 0
#define NULLREGION 1
#define SIMPLEREGION 2
#define COMPLEXREGION 3

WINGDIAPI HRGN WINAPI CreateRectRgn(int left, int top, int right, int bottom);
WINGDIAPI HRGN WINAPI CreateRectRgnIndirect(const RECT* box);
WINGDIAPI BOOL WINAPI SetRectRgn(HRGN region, int left, int top, int right, int bottom);
WINGDIAPI int WINAPI GetRgnBox(HRGN region, LPRECT box);
WINGDIAPI int WINAPI OffsetRgn(HRGN region, int x, int y);
WINGDIAPI BOOL WINAPI PtInRegion(HRGN region, int x, int y);
WINGDIAPI BOOL WINAPI EqualRgn(HRGN one, HRGN other);

GLPORT_WIN32_END

#endif
