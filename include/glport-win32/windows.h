/* The part of Win32 that OpenGL programs use. What is not implemented is not declared. */
#ifndef GLPORT_WINDOWS_H
#define GLPORT_WINDOWS_H

#define _WINDOWS_
#define _INC_WINDOWS

/* Programs rely on the real header to bring these. */
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <sdkddkver.h>
#include <windef.h>
#include <winerror.h>

#include <winbase.h>
#include <wincon.h>
#include <wingdi.h>
#include <winnls.h>
#include <winuser.h>

#ifndef WIN32_LEAN_AND_MEAN
#include <mmsystem.h>
#include <rpcndr.h>
#include <shellapi.h>
#endif

#if defined(__cplusplus) && __cplusplus >= 201103L && !defined(NOMINMAX) && !defined(min)
extern "C++" {
/* Like the macros they take mixed types. Where std::min and std::max fit too, those win. */
template <class A, class B>
constexpr auto min(A a, B b) -> decltype(true ? A(a) : B(b)) {
    return a < b ? a : b;
}
template <class A, class B>
constexpr auto max(A a, B b) -> decltype(true ? A(a) : B(b)) {
    return a > b ? a : b;
}
}
#endif

#endif
