#include "user/state/rect.hpp"

#include <winuser.h>

namespace glport::win32 {
namespace {

BOOL store_unless_empty(LPRECT target, const RECT& rect) {
    *target = is_empty(rect) ? RECT{} : rect;
    return !is_empty(*target);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL CopyRect(LPRECT target, const RECT* source) {
    if (!target || !source)
        return FALSE;
    *target = *source;
    return TRUE;
}

BOOL SetRect(LPRECT rect, int left, int top, int right, int bottom) {
    const RECT source{left, top, right, bottom};
    return CopyRect(rect, &source);
}

BOOL SetRectEmpty(LPRECT rect) {
    return SetRect(rect, 0, 0, 0, 0);
}

BOOL OffsetRect(LPRECT rect, int dx, int dy) {
    if (rect)
        *rect = moved(*rect, dx, dy);
    return rect != nullptr;
}

BOOL InflateRect(LPRECT rect, int dx, int dy) {
    return rect && SetRect(rect, moved(rect->left, moved(~dx, 1)), moved(rect->top, moved(~dy, 1)),
                           moved(rect->right, dx), moved(rect->bottom, dy));
}

BOOL IntersectRect(LPRECT target, const RECT* a, const RECT* b) {
    return target && a && b && store_unless_empty(target, common_part(*a, *b));
}

BOOL UnionRect(LPRECT target, const RECT* a, const RECT* b) {
    return target && a && b &&
           store_unless_empty(target, is_empty(*a)   ? *b
                                      : is_empty(*b) ? *a
                                                     : around(*a, *b));
}

BOOL SubtractRect(LPRECT target, const RECT* whole, const RECT* taken) {
    return target && whole && taken && store_unless_empty(target, around_remainder(*whole, *taken));
}

BOOL IsRectEmpty(const RECT* rect) {
    return !rect || is_empty(*rect);
}

BOOL EqualRect(const RECT* a, const RECT* b) {
    return a && b && a->left == b->left && a->top == b->top && a->right == b->right &&
           a->bottom == b->bottom;
}

BOOL PtInRect(const RECT* rect, POINT point) {
    return rect && contains(*rect, point);
}
