#ifndef GLPORT_CORECRT_TYPES_H
#define GLPORT_CORECRT_TYPES_H

/* None of the types of <windef.h>, which a program without <windows.h> may define in its own way.
 */
#include <corecrt/keywords.h>
#include <errno.h>
#include <stddef.h>

#ifdef __cplusplus
#define _CRTIMP extern "C" __attribute__((visibility("default")))
#else
#define _CRTIMP extern __attribute__((visibility("default")))
#endif

typedef int errno_t;
typedef size_t rsize_t;

#define _TRUNCATE ((size_t)-1)
#define STRUNCATE 80

/* In C++, an array may stand for the first two arguments: a buffer and its size. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define GLPORT_CRT_ARRAY_FORM(name, Char, Next)                                                    \
    extern "C++" template <size_t size, class... Rest>                                             \
    int name(Char(&buffer)[size], Next next, Rest... rest) {                                       \
        return name(&buffer[0], size, next, rest...);                                              \
    }
#else
#define GLPORT_CRT_ARRAY_FORM(name, Char, Next)
#endif

#endif
