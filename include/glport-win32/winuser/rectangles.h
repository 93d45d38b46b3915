#ifndef GLPORT_WINUSER_RECTANGLES_H
#define GLPORT_WINUSER_RECTANGLES_H

#include <windef.h>

GLPORT_WIN32_BEGIN

WINUSERAPI BOOL WINAPI SetRect(LPRECT rect, int left, int top, int right, int bottom);
WINUSERAPI BOOL WINAPI SetRectEmpty(LPRECT rect);
WINUSERAPI BOOL WINAPI CopyRect(LPRECT target, const RECT* source);
WINUSERAPI BOOL WINAPI OffsetRect(LPRECT rect, int dx, int dy);
WINUSERAPI BOOL WINAPI InflateRect(LPRECT rect, int dx, int dy);
WINUSERAPI BOOL WINAPI IntersectRect(LPRECT target, const RECT* a, const RECT* b);
WINUSERAPI BOOL WINAPI UnionRect(LPRECT target, const RECT* a, const RECT* b);
WINUSERAPI BOOL WINAPI SubtractRect(LPRECT target, const RECT* whole, const RECT* taken);
WINUSERAPI BOOL WINAPI IsRectEmpty(const RECT* rect);
WINUSERAPI BOOL WINAPI EqualRect(const RECT* a, const RECT* b);
WINUSERAPI BOOL WINAPI PtInRect(const RECT* rect, POINT point);

GLPORT_WIN32_END

#endif
