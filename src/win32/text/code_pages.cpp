#include "base/last_error.hpp"
#include "base/text.hpp"

#include <winnls.h>

#include <iconv.h>

#include <climits>
#include <optional>

namespace glport::win32 {
namespace {

bool is_ansi(UINT code_page) {
    return code_page == CP_ACP || code_page == CP_OEMCP || code_page == CP_THREAD_ACP;
}

std::string charset_of(UINT code_page) {
    if (is_ansi(code_page) || code_page == CP_UTF8)
        return "UTF-8";
    if (code_page > 28590 && code_page <= 28605)
        return "ISO-8859-" + std::to_string(code_page - 28590);
    switch (code_page) {
    case 10000: return "MACINTOSH";
    case 20127: return "ASCII";
    case 20866: return "KOI8-R";
    case 54936: return "GB18030";
    default: return "CP" + std::to_string(code_page);
    }
}

class Converter {
public:
    Converter(const std::string& to, const std::string& from)
        : state_(iconv_open(to.c_str(), from.c_str())) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (is_valid())
            iconv_close(state_);
    }

    [[nodiscard]] bool is_valid() const { return reinterpret_cast<std::intptr_t>(state_) != -1; }

    /// `substitute` gives what stands for a unit that does not convert.
    template <class To, class From, class Substitute>
    std::basic_string<To> convert(std::basic_string_view<From> text, Substitute substitute) {
        std::basic_string<To> result;
        auto* next = reinterpret_cast<char*>(const_cast<From*>(text.data()));
        std::size_t left = text.size() * sizeof(From);
        // The last round, with no input, gives out what the converter still holds.
        for (bool last = false; !last;) {
            last = left == 0;
            To part[256];
            auto* end = reinterpret_cast<char*>(part);
            std::size_t room = sizeof part;
            const bool stuck =
                iconv(state_, last ? nullptr : &next, &left, &end, &room) == SIZE_MAX &&
                errno != E2BIG;
            result.append(part, (sizeof part - room) / sizeof(To));
            if (stuck && left > 0) {
                result += substitute(text[text.size() - left / sizeof(From)]);
                next += sizeof(From);
                left -= sizeof(From);
            }
        }
        return result;
    }

private:
    iconv_t state_;
};

template <class Char>
std::optional<std::basic_string_view<Char>> conversion_input(const Char* text, int length,
                                                             const void* buffer, int size) {
    if (!text || length == 0 || size < 0 || (size > 0 && !buffer))
        return std::nullopt;
    return std::basic_string_view<Char>(text, length < 0 ? std::char_traits<Char>::length(text) + 1
                                                         : static_cast<std::size_t>(length));
}

template <class Char>
int store_conversion(const std::basic_string<Char>& text, Char* buffer, int size) {
    if (size > 0)
        text.copy(buffer, static_cast<std::size_t>(size));
    const bool fits = text.size() <= static_cast<std::size_t>(size > 0 ? size : INT_MAX);
    return fits ? static_cast<int>(text.size()) : fail(ERROR_INSUFFICIENT_BUFFER);
}

// A program written for a 16-bit WCHAR may put such pairs together itself.
std::wstring join_surrogates(std::wstring_view text) {
    std::wstring joined;
    for (const wchar_t unit : text) {
        if (!joined.empty() && IS_SURROGATE_PAIR(joined.back(), unit))
            joined.back() = 0x10000 + ((joined.back() & 0x3ff) << 10 | (unit & 0x3ff));
        else
            joined += unit;
    }
    return joined;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int MultiByteToWideChar(UINT code_page, DWORD flags, LPCCH text, int length, LPWSTR buffer,
                        int size) {
    return guarded([&] {
        const auto input = conversion_input(text, length, buffer, size);
        const std::string charset = charset_of(code_page);
        Converter converter("WCHAR_T", charset);
        if (!input || !converter.is_valid())
            return fail(ERROR_INVALID_PARAMETER);
        bool invalid = false;
        const auto wide = converter.convert<wchar_t>(*input, [&](char unit) {
            invalid = true;
            // The A functions read a stray byte as Latin-1 too.
            return code_page == CP_UTF8 ? L'\xfffd'
                                        : static_cast<wchar_t>(static_cast<unsigned char>(unit));
        });
        if (invalid && (flags & MB_ERR_INVALID_CHARS))
            return fail(ERROR_NO_UNICODE_TRANSLATION);
        return store_conversion(wide, buffer, size);
    });
}

int WideCharToMultiByte(UINT code_page, DWORD flags, LPCWCH text, int length, LPSTR buffer,
                        int size, LPCCH substitute, LPBOOL substituted) {
    return guarded([&] {
        const auto input = conversion_input(text, length, buffer, size);
        const std::string charset = charset_of(code_page);
        Converter converter(charset, "WCHAR_T");
        if (!input || !converter.is_valid())
            return fail(ERROR_INVALID_PARAMETER);
        bool invalid = false;
        const auto bytes =
            converter.convert<char, wchar_t>(join_surrogates(*input), [&](wchar_t /*unit*/) {
                invalid = true;
                return charset == "UTF-8" ? narrow(L"\xfffd")
                                          : std::string(1, substitute ? *substitute : '?');
            });
        if (substituted)
            *substituted = invalid;
        if (invalid && (flags & WC_ERR_INVALID_CHARS))
            return fail(ERROR_NO_UNICODE_TRANSLATION);
        return store_conversion(bytes, buffer, size);
    });
}

UINT GetACP() {
    return CP_UTF8;
}

UINT GetOEMCP() {
    return CP_UTF8;
}

BOOL IsValidCodePage(UINT code_page) {
    return !is_ansi(code_page) &&
           guarded([&] { return Converter("WCHAR_T", charset_of(code_page)).is_valid(); });
}

BOOL IsDBCSLeadByteEx(UINT code_page, BYTE first) {
    if (code_page == 932)
        return (first >= 0x81 && first <= 0x9f) || (first >= 0xe0 && first <= 0xfc);
    return (code_page == 936 || code_page == 949 || code_page == 950) && first >= 0x81 &&
           first <= 0xfe;
}

BOOL IsDBCSLeadByte(BYTE first) {
    return IsDBCSLeadByteEx(CP_ACP, first);
}
