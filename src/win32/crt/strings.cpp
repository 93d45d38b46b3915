#include "base/text.hpp"
#include "crt/errors.hpp"

#include <corecrt.h>

#include <algorithm>
#include <bit>
#include <climits>
#include <cstdint>
#include <type_traits>

namespace glport::win32 {
namespace {

template <class Char>
size_t length_up_to(const Char* text, size_t most) {
    size_t length = 0;
    while (text && length < most && text[length])
        ++length;
    return length;
}

// As in the "C" locale, only ASCII letters have a case.
template <class Char>
Char map_ascii(Char character, wchar_t (*map)(wchar_t)) {
    const auto code = std::bit_cast<std::make_unsigned_t<Char>>(character);
    return code < 0x80 ? static_cast<Char>(map(static_cast<wchar_t>(code))) : character;
}

template <class Char>
int compare_without_case(const Char* a, const Char* b, size_t count) {
    if (!a || !b)
        return fail_with_errno(EINVAL, INT_MAX);
    for (; count > 0; --count, ++a, ++b) {
        const auto x = std::bit_cast<std::make_unsigned_t<Char>>(map_ascii(*a, to_lower));
        const auto y = std::bit_cast<std::make_unsigned_t<Char>>(map_ascii(*b, to_lower));
        if (x != y || x == 0)
            return static_cast<int>(x - y);
    }
    return 0;
}

template <class Char>
Char* map_each(Char* text, wchar_t (*map)(wchar_t)) {
    for (Char* next = text; next && *next; ++next)
        *next = map_ascii(*next, map);
    return text;
}

template <class Char>
Char* reversed(Char* text) {
    std::reverse(text, text + length_up_to(text, SIZE_MAX));
    return text;
}

/// Writes up to `count` characters at `offset`. On an error the whole buffer reads as empty.
template <class Char>
errno_t copy_checked(Char* buffer, size_t size, size_t offset, const Char* text, size_t count) {
    if (!buffer || size == 0)
        return fail_with_errno(EINVAL);
    const size_t room = size - offset;
    const size_t length = length_up_to(text, std::min(count, room));
    const bool valid = room > 0 && (text || count == 0);
    if (!valid || (length == room && count != _TRUNCATE)) {
        buffer[0] = 0;
        return fail_with_errno(valid ? ERANGE : EINVAL);
    }
    const size_t kept = std::min(length, room - 1);
    std::char_traits<Char>::move(buffer + offset, text, kept);
    buffer[offset + kept] = 0;
    return kept == length ? 0 : STRUNCATE;
}

constexpr size_t whole_text = _TRUNCATE - 1;

template <class Char>
errno_t store_converted(size_t* written, Char* buffer, size_t size,
                        const std::basic_string<Char>& text, size_t count) {
    const errno_t result =
        buffer || size > 0 ? copy_checked(buffer, size, 0, text.c_str(), count) : 0;
    const size_t length = buffer ? length_up_to(buffer, size) : text.size();
    if (written)
        *written = result == 0 || result == STRUNCATE ? length + 1 : 0;
    return result;
}

template <class Char, class Number>
errno_t print_in_radix(Number number, Char* buffer, size_t size, int radix) {
    if (radix < 2 || radix > 36)
        return copy_checked<Char>(buffer, size, 0, nullptr, whole_text);
    auto rest = static_cast<std::make_unsigned_t<Number>>(number);
    const bool negative = std::is_signed_v<Number> && radix == 10 && rest >> (8 * sizeof rest - 1);
    if (negative)
        rest = 0 - rest;
    Char digits[66] = {};
    Char* first = std::end(digits) - 1;
    do {
        *--first = static_cast<Char>(
            "0123456789abcdefghijklmnopqrstuvwxyz"[rest % static_cast<unsigned>(radix)]);
        rest /= static_cast<unsigned>(radix);
    } while (rest != 0);
    if (negative)
        *--first = '-';
    return copy_checked(buffer, size, 0, first, whole_text);
}

template <class Char, class Number>
Char* printed_in_radix(Number number, Char* buffer, int radix) {
    print_in_radix(number, buffer, SIZE_MAX, radix);
    return buffer;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int _stricmp(const char* a, const char* b) {
    return compare_without_case(a, b, SIZE_MAX);
}

int _strnicmp(const char* a, const char* b, size_t count) {
    return compare_without_case(a, b, count);
}

char* _strdup(const char* text) {
    return text ? strdup(text) : nullptr;
}

char* _strlwr(char* text) {
    return map_each(text, to_lower);
}

char* _strupr(char* text) {
    return map_each(text, to_upper);
}

char* _strrev(char* text) {
    return reversed(text);
}

errno_t strncpy_s(char* buffer, size_t size, const char* text, size_t count) {
    return copy_checked(buffer, size, 0, text, count);
}

errno_t strcpy_s(char* buffer, size_t size, const char* text) {
    return strncpy_s(buffer, size, text, whole_text);
}

errno_t strncat_s(char* buffer, size_t size, const char* text, size_t count) {
    return copy_checked(buffer, size, length_up_to(buffer, size), text, count);
}

errno_t strcat_s(char* buffer, size_t size, const char* text) {
    return strncat_s(buffer, size, text, whole_text);
}

size_t strnlen_s(const char* text, size_t size) {
    return length_up_to(text, size);
}

char* strtok_s(char* text, const char* separators, char** rest) {
    return separators && rest && (text || *rest) ? strtok_r(text, separators, rest) : nullptr;
}

int _wcsicmp(const wchar_t* a, const wchar_t* b) {
    return compare_without_case(a, b, SIZE_MAX);
}

int _wcsnicmp(const wchar_t* a, const wchar_t* b, size_t count) {
    return compare_without_case(a, b, count);
}

wchar_t* _wcsdup(const wchar_t* text) {
    return text ? wcsdup(text) : nullptr;
}

wchar_t* _wcslwr(wchar_t* text) {
    return map_each(text, to_lower);
}

wchar_t* _wcsupr(wchar_t* text) {
    return map_each(text, to_upper);
}

wchar_t* _wcsrev(wchar_t* text) {
    return reversed(text);
}

errno_t wcsncpy_s(wchar_t* buffer, size_t size, const wchar_t* text, size_t count) {
    return copy_checked(buffer, size, 0, text, count);
}

errno_t wcscpy_s(wchar_t* buffer, size_t size, const wchar_t* text) {
    return wcsncpy_s(buffer, size, text, whole_text);
}

errno_t wcsncat_s(wchar_t* buffer, size_t size, const wchar_t* text, size_t count) {
    return copy_checked(buffer, size, length_up_to(buffer, size), text, count);
}

errno_t wcscat_s(wchar_t* buffer, size_t size, const wchar_t* text) {
    return wcsncat_s(buffer, size, text, whole_text);
}

size_t wcsnlen_s(const wchar_t* text, size_t size) {
    return length_up_to(text, size);
}

wchar_t* wcstok_s(wchar_t* text, const wchar_t* separators, wchar_t** rest) {
    return separators && rest && (text || *rest) ? wcstok(text, separators, rest) : nullptr;
}

errno_t strerror_s(char* buffer, size_t size, int code) {
    return strncpy_s(buffer, size, strerror(code), _TRUNCATE) == EINVAL ? EINVAL : 0;
}

errno_t memmove_s(void* buffer, size_t size, const void* source, size_t count) {
    if (count == 0)
        return 0;
    if (!buffer || !source || count > size)
        return fail_with_errno(buffer && source ? ERANGE : EINVAL);
    memmove(buffer, source, count);
    return 0;
}

errno_t memcpy_s(void* buffer, size_t size, const void* source, size_t count) {
    const errno_t result = memmove_s(buffer, size, source, count);
    if (result != 0 && buffer)
        memset(buffer, 0, size);
    return result;
}

errno_t mbstowcs_s(size_t* written, wchar_t* buffer, size_t size, const char* text, size_t count) {
    return text ? guarded_with_errno(
                      ENOMEM,
                      [&] { return store_converted(written, buffer, size, widen(text), count); })
                : fail_with_errno(EINVAL);
}

errno_t wcstombs_s(size_t* written, char* buffer, size_t size, const wchar_t* text, size_t count) {
    return text ? guarded_with_errno(
                      ENOMEM,
                      [&] { return store_converted(written, buffer, size, narrow(text), count); })
                : fail_with_errno(EINVAL);
}

char* _itoa(int number, char* buffer, int radix) {
    return printed_in_radix(number, buffer, radix);
}

wchar_t* _itow(int number, wchar_t* buffer, int radix) {
    return printed_in_radix(number, buffer, radix);
}

char* _ltoa(long number, char* buffer, int radix) {
    return printed_in_radix(static_cast<int>(number), buffer, radix);
}

char* _ultoa(unsigned long number, char* buffer, int radix) {
    return printed_in_radix(static_cast<unsigned>(number), buffer, radix);
}

char* _i64toa(long long number, char* buffer, int radix) {
    return printed_in_radix(number, buffer, radix);
}

char* _ui64toa(unsigned long long number, char* buffer, int radix) {
    return printed_in_radix(number, buffer, radix);
}

errno_t _itoa_s(int number, char* buffer, size_t size, int radix) {
    return print_in_radix(number, buffer, size, radix);
}

errno_t _itow_s(int number, wchar_t* buffer, size_t size, int radix) {
    return print_in_radix(number, buffer, size, radix);
}
