#include "base/last_error.hpp"
#include "base/text.hpp"

#include <winnls.h>

#include <algorithm>
#include <cstdlib>

namespace glport::win32 {
namespace {

constexpr LANGID us_english = MAKELANGID(LANG_ENGLISH, SUBLANG_ENGLISH_US);

const char* locale_text(LCTYPE type) {
    switch (type) {
    case LOCALE_ILANGUAGE: return "0409";
    case LOCALE_SABBREVLANGNAME: return "ENU";
    case LOCALE_IDEFAULTCODEPAGE:
    case LOCALE_IDEFAULTANSICODEPAGE: return "65001";
    case LOCALE_SLIST:
    case LOCALE_STHOUSAND: return ",";
    case LOCALE_SDECIMAL: return ".";
    case LOCALE_SISO639LANGNAME: return "en";
    case LOCALE_SISO3166CTRYNAME: return "US";
    case LOCALE_SNAME: return "en-US";
    case LOCALE_SENGLANGUAGE: return "English";
    case LOCALE_SENGCOUNTRY: return "United States";
    default: return nullptr;
    }
}

template <class Char>
int get_locale_info(LCID locale, LCTYPE type, Char* buffer, int size) {
    const bool known = locale == us_english || locale == LOCALE_NEUTRAL ||
                       locale == LOCALE_USER_DEFAULT || locale == LOCALE_SYSTEM_DEFAULT;
    if (!known || size < 0 || (size > 0 && !buffer))
        return fail(ERROR_INVALID_PARAMETER);
    const char* text = locale_text(LOWORD(type));
    const bool as_number = type & LOCALE_RETURN_NUMBER;
    if (!text || (as_number && (*text < '0' || *text > '9')))
        return fail(ERROR_INVALID_FLAGS);
    const auto needed =
        static_cast<int>(as_number ? sizeof(DWORD) / sizeof(Char) : strlen(text) + 1);
    if (size < needed)
        return size == 0 ? needed : fail(ERROR_INSUFFICIENT_BUFFER);
    const auto number =
        static_cast<DWORD>(std::strtoul(text, nullptr, LOWORD(type) == LOCALE_ILANGUAGE ? 16 : 10));
    if (as_number)
        CopyMemory(buffer, &number, sizeof number);
    else
        std::copy_n(text, needed, buffer);
    return needed;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int GetLocaleInfoA(LCID locale, LCTYPE type, LPSTR buffer, int size) {
    return get_locale_info(locale, type, buffer, size);
}

int GetLocaleInfoW(LCID locale, LCTYPE type, LPWSTR buffer, int size) {
    return get_locale_info(locale, type, buffer, size);
}

LCID GetUserDefaultLCID() {
    return us_english;
}

LCID GetSystemDefaultLCID() {
    return us_english;
}

LANGID GetUserDefaultLangID() {
    return us_english;
}

LANGID GetSystemDefaultLangID() {
    return us_english;
}

LANGID GetUserDefaultUILanguage() {
    return us_english;
}
