/* Base types, with the sizes that they have on Windows. The exception is WCHAR, which is this
   platform's 32-bit wchar_t so that L"" literals and the wcs functions work unchanged. */
#ifndef GLPORT_WINDEF_H
#define GLPORT_WINDEF_H

#include <stddef.h>
#include <stdint.h>

#include <sal.h>

#ifdef __cplusplus
#define EXTERN_C extern "C"
#define GLPORT_WIN32_BEGIN extern "C" {
#define GLPORT_WIN32_END }
#else
#define EXTERN_C extern
#define GLPORT_WIN32_BEGIN
#define GLPORT_WIN32_END
#endif

#define WINBASEAPI __attribute__((visibility("default")))
#define WINUSERAPI WINBASEAPI
#define WINGDIAPI WINBASEAPI
#define WINMMAPI WINBASEAPI

/* Picks the A or the W form of a name. */
#ifdef UNICODE
#define GLPORT_WIN32_AW(name) name##W
#define __TEXT(text) L##text
#else
#define GLPORT_WIN32_AW(name) name##A
#define __TEXT(text) text
#endif
#define TEXT(text) __TEXT(text)

/* There is one calling convention here. */
#define WINAPI
#define WINAPIV
#define CALLBACK
#define PASCAL
#define CDECL
#define NTAPI
#ifndef APIENTRY
#define APIENTRY WINAPI
#endif
#ifndef __stdcall
#define __stdcall
#endif
#ifndef _stdcall
#define _stdcall
#endif
#ifndef __cdecl
#define __cdecl
#endif
#ifndef _cdecl
#define _cdecl
#endif
#ifndef __fastcall
#define __fastcall
#endif
#ifndef __forceinline
#define __forceinline __inline__
#endif
#define FORCEINLINE __forceinline
#define DECLSPEC_NORETURN __attribute__((noreturn))

/* An unknown __declspec is a compile error, since dropping it could change the program. */
#ifndef __declspec
#define __declspec(what) GLPORT_WIN32_DECLSPEC_##what
#define GLPORT_WIN32_DECLSPEC_dllexport __attribute__((visibility("default")))
#define GLPORT_WIN32_DECLSPEC_dllimport
#define GLPORT_WIN32_DECLSPEC_thread __thread
#define GLPORT_WIN32_DECLSPEC_noreturn __attribute__((noreturn))
#define GLPORT_WIN32_DECLSPEC_noinline __attribute__((noinline))
#define GLPORT_WIN32_DECLSPEC_align(bytes) __attribute__((aligned(bytes)))
#endif
#ifndef __int64
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#endif

#define CONST const
#define VOID void
#define FAR
#define NEAR
#define IN
#define OUT
#define OPTIONAL
#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif
#define MAX_PATH 260
#define MAXBYTE 0xff
#define MAXWORD 0xffff
#define MAXDWORD 0xffffffff
#define MAXLONG 0x7fffffff

typedef int BOOL, *PBOOL, *LPBOOL;
typedef char CHAR, *PCHAR, *PSTR, *LPSTR;
typedef const char *PCSTR, *LPCSTR;
typedef wchar_t WCHAR, *PWCHAR, *PWSTR, *LPWSTR;
typedef const wchar_t *PCWSTR, *LPCWSTR;
typedef unsigned char BYTE, *PBYTE, *LPBYTE, UCHAR, *PUCHAR, BOOLEAN;
typedef short SHORT, *PSHORT;
typedef unsigned short WORD, *PWORD, *LPWORD, USHORT, *PUSHORT, ATOM;
typedef int INT, *PINT, *LPINT, LONG, *PLONG, *LPLONG, HRESULT;
typedef unsigned int UINT, *PUINT, *LPUINT, ULONG, *PULONG, DWORD, *PDWORD, *LPDWORD;
typedef DWORD COLORREF, *LPCOLORREF;
typedef float FLOAT, *PFLOAT;
typedef double DOUBLE;
typedef void *PVOID, *LPVOID;
typedef const void* LPCVOID;

typedef signed char INT8;
typedef unsigned char UINT8;
typedef short INT16;
typedef unsigned short UINT16;
typedef int INT32, LONG32;
typedef unsigned int UINT32, ULONG32, DWORD32;
__extension__ typedef long long INT64, LONG64, LONGLONG;
__extension__ typedef unsigned long long UINT64, ULONG64, DWORD64, ULONGLONG, DWORDLONG;

typedef intptr_t INT_PTR, LONG_PTR, SSIZE_T, LPARAM, LRESULT;
typedef uintptr_t UINT_PTR, ULONG_PTR, DWORD_PTR, *PDWORD_PTR, WPARAM;
typedef size_t SIZE_T;

#ifndef GLPORT_WIN32_TCHAR
#define GLPORT_WIN32_TCHAR
#ifdef UNICODE
typedef wchar_t TCHAR;
#else
typedef char TCHAR;
#endif
#endif
typedef TCHAR *PTCHAR, *PTSTR, *LPTSTR;
typedef const TCHAR *PCTSTR, *LPCTSTR;

#define DECLARE_HANDLE(name)                                                                       \
    struct name##__ {                                                                              \
        int unused;                                                                                \
    };                                                                                             \
    typedef struct name##__* name

typedef void *HANDLE, **PHANDLE, **LPHANDLE, *HGDIOBJ;
DECLARE_HANDLE(HWND);
DECLARE_HANDLE(HDC);
DECLARE_HANDLE(HGLRC);
DECLARE_HANDLE(HINSTANCE);
DECLARE_HANDLE(HICON);
DECLARE_HANDLE(HMENU);
DECLARE_HANDLE(HBITMAP);
DECLARE_HANDLE(HBRUSH);
DECLARE_HANDLE(HPALETTE);
DECLARE_HANDLE(HFONT);
DECLARE_HANDLE(HPEN);
DECLARE_HANDLE(HRGN);
DECLARE_HANDLE(HMONITOR);
DECLARE_HANDLE(DPI_AWARENESS_CONTEXT);
typedef HINSTANCE HMODULE;
typedef HICON HCURSOR;

/* GCC lets this one type be cast to any other function type without a warning. */
typedef void(WINAPI* PROC)(void);
typedef PROC FARPROC;

typedef struct tagPOINT {
    LONG x;
    LONG y;
} POINT, *PPOINT, *LPPOINT;

typedef struct _POINTL {
    LONG x;
    LONG y;
} POINTL;

typedef struct tagPOINTS {
    SHORT x;
    SHORT y;
} POINTS;

typedef struct tagSIZE {
    LONG cx;
    LONG cy;
} SIZE, *PSIZE, *LPSIZE;

typedef struct tagRECT {
    LONG left;
    LONG top;
    LONG right;
    LONG bottom;
} RECT, *PRECT, *LPRECT;
typedef const RECT* LPCRECT;

#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define GLPORT_WIN32_HALVES(High)                                                                  \
    High HighPart;                                                                                 \
    DWORD LowPart;
#else
#define GLPORT_WIN32_HALVES(High)                                                                  \
    DWORD LowPart;                                                                                 \
    High HighPart;
#endif

typedef union _LARGE_INTEGER {
    __extension__ struct { GLPORT_WIN32_HALVES(LONG) };
    struct {
        GLPORT_WIN32_HALVES(LONG)
    } u;
    LONGLONG QuadPart;
} LARGE_INTEGER, *PLARGE_INTEGER;

typedef union _ULARGE_INTEGER {
    __extension__ struct { GLPORT_WIN32_HALVES(DWORD) };
    struct {
        GLPORT_WIN32_HALVES(DWORD)
    } u;
    ULONGLONG QuadPart;
} ULARGE_INTEGER, *PULARGE_INTEGER;

#define LOBYTE(value) ((BYTE)((DWORD_PTR)(value)&0xff))
#define HIBYTE(value) ((BYTE)(((DWORD_PTR)(value) >> 8) & 0xff))
#define LOWORD(value) ((WORD)((DWORD_PTR)(value)&0xffff))
#define HIWORD(value) ((WORD)(((DWORD_PTR)(value) >> 16) & 0xffff))
#define MAKEWORD(low, high) ((WORD)(LOBYTE(low) | (LOBYTE(high) << 8)))
#define MAKELONG(low, high) ((LONG)(LOWORD(low) | ((DWORD)LOWORD(high) << 16)))

#define UNREFERENCED_PARAMETER(name) ((void)(name))
#define ARRAYSIZE(array) (sizeof(array) / sizeof((array)[0]))
#define FIELD_OFFSET(type, field) ((LONG)offsetof(type, field))

/* As macros these would break the C++ library, so C++ gets functions (see windows.h). */
#if !defined(NOMINMAX) && !defined(__cplusplus)
#ifndef min
#define min(a, b) (((a) < (b)) ? (a) : (b))
#endif
#ifndef max
#define max(a, b) (((a) > (b)) ? (a) : (b))
#endif
#endif

#endif
