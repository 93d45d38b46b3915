/* What Microsoft adds to <stdlib.h>, <malloc.h>, <float.h> and <time.h>. */
#ifndef GLPORT_CORECRT_STDLIB_H
#define GLPORT_CORECRT_STDLIB_H

#include <corecrt/types.h>
#include <stdlib.h>
#include <time.h>

#define _MAX_PATH 260
#define _MAX_DRIVE 3
#define _MAX_DIR 256
#define _MAX_FNAME 256
#define _MAX_EXT 256

#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#define __min(a, b) (((a) < (b)) ? (a) : (b))
#define __max(a, b) (((a) > (b)) ? (a) : (b))
#define _alloca(bytes) __builtin_alloca(bytes)
#define _malloca(bytes) malloc(bytes)
#define _freea(memory) free(memory)
#define _isnan(number) __builtin_isnan((double)(number))
#define _finite(number) __builtin_isfinite((double)(number))
#define _copysign(number, sign) __builtin_copysign(number, sign)
#define _hypot(x, y) __builtin_hypot(x, y)
#define _hypotf(x, y) __builtin_hypotf(x, y)
#define _byteswap_ushort(number) __builtin_bswap16(number)
#define _byteswap_ulong(number) __builtin_bswap32(number)
#define _byteswap_uint64(number) __builtin_bswap64(number)

_CRTIMP void* _aligned_malloc(size_t bytes, size_t alignment);
_CRTIMP void* _aligned_realloc(void* memory, size_t bytes, size_t alignment);
_CRTIMP void _aligned_free(void* memory);

/* A long is taken to have 32 bits. */
_CRTIMP char* _itoa(int number, char* buffer, int radix);
_CRTIMP char* _ltoa(long number, char* buffer, int radix);
_CRTIMP char* _ultoa(unsigned long number, char* buffer, int radix);
__extension__ _CRTIMP char* _i64toa(__int64 number, char* buffer, int radix);
__extension__ _CRTIMP char* _ui64toa(unsigned __int64 number, char* buffer, int radix);
_CRTIMP wchar_t* _itow(int number, wchar_t* buffer, int radix);
_CRTIMP errno_t _itoa_s(int number, char* buffer, size_t size, int radix);
_CRTIMP errno_t _itow_s(int number, wchar_t* buffer, size_t size, int radix);
_CRTIMP char* itoa(int number, char* buffer, int radix) __asm__("_itoa");
_CRTIMP char* ltoa(long number, char* buffer, int radix) __asm__("_ltoa");
_CRTIMP char* ultoa(unsigned long number, char* buffer, int radix) __asm__("_ultoa");
#define _atoi64 atoll
#define _strtoi64 strtoll
#define _strtoui64 strtoull
#define _wtoi(text) ((int)wcstol(text, NULL, 10))
#define _wtol(text) wcstol(text, NULL, 10)
#define _wtof(text) wcstod(text, NULL)

/* The narrow text is UTF-8. */
_CRTIMP errno_t mbstowcs_s(size_t* written, wchar_t* buffer, size_t size, const char* text,
                           size_t count);
_CRTIMP errno_t wcstombs_s(size_t* written, char* buffer, size_t size, const wchar_t* text,
                           size_t count);

_CRTIMP void _splitpath(const char* path, char* drive, char* folder, char* name, char* extension);
_CRTIMP void _makepath(char* path, const char* drive, const char* folder, const char* name,
                       const char* extension);
_CRTIMP errno_t _dupenv_s(char** value, size_t* size, const char* name);
_CRTIMP errno_t _putenv_s(const char* name, const char* value);
_CRTIMP int _putenv(const char* assignment);
_CRTIMP errno_t rand_s(unsigned* number);
_CRTIMP errno_t localtime_s(struct tm* parts, const time_t* time);
_CRTIMP errno_t gmtime_s(struct tm* parts, const time_t* time);

_CRTIMP int __argc;
_CRTIMP char** __argv;

#ifdef __cplusplus
extern "C++" {
template <size_t size>
errno_t _itoa_s(int number, char (&buffer)[size], int radix) {
    return _itoa_s(number, buffer, size, radix);
}
template <size_t size>
errno_t _itow_s(int number, wchar_t (&buffer)[size], int radix) {
    return _itow_s(number, buffer, size, radix);
}
template <size_t size>
errno_t mbstowcs_s(size_t* written, wchar_t (&buffer)[size], const char* text, size_t count) {
    return mbstowcs_s(written, buffer, size, text, count);
}
template <size_t size>
errno_t wcstombs_s(size_t* written, char (&buffer)[size], const wchar_t* text, size_t count) {
    return wcstombs_s(written, buffer, size, text, count);
}
}
#endif

#endif
