/* The keywords and the lenient rules of Microsoft's compiler. */
#ifndef GLPORT_HABITS_DIALECT_H
#define GLPORT_HABITS_DIALECT_H

#include <corecrt/keywords.h>

#define _inline __inline__
#define _declspec __declspec
#define _fastcall
#define __unaligned
#define __w64
#define _int64 __int64
#define __noop(...) ((void)0)
#define __assume(condition) ((condition) ? (void)0 : __builtin_unreachable())
#define __FUNCSIG__ __PRETTY_FUNCTION__
#ifndef __clang__
/* Its arguments are for Microsoft's warnings and optimiser. Clang has it built in. */
#define __pragma(what)
#endif

/* Without this, a C function that is only inline has no body in an unoptimised build. */
#undef __forceinline
#define __forceinline __inline__ __attribute__((always_inline))

#pragma GCC diagnostic ignored "-Wunknown-pragmas"
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wmicrosoft"
#pragma clang diagnostic ignored "-Wignored-pragmas"
#pragma clang diagnostic ignored "-Wignored-pragma-intrinsic"
#pragma clang diagnostic ignored "-Wc++11-narrowing"
#pragma clang diagnostic ignored "-Wwritable-strings"
#pragma clang diagnostic ignored "-Wregister"
#pragma clang diagnostic ignored "-Wreserved-user-defined-literal"
#pragma clang diagnostic ignored "-Winvalid-source-encoding"
#pragma clang diagnostic ignored "-Winvalid-token-paste"
#pragma clang diagnostic ignored "-Wdynamic-exception-spec"
#pragma clang diagnostic warning "-Waddress-of-temporary"
#pragma clang diagnostic warning "-Wimplicit-int"
#pragma clang diagnostic warning "-Wint-conversion"
#pragma clang diagnostic warning "-Wincompatible-function-pointer-types"
#pragma clang diagnostic warning "-Wreturn-type"
#elif defined(__cplusplus)
#pragma GCC diagnostic ignored "-Wnarrowing"
#pragma GCC diagnostic ignored "-Wwrite-strings"
#pragma GCC diagnostic ignored "-Wregister"
#else
#pragma GCC diagnostic warning "-Wimplicit-int"
#pragma GCC diagnostic warning "-Wint-conversion"
#pragma GCC diagnostic warning "-Wincompatible-pointer-types"
#endif

/* A missing function would be taken to return an int, and fail only at the link. */
#ifndef __cplusplus
#pragma GCC diagnostic error "-Wimplicit-function-declaration"
#endif

#endif
