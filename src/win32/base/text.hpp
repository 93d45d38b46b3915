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

/// By Unicode's simple mapping, whatever the program's locale is.
wchar_t to_lower(wchar_t character) noexcept;
wchar_t to_upper(wchar_t character) noexcept;

/// Ignoring the case of letters.
bool same_name(std::wstring_view a, std::wstring_view b) noexcept;

} // namespace glport::win32
