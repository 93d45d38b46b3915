/* glport::win32_habits puts this in front of every source file. */
#ifndef GLPORT_HABITS_PRELUDE_H
#define GLPORT_HABITS_PRELUDE_H

#pragma GCC system_header

#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif

/* Clang's Microsoft mode leaves it out for -std=c++17, and libstdc++ would warn of that. */
#if defined(__cplusplus) && defined(__SIZEOF_INT128__) && !defined(__GLIBCXX_TYPE_INT_N_0) &&      \
    !defined(__STRICT_ANSI__)
#define __STRICT_ANSI__ 1
#endif

/* Programs count on Microsoft's RAND_MAX, and on a clock() that runs while they wait. */
#pragma redefine_extname rand glport_habits_rand
#pragma redefine_extname srand glport_habits_srand
#pragma redefine_extname clock glport_habits_clock

/* Windows leaves these names to the program. */
#define index glport_habits_unused_index
#define random glport_habits_unused_random
#define srandom glport_habits_unused_srandom
#define drand48 glport_habits_unused_drand48
#define srand48 glport_habits_unused_srand48
#ifndef __cplusplus
#define getline glport_habits_unused_getline
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#undef index
#undef random
#undef srandom
#undef drand48
#undef srand48
#undef getline

#undef linux
#undef unix
#undef __linux__
#undef __linux
#undef __gnu_linux__
#undef __unix__
#undef __unix
#ifndef _WIN32
#define _WIN32 1
#endif
#ifndef WIN32
#define WIN32 1
#endif
#if __SIZEOF_POINTER__ == 8 && !defined(_WIN64)
#define _WIN64 1
#endif

#include <habits/enter_system.h>

#include <corecrt.h>
#include <limits.h>
#include <stdint.h>
#ifdef __cplusplus
#include <cwchar>
#endif

#include <habits/leave_system.h>

#include <habits/dialect.h>
#include <sal.h>

/* Loaders such as glew.h define these types themselves unless they see Microsoft's guards. */
#define _PTRDIFF_T_DEFINED
#define _SIZE_T_DEFINED
#define _INTPTR_T_DEFINED
#define _UINTPTR_T_DEFINED
#ifndef _WCHAR_T_DEFINED
#define _WCHAR_T_DEFINED
#endif

#undef RAND_MAX
#define RAND_MAX 0x7fff
#undef CLOCKS_PER_SEC
#define CLOCKS_PER_SEC ((clock_t)1000)
#define CLK_TCK CLOCKS_PER_SEC

#define _stat stat
#define _fstat fstat
#define _S_IFDIR S_IFDIR
#define _S_IFREG S_IFREG

/* In Microsoft's wide formats %s is a wide string. */
#undef swprintf
#undef wprintf
#undef fwprintf
#define swprintf _swprintf_c
#define vswprintf _vswprintf_c
#define wprintf wprintf_s
#define vwprintf vwprintf_s
#define fwprintf fwprintf_s
#define vfwprintf vfwprintf_s

#ifdef __cplusplus
#if __cplusplus >= 201103L
/* Visual C++ 6 had only abs(int), so an unsigned difference was no ambiguity. */
template <class = void>
int abs(unsigned number) {
    return __builtin_abs((int)number);
}

/* The form from before the standard, which has no size. */
template <class... Values>
int swprintf(wchar_t* buffer, const wchar_t* format, Values... values) {
    return _swprintf(buffer, format, values...);
}
#endif
namespace std {
using ::fwprintf;
using ::swprintf;
using ::vfwprintf;
using ::vswprintf;
using ::vwprintf;
using ::wprintf;
} // namespace std
#endif

#endif
