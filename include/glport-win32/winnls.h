/* Code pages and the locale. The ANSI code page is UTF-8, and the locale is US English. */
#ifndef GLPORT_WINNLS_H
#define GLPORT_WINNLS_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define CP_ACP 0
#define CP_OEMCP 1
#define CP_THREAD_ACP 3
#define CP_UTF8 65001
#define MB_PRECOMPOSED 0x1
#define MB_ERR_INVALID_CHARS 0x8
#define WC_ERR_INVALID_CHARS 0x80
#define WC_COMPOSITECHECK 0x200
#define WC_NO_BEST_FIT_CHARS 0x400
#define IS_HIGH_SURROGATE(unit) ((unit) >= 0xd800 && (unit) <= 0xdbff)
#define IS_LOW_SURROGATE(unit) ((unit) >= 0xdc00 && (unit) <= 0xdfff)
#define IS_SURROGATE_PAIR(high, low) (IS_HIGH_SURROGATE(high) && IS_LOW_SURROGATE(low))

WINBASEAPI int WINAPI MultiByteToWideChar(UINT code_page, DWORD flags, LPCCH text, int length,
                                          LPWSTR buffer, int size);
WINBASEAPI int WINAPI WideCharToMultiByte(UINT code_page, DWORD flags, LPCWCH text, int length,
                                          LPSTR buffer, int size, LPCCH substitute,
                                          LPBOOL substituted);
WINBASEAPI UINT WINAPI GetACP(void);
WINBASEAPI UINT WINAPI GetOEMCP(void);
WINBASEAPI BOOL WINAPI IsValidCodePage(UINT code_page);
WINBASEAPI BOOL WINAPI IsDBCSLeadByte(BYTE first);
WINBASEAPI BOOL WINAPI IsDBCSLeadByteEx(UINT code_page, BYTE first);

#define LANG_NEUTRAL 0x0
#define LANG_CHINESE 0x4
#define LANG_ENGLISH 0x9
#define LANG_JAPANESE 0x11
#define LANG_KOREAN 0x12
#define SUBLANG_NEUTRAL 0x0
#define SUBLANG_DEFAULT 0x1
#define SUBLANG_SYS_DEFAULT 0x2
#define SUBLANG_ENGLISH_US 0x1
#define SORT_DEFAULT 0x0
#define MAKELANGID(primary, sub) ((WORD)(sub) << 10 | (WORD)(primary))
#define PRIMARYLANGID(language) ((WORD)(language)&0x3ff)
#define SUBLANGID(language) ((WORD)(language) >> 10)
#define MAKELCID(language, sort) ((DWORD)(WORD)(sort) << 16 | (WORD)(language))
#define LANGIDFROMLCID(locale) ((WORD)(locale))
#define LANG_USER_DEFAULT 0x400
#define LANG_SYSTEM_DEFAULT 0x800
#define LOCALE_NEUTRAL 0x0
#define LOCALE_USER_DEFAULT 0x400
#define LOCALE_SYSTEM_DEFAULT 0x800
#define LOCALE_ILANGUAGE 0x1
#define LOCALE_SABBREVLANGNAME 0x3
#define LOCALE_IDEFAULTCODEPAGE 0xb
#define LOCALE_SLIST 0xc
#define LOCALE_SDECIMAL 0xe
#define LOCALE_STHOUSAND 0xf
#define LOCALE_SISO639LANGNAME 0x59
#define LOCALE_SISO3166CTRYNAME 0x5a
#define LOCALE_SNAME 0x5c
#define LOCALE_SENGLANGUAGE 0x1001
#define LOCALE_SENGCOUNTRY 0x1002
#define LOCALE_IDEFAULTANSICODEPAGE 0x1004
#define LOCALE_RETURN_NUMBER 0x20000000
#define LOCALE_NOUSEROVERRIDE 0x80000000

typedef DWORD LCTYPE;

WINBASEAPI int WINAPI GetLocaleInfoA(LCID locale, LCTYPE type, LPSTR buffer, int size);
WINBASEAPI int WINAPI GetLocaleInfoW(LCID locale, LCTYPE type, LPWSTR buffer, int size);
#define GetLocaleInfo GLPORT_WIN32_AW(GetLocaleInfo)
WINBASEAPI LCID WINAPI GetUserDefaultLCID(void);
WINBASEAPI LCID WINAPI GetSystemDefaultLCID(void);
WINBASEAPI LANGID WINAPI GetUserDefaultLangID(void);
WINBASEAPI LANGID WINAPI GetSystemDefaultLangID(void);
WINBASEAPI LANGID WINAPI GetUserDefaultUILanguage(void);

GLPORT_WIN32_END

#endif
