/* The string functions of kernel32 and user32. */
#ifndef GLPORT_STRINGAPISET_H
#define GLPORT_STRINGAPISET_H

#include <stdarg.h>
#include <windef.h>

GLPORT_WIN32_BEGIN

WINBASEAPI int WINAPI lstrlenA(LPCSTR text);
WINBASEAPI int WINAPI lstrlenW(LPCWSTR text);
#define lstrlen GLPORT_WIN32_AW(lstrlen)
WINBASEAPI LPSTR WINAPI lstrcpyA(LPSTR buffer, LPCSTR text);
WINBASEAPI LPWSTR WINAPI lstrcpyW(LPWSTR buffer, LPCWSTR text);
#define lstrcpy GLPORT_WIN32_AW(lstrcpy)
WINBASEAPI LPSTR WINAPI lstrcpynA(LPSTR buffer, LPCSTR text, int size);
WINBASEAPI LPWSTR WINAPI lstrcpynW(LPWSTR buffer, LPCWSTR text, int size);
#define lstrcpyn GLPORT_WIN32_AW(lstrcpyn)
WINBASEAPI LPSTR WINAPI lstrcatA(LPSTR buffer, LPCSTR text);
WINBASEAPI LPWSTR WINAPI lstrcatW(LPWSTR buffer, LPCWSTR text);
#define lstrcat GLPORT_WIN32_AW(lstrcat)
WINBASEAPI int WINAPI lstrcmpA(LPCSTR a, LPCSTR b);
WINBASEAPI int WINAPI lstrcmpW(LPCWSTR a, LPCWSTR b);
#define lstrcmp GLPORT_WIN32_AW(lstrcmp)
WINBASEAPI int WINAPI lstrcmpiA(LPCSTR a, LPCSTR b);
WINBASEAPI int WINAPI lstrcmpiW(LPCWSTR a, LPCWSTR b);
#define lstrcmpi GLPORT_WIN32_AW(lstrcmpi)

/* These write at most 1,024 characters, the terminator included. */
WINBASEAPI int WINAPI wsprintfA(LPSTR buffer, LPCSTR format, ...);
WINBASEAPI int WINAPI wsprintfW(LPWSTR buffer, LPCWSTR format, ...);
#define wsprintf GLPORT_WIN32_AW(wsprintf)
WINBASEAPI int WINAPI wvsprintfA(LPSTR buffer, LPCSTR format, va_list values);
WINBASEAPI int WINAPI wvsprintfW(LPWSTR buffer, LPCWSTR format, va_list values);
#define wvsprintf GLPORT_WIN32_AW(wvsprintf)

/* A character may be passed in place of the pointer. The A forms change only ASCII letters. */
WINBASEAPI LPSTR WINAPI CharUpperA(LPSTR text);
WINBASEAPI LPWSTR WINAPI CharUpperW(LPWSTR text);
#define CharUpper GLPORT_WIN32_AW(CharUpper)
WINBASEAPI LPSTR WINAPI CharLowerA(LPSTR text);
WINBASEAPI LPWSTR WINAPI CharLowerW(LPWSTR text);
#define CharLower GLPORT_WIN32_AW(CharLower)
WINBASEAPI DWORD WINAPI CharUpperBuffA(LPSTR text, DWORD length);
WINBASEAPI DWORD WINAPI CharUpperBuffW(LPWSTR text, DWORD length);
#define CharUpperBuff GLPORT_WIN32_AW(CharUpperBuff)
WINBASEAPI DWORD WINAPI CharLowerBuffA(LPSTR text, DWORD length);
WINBASEAPI DWORD WINAPI CharLowerBuffW(LPWSTR text, DWORD length);
#define CharLowerBuff GLPORT_WIN32_AW(CharLowerBuff)
WINBASEAPI LPSTR WINAPI CharNextA(LPCSTR current);
WINBASEAPI LPWSTR WINAPI CharNextW(LPCWSTR current);
#define CharNext GLPORT_WIN32_AW(CharNext)
WINBASEAPI LPSTR WINAPI CharPrevA(LPCSTR start, LPCSTR current);
WINBASEAPI LPWSTR WINAPI CharPrevW(LPCWSTR start, LPCWSTR current);
#define CharPrev GLPORT_WIN32_AW(CharPrev)

GLPORT_WIN32_END

#endif
