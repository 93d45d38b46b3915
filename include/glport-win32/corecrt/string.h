#ifndef GLPORT_CORECRT_STRING_H
#define GLPORT_CORECRT_STRING_H

#include <corecrt/types.h>
#include <string.h>
#include <wchar.h>

_CRTIMP int _stricmp(const char* a, const char* b);
_CRTIMP int _strnicmp(const char* a, const char* b, size_t count);
_CRTIMP char* _strdup(const char* text);
_CRTIMP char* _strlwr(char* text);
_CRTIMP char* _strupr(char* text);
_CRTIMP char* _strrev(char* text);
_CRTIMP int _wcsicmp(const wchar_t* a, const wchar_t* b);
_CRTIMP int _wcsnicmp(const wchar_t* a, const wchar_t* b, size_t count);
_CRTIMP wchar_t* _wcsdup(const wchar_t* text);
_CRTIMP wchar_t* _wcslwr(wchar_t* text);
_CRTIMP wchar_t* _wcsupr(wchar_t* text);
_CRTIMP wchar_t* _wcsrev(wchar_t* text);

/* The older spellings. */
_CRTIMP int stricmp(const char* a, const char* b) __asm__("_stricmp");
_CRTIMP int strcmpi(const char* a, const char* b) __asm__("_stricmp");
_CRTIMP int _strcmpi(const char* a, const char* b) __asm__("_stricmp");
_CRTIMP int strnicmp(const char* a, const char* b, size_t count) __asm__("_strnicmp");
_CRTIMP char* strlwr(char* text) __asm__("_strlwr");
_CRTIMP char* strupr(char* text) __asm__("_strupr");
_CRTIMP char* strrev(char* text) __asm__("_strrev");
_CRTIMP int wcsicmp(const wchar_t* a, const wchar_t* b) __asm__("_wcsicmp");

_CRTIMP errno_t strcpy_s(char* buffer, size_t size, const char* text);
_CRTIMP errno_t strncpy_s(char* buffer, size_t size, const char* text, size_t count);
_CRTIMP errno_t strcat_s(char* buffer, size_t size, const char* text);
_CRTIMP errno_t strncat_s(char* buffer, size_t size, const char* text, size_t count);
_CRTIMP errno_t strerror_s(char* buffer, size_t size, int code);
_CRTIMP char* strtok_s(char* text, const char* separators, char** rest);
_CRTIMP size_t strnlen_s(const char* text, size_t size);
_CRTIMP errno_t wcscpy_s(wchar_t* buffer, size_t size, const wchar_t* text);
_CRTIMP errno_t wcsncpy_s(wchar_t* buffer, size_t size, const wchar_t* text, size_t count);
_CRTIMP errno_t wcscat_s(wchar_t* buffer, size_t size, const wchar_t* text);
_CRTIMP errno_t wcsncat_s(wchar_t* buffer, size_t size, const wchar_t* text, size_t count);
_CRTIMP wchar_t* wcstok_s(wchar_t* text, const wchar_t* separators, wchar_t** rest);
_CRTIMP size_t wcsnlen_s(const wchar_t* text, size_t size);
_CRTIMP errno_t memcpy_s(void* buffer, size_t size, const void* source, size_t count);
_CRTIMP errno_t memmove_s(void* buffer, size_t size, const void* source, size_t count);

/* clang-format off */
GLPORT_CRT_ARRAY_FORM(strcpy_s, char, const char*)
GLPORT_CRT_ARRAY_FORM(strncpy_s, char, const char*)
GLPORT_CRT_ARRAY_FORM(strcat_s, char, const char*)
GLPORT_CRT_ARRAY_FORM(strncat_s, char, const char*)
GLPORT_CRT_ARRAY_FORM(wcscpy_s, wchar_t, const wchar_t*)
GLPORT_CRT_ARRAY_FORM(wcsncpy_s, wchar_t, const wchar_t*)
GLPORT_CRT_ARRAY_FORM(wcscat_s, wchar_t, const wchar_t*)
GLPORT_CRT_ARRAY_FORM(wcsncat_s, wchar_t, const wchar_t*)
/* clang-format on */

#ifdef __cplusplus
extern "C++" template <size_t size>
errno_t strerror_s(char (&buffer)[size], int code) {
    return strerror_s(buffer, size, code);
}
#endif

#endif
