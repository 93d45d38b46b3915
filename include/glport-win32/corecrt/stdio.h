/* Formats are Microsoft's: %s is a string as wide as the format, %S is the other kind, and %I64d
   has 64 bits. Paths may have any letter case and backslashes. */
#ifndef GLPORT_CORECRT_STDIO_H
#define GLPORT_CORECRT_STDIO_H

#include <corecrt/types.h>
#include <stdarg.h>
#include <stdio.h>

_CRTIMP int sprintf_s(char* buffer, size_t size, const char* format, ...);
_CRTIMP int vsprintf_s(char* buffer, size_t size, const char* format, va_list values);
_CRTIMP int _snprintf(char* buffer, size_t count, const char* format, ...);
_CRTIMP int _vsnprintf(char* buffer, size_t count, const char* format, va_list values);
_CRTIMP int _snprintf_s(char* buffer, size_t size, size_t count, const char* format, ...);
_CRTIMP int _vsnprintf_s(char* buffer, size_t size, size_t count, const char* format,
                         va_list values);
_CRTIMP int _scprintf(const char* format, ...);
_CRTIMP int _vscprintf(const char* format, va_list values);
_CRTIMP int printf_s(const char* format, ...);
_CRTIMP int vprintf_s(const char* format, va_list values);
_CRTIMP int fprintf_s(FILE* stream, const char* format, ...);
_CRTIMP int vfprintf_s(FILE* stream, const char* format, va_list values);
#define vsnprintf_s _vsnprintf_s

_CRTIMP int swprintf_s(wchar_t* buffer, size_t size, const wchar_t* format, ...);
_CRTIMP int vswprintf_s(wchar_t* buffer, size_t size, const wchar_t* format, va_list values);
_CRTIMP int _snwprintf(wchar_t* buffer, size_t count, const wchar_t* format, ...);
_CRTIMP int _vsnwprintf(wchar_t* buffer, size_t count, const wchar_t* format, va_list values);
_CRTIMP int _snwprintf_s(wchar_t* buffer, size_t size, size_t count, const wchar_t* format, ...);
_CRTIMP int _vsnwprintf_s(wchar_t* buffer, size_t size, size_t count, const wchar_t* format,
                          va_list values);
_CRTIMP int _swprintf(wchar_t* buffer, const wchar_t* format, ...);
_CRTIMP int _vswprintf(wchar_t* buffer, const wchar_t* format, va_list values);
_CRTIMP int _swprintf_c(wchar_t* buffer, size_t size, const wchar_t* format, ...);
_CRTIMP int _vswprintf_c(wchar_t* buffer, size_t size, const wchar_t* format, va_list values);
_CRTIMP int _scwprintf(const wchar_t* format, ...);
_CRTIMP int _vscwprintf(const wchar_t* format, va_list values);
/* These write UTF-8, so a stream can take narrow and wide calls in turn. */
_CRTIMP int wprintf_s(const wchar_t* format, ...);
_CRTIMP int vwprintf_s(const wchar_t* format, va_list values);
_CRTIMP int fwprintf_s(FILE* stream, const wchar_t* format, ...);
_CRTIMP int vfwprintf_s(FILE* stream, const wchar_t* format, va_list values);

/* The size of its buffer follows each argument for %s, %c and %[. */
_CRTIMP int scanf_s(const char* format, ...);
_CRTIMP int fscanf_s(FILE* stream, const char* format, ...);
_CRTIMP int sscanf_s(const char* text, const char* format, ...);
_CRTIMP int swscanf_s(const wchar_t* text, const wchar_t* format, ...);

_CRTIMP errno_t fopen_s(FILE** opened, const char* path, const char* mode);
_CRTIMP errno_t freopen_s(FILE** opened, const char* path, const char* mode, FILE* stream);
_CRTIMP FILE* _wfopen(const wchar_t* path, const wchar_t* mode);
_CRTIMP FILE* _wfreopen(const wchar_t* path, const wchar_t* mode, FILE* stream);
_CRTIMP errno_t _wfopen_s(FILE** opened, const wchar_t* path, const wchar_t* mode);
_CRTIMP errno_t _wfreopen_s(FILE** opened, const wchar_t* path, const wchar_t* mode, FILE* stream);
_CRTIMP size_t fread_s(void* buffer, size_t size, size_t item_size, size_t count, FILE* stream);
__extension__ _CRTIMP int _fseeki64(FILE* stream, __int64 offset, int origin);
__extension__ _CRTIMP __int64 _ftelli64(FILE* stream);
_CRTIMP int _fileno(FILE* stream);
/* The command goes to /bin/sh. */
_CRTIMP FILE* _popen(const char* command, const char* mode);
#define _pclose pclose
#define _fread_nolock fread_unlocked
#define _fwrite_nolock fwrite_unlocked

/* clang-format off */
GLPORT_CRT_ARRAY_FORM(sprintf_s, char, const char*)
GLPORT_CRT_ARRAY_FORM(vsprintf_s, char, const char*)
GLPORT_CRT_ARRAY_FORM(swprintf_s, wchar_t, const wchar_t*)
GLPORT_CRT_ARRAY_FORM(vswprintf_s, wchar_t, const wchar_t*)
/* clang-format on */

#if defined(__cplusplus) && __cplusplus >= 201103L
#define GLPORT_CRT_COUNTED_ARRAY_FORM(name, Char)                                                  \
    extern "C++" template <size_t size, class... Rest>                                             \
    int name(Char(&buffer)[size], size_t count, const Char* format, Rest... rest) {                \
        return name(&buffer[0], size, count, format, rest...);                                     \
    }
/* clang-format off */
GLPORT_CRT_COUNTED_ARRAY_FORM(_snprintf_s, char)
GLPORT_CRT_COUNTED_ARRAY_FORM(_vsnprintf_s, char)
GLPORT_CRT_COUNTED_ARRAY_FORM(_snwprintf_s, wchar_t)
GLPORT_CRT_COUNTED_ARRAY_FORM(_vsnwprintf_s, wchar_t)
/* clang-format on */
#endif

#endif
