/* Base types, with the sizes that they have on Windows. The exception is WCHAR, which is this
   platform's 32-bit wchar_t so that L"" literals and the wcs functions work unchanged. */
#ifndef GLPORT_WINDEF_H
#define GLPORT_WINDEF_H

#include <stddef.h>
#include <stdint.h>

#include <corecrt/keywords.h>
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
#define STDAPICALLTYPE
#define STDMETHODCALLTYPE
#ifndef APIENTRY
#define APIENTRY WINAPI
#endif
#define FORCEINLINE __forceinline
#define DECLSPEC_IMPORT
#define DECLSPEC_ALIGN(bytes) __attribute__((aligned(bytes)))
#define DECLSPEC_NORETURN __attribute__((noreturn))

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
#define MAXSHORT 0x7fff
#define MAXLONG 0x7fffffff
#define MAXUINT ((UINT) ~((UINT)0))
#define MAXINT ((INT)(MAXUINT >> 1))
#define ANYSIZE_ARRAY 1

typedef int BOOL, *PBOOL, *LPBOOL, WINBOOL;
typedef char CHAR, *PCHAR, *PCH, *LPCH, *PSTR, *LPSTR;
typedef const char *PCCH, *LPCCH, *PCSTR, *LPCSTR;
typedef wchar_t WCHAR, *PWCHAR, *PWCH, *LPWCH, *PWSTR, *LPWSTR;
typedef const wchar_t *PCWCH, *LPCWCH, *PCWSTR, *LPCWSTR;
typedef unsigned char BYTE, *PBYTE, *LPBYTE, UCHAR, *PUCHAR, BOOLEAN;
typedef short SHORT, *PSHORT;
typedef unsigned short WORD, *PWORD, *LPWORD, USHORT, *PUSHORT, ATOM;
typedef int INT, *PINT, *LPINT, LONG, *PLONG, *LPLONG, HRESULT;
typedef unsigned int UINT, *PUINT, *LPUINT, ULONG, *PULONG, DWORD, *PDWORD, *LPDWORD;
typedef DWORD COLORREF, *LPCOLORREF, LCID;
typedef WORD LANGID;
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
__extension__ typedef long long INT64, LONG64, *PLONG64, LONGLONG, *PLONGLONG;
__extension__ typedef unsigned long long UINT64, ULONG64, DWORD64, ULONGLONG, *PULONGLONG,
    DWORDLONG;

typedef intptr_t INT_PTR, *PINT_PTR, LONG_PTR, *PLONG_PTR, SSIZE_T, LPARAM, LRESULT;
typedef uintptr_t UINT_PTR, *PUINT_PTR, ULONG_PTR, *PULONG_PTR, DWORD_PTR, *PDWORD_PTR, WPARAM;
typedef size_t SIZE_T, *PSIZE_T;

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

typedef void *HANDLE, **PHANDLE, **LPHANDLE, *HGDIOBJ, *HGLOBAL, *HLOCAL;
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
DECLARE_HANDLE(HACCEL);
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
} POINTL, *PPOINTL;

typedef struct tagPOINTS {
    SHORT x;
    SHORT y;
} POINTS, *PPOINTS, *LPPOINTS;

typedef struct tagSIZE {
    LONG cx;
    LONG cy;
} SIZE, *PSIZE, *LPSIZE, SIZEL;

typedef struct tagRECT {
    LONG left;
    LONG top;
    LONG right;
    LONG bottom;
} RECT, *PRECT, *LPRECT;
typedef const RECT* LPCRECT;

typedef struct _RECTL {
    LONG left;
    LONG top;
    LONG right;
    LONG bottom;
} RECTL, *PRECTL, *LPRECTL;

typedef struct _FILETIME {
    DWORD dwLowDateTime;
    DWORD dwHighDateTime;
} FILETIME, *PFILETIME, *LPFILETIME;

#ifndef GUID_DEFINED
#define GUID_DEFINED
typedef struct _GUID {
    DWORD Data1;
    WORD Data2;
    WORD Data3;
    BYTE Data4[8];
} GUID, *LPGUID;
#endif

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
#define _ARRAYSIZE(array) ARRAYSIZE(array)
#define CONTAINING_RECORD(address, type, field) ((type*)((char*)(address)-offsetof(type, field)))
#define PtrToInt(pointer) ((INT)(INT_PTR)(pointer))
#define PtrToUint(pointer) ((UINT)(UINT_PTR)(pointer))
#define PtrToLong(pointer) PtrToInt(pointer)
#define PtrToUlong(pointer) PtrToUint(pointer)
#define IntToPtr(number) ((void*)(INT_PTR)(INT)(number))
#define UIntToPtr(number) ((void*)(UINT_PTR)(UINT)(number))
#define LongToPtr(number) IntToPtr(number)
#define ULongToPtr(number) UIntToPtr(number)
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
