#include "base/format.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"

#include <algorithm>
#include <climits>
#include <cstdint>

namespace glport::win32 {
namespace {

template <class Char>
int length_of(const Char* text) {
    return text ? static_cast<int>(std::char_traits<Char>::length(text)) : 0;
}

template <class Char>
Char* copy_string(Char* buffer, const Char* text, int size) {
    if (!buffer || !text)
        return fail<Char*>(ERROR_INVALID_PARAMETER);
    if (size == 0)
        return buffer;
    Char* next = buffer;
    for (auto room = static_cast<unsigned>(size); room > 1 && *text; --room)
        *next++ = *text++;
    *next = 0;
    return buffer;
}

// As in a dictionary: case only breaks a tie, and then the small letter comes first.
template <class Char>
int compare_strings(const Char* a, const Char* b, bool with_case) {
    return guarded([&] {
        std::wstring texts[] = {widen(a), widen(b)};
        const int tie = with_case ? texts[1].compare(texts[0]) : 0;
        for (auto& text : texts)
            std::transform(text.begin(), text.end(), text.begin(), to_lower);
        const int order = texts[0].compare(texts[1]);
        return std::clamp(order ? order : tie, -1, 1);
    });
}

template <class Char>
int print_up_to_1024(Char* buffer, const Char* format, va_list values) {
    const auto text = print_to_string(format, values);
    if (!buffer || !text)
        return fail(ERROR_INVALID_PARAMETER);
    return length_of(copy_string(buffer, text->c_str(), 1024));
}

template <class Char>
DWORD map_buffer(Char* text, DWORD length, wchar_t (*map)(wchar_t)) {
    for (DWORD index = 0; text && index < length; ++index) {
        if (sizeof(Char) > 1 || (text[index] & 0x80) == 0)
            text[index] = static_cast<Char>(map(static_cast<wchar_t>(text[index])));
    }
    return text ? length : 0;
}

template <class Char>
Char* map_string(Char* text, wchar_t (*map)(wchar_t)) {
    const auto address = reinterpret_cast<std::uintptr_t>(text);
    if (address > MAXWORD) {
        map_buffer(text, static_cast<DWORD>(length_of(text)), map);
        return text;
    }
    auto character = static_cast<Char>(address);
    map_buffer(&character, 1, map);
    return reinterpret_cast<Char*>(
        static_cast<std::uintptr_t>(static_cast<std::make_unsigned_t<Char>>(character)));
}

template <class Char>
bool continues_character(Char unit) {
    return sizeof(Char) == 1 && (unit & 0xc0) == 0x80;
}

template <class Char>
Char* next_character(const Char* current) {
    while (*current && continues_character(*++current)) {
    }
    return const_cast<Char*>(current);
}

template <class Char>
Char* previous_character(const Char* start, const Char* current) {
    while (current > start && continues_character(*--current)) {
    }
    return const_cast<Char*>(current);
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int lstrlenA(LPCSTR text) {
    return length_of(text);
}

int lstrlenW(LPCWSTR text) {
    return length_of(text);
}

LPSTR lstrcpyA(LPSTR buffer, LPCSTR text) {
    return copy_string(buffer, text, INT_MAX);
}

LPWSTR lstrcpyW(LPWSTR buffer, LPCWSTR text) {
    return copy_string(buffer, text, INT_MAX);
}

LPSTR lstrcpynA(LPSTR buffer, LPCSTR text, int size) {
    return copy_string(buffer, text, size);
}

LPWSTR lstrcpynW(LPWSTR buffer, LPCWSTR text, int size) {
    return copy_string(buffer, text, size);
}

LPSTR lstrcatA(LPSTR buffer, LPCSTR text) {
    return copy_string(buffer + length_of(buffer), text, INT_MAX) ? buffer : nullptr;
}

LPWSTR lstrcatW(LPWSTR buffer, LPCWSTR text) {
    return copy_string(buffer + length_of(buffer), text, INT_MAX) ? buffer : nullptr;
}

int lstrcmpA(LPCSTR a, LPCSTR b) {
    return compare_strings(a, b, true);
}

int lstrcmpW(LPCWSTR a, LPCWSTR b) {
    return compare_strings(a, b, true);
}

int lstrcmpiA(LPCSTR a, LPCSTR b) {
    return compare_strings(a, b, false);
}

int lstrcmpiW(LPCWSTR a, LPCWSTR b) {
    return compare_strings(a, b, false);
}

int wvsprintfA(LPSTR buffer, LPCSTR format, va_list values) {
    return print_up_to_1024(buffer, format, values);
}

int wvsprintfW(LPWSTR buffer, LPCWSTR format, va_list values) {
    return print_up_to_1024(buffer, format, values);
}

int wsprintfA(LPSTR buffer, LPCSTR format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, wvsprintfA(buffer, format, values));
}

int wsprintfW(LPWSTR buffer, LPCWSTR format, ...) {
    GLPORT_RETURN_WITH_VALUES(format, wvsprintfW(buffer, format, values));
}

LPSTR CharUpperA(LPSTR text) {
    return map_string(text, to_upper);
}

LPWSTR CharUpperW(LPWSTR text) {
    return map_string(text, to_upper);
}

LPSTR CharLowerA(LPSTR text) {
    return map_string(text, to_lower);
}

LPWSTR CharLowerW(LPWSTR text) {
    return map_string(text, to_lower);
}

DWORD CharUpperBuffA(LPSTR text, DWORD length) {
    return map_buffer(text, length, to_upper);
}

DWORD CharUpperBuffW(LPWSTR text, DWORD length) {
    return map_buffer(text, length, to_upper);
}

DWORD CharLowerBuffA(LPSTR text, DWORD length) {
    return map_buffer(text, length, to_lower);
}

DWORD CharLowerBuffW(LPWSTR text, DWORD length) {
    return map_buffer(text, length, to_lower);
}

LPSTR CharNextA(LPCSTR current) {
    return next_character(current);
}

LPWSTR CharNextW(LPCWSTR current) {
    return next_character(current);
}

LPSTR CharPrevA(LPCSTR start, LPCSTR current) {
    return previous_character(start, current);
}

LPWSTR CharPrevW(LPCWSTR start, LPCWSTR current) {
    return previous_character(start, current);
}
