#pragma once

#include <string>
#include <string_view>

namespace glport::win32 {

/// The A functions speak UTF-8. A byte that is not part of valid UTF-8 is read as Latin-1, which
/// is what sources saved in the Western Windows code page mostly mean. Null reads as empty.
std::wstring widen(const char* text);
inline std::wstring widen(const wchar_t* text) {
    return text ? text : L"";
}
std::string narrow(std::wstring_view text);

/// The text in the form that an A or a W function gives.
template <class Char>
std::basic_string<Char> in_form(const std::string& text) {
    if constexpr (sizeof(Char) == 1)
        return text;
    else
        return widen(text.c_str());
}

/// The rule of GetCurrentDirectory and its like: the length if the text fits, and otherwise the
/// size that it needs.
template <class Char>
unsigned copy_or_measure(const std::string& text, Char* buffer, unsigned size) {
    const auto formed = in_form<Char>(text);
    if (!buffer || formed.size() >= size)
        return static_cast<unsigned>(formed.size() + 1);
    buffer[formed.copy(buffer, size)] = 0;
    return static_cast<unsigned>(formed.size());
}

/// For a body that the A and the W form share. Null reads as empty.
inline std::string to_utf8(const char* text) {
    return text ? text : "";
}
inline std::string to_utf8(const wchar_t* text) {
    return narrow(text ? text : L"");
}

/// By Unicode's simple mapping, whatever the program's locale is.
wchar_t to_lower(wchar_t character) noexcept;
wchar_t to_upper(wchar_t character) noexcept;

/// Ignoring the case of letters.
bool same_name(std::wstring_view a, std::wstring_view b) noexcept;

} // namespace glport::win32
