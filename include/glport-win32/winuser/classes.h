#ifndef GLPORT_WINUSER_CLASSES_H
#define GLPORT_WINUSER_CLASSES_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define CS_VREDRAW 0x1
#define CS_HREDRAW 0x2
#define CS_DBLCLKS 0x8
#define CS_OWNDC 0x20
#define CS_CLASSDC 0x40
#define CS_PARENTDC 0x80
#define CS_NOCLOSE 0x200
#define CS_SAVEBITS 0x800
#define CS_BYTEALIGNCLIENT 0x1000
#define CS_BYTEALIGNWINDOW 0x2000
#define CS_GLOBALCLASS 0x4000
#define CS_DROPSHADOW 0x20000

/* For a class's hbrBackground, which nothing paints. */
#define COLOR_BACKGROUND 1
#define COLOR_DESKTOP 1
#define COLOR_MENU 4
#define COLOR_WINDOW 5
#define COLOR_WINDOWFRAME 6
#define COLOR_WINDOWTEXT 8
#define COLOR_APPWORKSPACE 12
#define COLOR_BTNFACE 15
#define COLOR_3DFACE 15
#define COLOR_BTNSHADOW 16
#define COLOR_GRAYTEXT 17

#define GCLP_HBRBACKGROUND (-10)
#define GCLP_HCURSOR (-12)
#define GCLP_HICON (-14)
#define GCLP_HMODULE (-16)
#define GCL_CBWNDEXTRA (-18)
#define GCL_CBCLSEXTRA (-20)
#define GCLP_WNDPROC (-24)
#define GCL_STYLE (-26)
#define GCW_ATOM (-32)
#define GCLP_HICONSM (-34)
/* As on Windows, these exist only where a LONG holds a pointer. */
#if UINTPTR_MAX == 0xffffffff
#define GCL_HBRBACKGROUND GCLP_HBRBACKGROUND
#define GCL_HCURSOR GCLP_HCURSOR
#define GCL_HICON GCLP_HICON
#define GCL_HMODULE GCLP_HMODULE
#define GCL_WNDPROC GCLP_WNDPROC
#define GCL_HICONSM GCLP_HICONSM
#endif

#define MAKEINTATOM(atom) ((LPTSTR)(ULONG_PTR)(WORD)(atom))

typedef LRESULT(CALLBACK* WNDPROC)(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

#define GLPORT_WIN32_WNDCLASS(Text)                                                                \
    UINT style;                                                                                    \
    WNDPROC lpfnWndProc;                                                                           \
    int cbClsExtra;                                                                                \
    int cbWndExtra;                                                                                \
    HINSTANCE hInstance;                                                                           \
    HICON hIcon;                                                                                   \
    HCURSOR hCursor;                                                                               \
    HBRUSH hbrBackground;                                                                          \
    Text lpszMenuName;                                                                             \
    Text lpszClassName;
typedef struct tagWNDCLASSA {
    GLPORT_WIN32_WNDCLASS(LPCSTR)
} WNDCLASSA, *PWNDCLASSA, *LPWNDCLASSA;
typedef struct tagWNDCLASSW {
    GLPORT_WIN32_WNDCLASS(LPCWSTR)
} WNDCLASSW, *PWNDCLASSW, *LPWNDCLASSW;
typedef GLPORT_WIN32_AW(WNDCLASS) WNDCLASS, *PWNDCLASS, *LPWNDCLASS;

#define GLPORT_WIN32_WNDCLASSEX(Text)                                                              \
    UINT cbSize;                                                                                   \
    GLPORT_WIN32_WNDCLASS(Text) HICON hIconSm;
typedef struct tagWNDCLASSEXA {
    GLPORT_WIN32_WNDCLASSEX(LPCSTR)
} WNDCLASSEXA, *PWNDCLASSEXA, *LPWNDCLASSEXA;
typedef struct tagWNDCLASSEXW {
    GLPORT_WIN32_WNDCLASSEX(LPCWSTR)
} WNDCLASSEXW, *PWNDCLASSEXW, *LPWNDCLASSEXW;
typedef GLPORT_WIN32_AW(WNDCLASSEX) WNDCLASSEX, *PWNDCLASSEX, *LPWNDCLASSEX;

WINUSERAPI ATOM WINAPI RegisterClassA(const WNDCLASSA* description);
WINUSERAPI ATOM WINAPI RegisterClassW(const WNDCLASSW* description);
#define RegisterClass GLPORT_WIN32_AW(RegisterClass)
WINUSERAPI ATOM WINAPI RegisterClassExA(const WNDCLASSEXA* description);
WINUSERAPI ATOM WINAPI RegisterClassExW(const WNDCLASSEXW* description);
#define RegisterClassEx GLPORT_WIN32_AW(RegisterClassEx)
WINUSERAPI BOOL WINAPI UnregisterClassA(LPCSTR name, HINSTANCE instance);
WINUSERAPI BOOL WINAPI UnregisterClassW(LPCWSTR name, HINSTANCE instance);
#define UnregisterClass GLPORT_WIN32_AW(UnregisterClass)
WINUSERAPI BOOL WINAPI GetClassInfoA(HINSTANCE instance, LPCSTR name, LPWNDCLASSA description);
WINUSERAPI BOOL WINAPI GetClassInfoW(HINSTANCE instance, LPCWSTR name, LPWNDCLASSW description);
#define GetClassInfo GLPORT_WIN32_AW(GetClassInfo)
WINUSERAPI BOOL WINAPI GetClassInfoExA(HINSTANCE instance, LPCSTR name, LPWNDCLASSEXA description);
WINUSERAPI BOOL WINAPI GetClassInfoExW(HINSTANCE instance, LPCWSTR name, LPWNDCLASSEXW description);
#define GetClassInfoEx GLPORT_WIN32_AW(GetClassInfoEx)
WINUSERAPI int WINAPI GetClassNameA(HWND window, LPSTR name, int capacity);
WINUSERAPI int WINAPI GetClassNameW(HWND window, LPWSTR name, int capacity);
#define GetClassName GLPORT_WIN32_AW(GetClassName)
WINUSERAPI DWORD WINAPI GetClassLongA(HWND window, int index);
WINUSERAPI DWORD WINAPI GetClassLongW(HWND window, int index);
#define GetClassLong GLPORT_WIN32_AW(GetClassLong)
WINUSERAPI DWORD WINAPI SetClassLongA(HWND window, int index, LONG value);
WINUSERAPI DWORD WINAPI SetClassLongW(HWND window, int index, LONG value);
#define SetClassLong GLPORT_WIN32_AW(SetClassLong)
WINUSERAPI ULONG_PTR WINAPI GetClassLongPtrA(HWND window, int index);
WINUSERAPI ULONG_PTR WINAPI GetClassLongPtrW(HWND window, int index);
#define GetClassLongPtr GLPORT_WIN32_AW(GetClassLongPtr)
WINUSERAPI ULONG_PTR WINAPI SetClassLongPtrA(HWND window, int index, LONG_PTR value);
WINUSERAPI ULONG_PTR WINAPI SetClassLongPtrW(HWND window, int index, LONG_PTR value);
#define SetClassLongPtr GLPORT_WIN32_AW(SetClassLongPtr)
WINUSERAPI WORD WINAPI GetClassWord(HWND window, int index);

GLPORT_WIN32_END

#endif
