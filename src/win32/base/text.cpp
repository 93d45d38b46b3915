#include "base/text.hpp"

#include <algorithm>
#include <bit>
#include <clocale>
#include <cstdint>
#include <cwctype>

namespace glport::win32 {
namespace {

constexpr std::uint32_t replacement_character = 0xfffd;

bool is_character(std::uint32_t code) {
    return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

int encoded_length(std::uint32_t code) {
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

wchar_t read_character(const unsigned char*& text) {
    const int length = std::countl_one(*text);
    std::uint32_t code = *text & (0x7fU >> length);
    int read = 1;
    for (; read < length && (text[read] & 0xc0) == 0x80; ++read)
        code = code << 6 | (text[read] & 0x3fU);
    if (length < 2 || read != length || !is_character(code) || encoded_length(code) != length)
        return *text++;
    text += length;
    return static_cast<wchar_t>(code);
}

wchar_t map_case(wchar_t character, wint_t (*map)(wint_t, locale_t)) {
    static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return unicode ? static_cast<wchar_t>(map(static_cast<wint_t>(character), unicode)) : character;
}

} // namespace

std::wstring widen(const char* text) {
    std::wstring wide;
    for (const auto* next = reinterpret_cast<const unsigned char*>(text); next && *next;)
        wide += read_character(next);
    return wide;
}

std::string narrow(std::wstring_view text) {
    std::string bytes;
    for (const wchar_t character : text) {
        auto code = std::bit_cast<std::uint32_t>(character);
        if (!is_character(code))
            code = replacement_character;
        const int length = encoded_length(code);
        const std::uint32_t marker = length == 1 ? 0 : 0xff00U >> length;
        bytes += static_cast<char>(marker | code >> 6 * (length - 1));
        for (int rest = length - 2; rest >= 0; --rest)
            bytes += static_cast<char>(0x80 | (code >> 6 * rest & 0x3f));
    }
    return bytes;
}

wchar_t to_lower(wchar_t character) noexcept {
    if (character >= 0x80)
        return map_case(character, towlower_l);
    return character >= L'A' && character <= L'Z' ? character - L'A' + L'a' : character;
}

wchar_t to_upper(wchar_t character) noexcept {
    if (character >= 0x80)
        return map_case(character, towupper_l);
    return character >= L'a' && character <= L'z' ? character - L'a' + L'A' : character;
}

bool same_name(std::wstring_view a, std::wstring_view b) noexcept {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [&](wchar_t x, wchar_t y) { return to_upper(x) == to_upper(y); });
}

} // namespace glport::win32
