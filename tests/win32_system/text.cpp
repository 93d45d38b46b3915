#include "scratch.hpp"

namespace {

std::wstring decoded(UINT code_page, const std::string& bytes) {
    const auto length = static_cast<int>(bytes.size());
    const int size = MultiByteToWideChar(code_page, 0, bytes.data(), length, nullptr, 0);
    std::wstring text(static_cast<std::size_t>(size), L'\0');
    MultiByteToWideChar(code_page, 0, bytes.data(), length, text.data(), size);
    return text;
}

std::string encoded(UINT code_page, const wchar_t* text) {
    char bytes[2000] = {};
    const int size = WideCharToMultiByte(code_page, 0, text, -1, nullptr, 0, nullptr, nullptr);
    CHECK(WideCharToMultiByte(code_page, 0, text, -1, bytes, size, nullptr, nullptr) == size);
    return bytes;
}

} // namespace

TEST_CASE("text converts between code pages and wide characters") {
    CHECK(decoded(CP_UTF8, "a\xe2\x82\xac\xf0\x9f\x98\x80") == L"a\u20ac\U0001f600");
    CHECK(decoded(CP_UTF8, std::string("a\0\xff", 3)) == std::wstring(L"a\0\xfffd", 3));
    CHECK(decoded(1252, "\x80\xe9") == L"\u20ac\u00e9");
    CHECK(decoded(932, "\x82\xa0") == L"\u3042");
    CHECK(encoded(CP_UTF8, L"\xd83d\xde00\xd83d") == "\xf0\x9f\x98\x80\xef\xbf\xbd");
    CHECK(encoded(1251, L"\u0416\u3042") == "\xc6?");
    CHECK(encoded(CP_UTF8, std::wstring(600, L'\xe9').c_str()).size() == 1200);
    CHECK(IsDBCSLeadByteEx(932, 0x82));
    CHECK_FALSE(IsDBCSLeadByte(0x82));
    CHECK(IsValidCodePage(GetACP()));
}

TEST_CASE("a conversion that cannot be done says why") {
    wchar_t wide[2];
    char bytes[2];
    CHECK_FAILS(MultiByteToWideChar(CP_UTF8, 0, "abc", -1, wide, 2), 0, ERROR_INSUFFICIENT_BUFFER);
    CHECK_FAILS(MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, "\xc3", 1, wide, 2), 0,
                ERROR_NO_UNICODE_TRANSLATION);
    CHECK_FAILS(MultiByteToWideChar(CP_UTF8, 0, "a", 0, wide, 2), 0, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(MultiByteToWideChar(12345, 0, "a", 1, wide, 2), 0, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(WideCharToMultiByte(CP_UTF8, 0, L"\u20ac", 1, bytes, 2, nullptr, nullptr), 0,
                ERROR_INSUFFICIENT_BUFFER);
    BOOL substituted = FALSE;
    CHECK(WideCharToMultiByte(1252, 0, L"\u3042", 1, bytes, 2, "_", &substituted) == 1);
    CHECK((substituted && bytes[0] == '_'));
}

TEST_CASE("the locale gives text and numbers") {
    const LCID english = MAKELCID(MAKELANGID(LANG_ENGLISH, SUBLANG_ENGLISH_US), SORT_DEFAULT);
    wchar_t name[6];
    CHECK(GetLocaleInfoW(english, LOCALE_SNAME, name, 6) == 6);
    CHECK(std::wstring(name) == L"en-US");
    CHECK_FAILS(GetLocaleInfoW(english, LOCALE_SNAME, name, 5), 0, ERROR_INSUFFICIENT_BUFFER);
    DWORD number = 0;
    CHECK(GetLocaleInfoA(english, LOCALE_ILANGUAGE | LOCALE_RETURN_NUMBER,
                         reinterpret_cast<char*>(&number), 4) == 4);
    CHECK(number == english);
}

TEST_CASE("the string functions of the system") {
    char text[1100];
    CHECK(wsprintfA(text, "%ld %04lX %-3s|%S", LONG{-5}, DWORD{0xab}, "a", L"wide") == 16);
    CHECK(std::string(text) == "-5 00AB a  |wide");
    wchar_t wide[20];
    wsprintfW(wide, L"%s %hs %c", L"a", "b", L'c');
    CHECK(std::wstring(CharUpperW(lstrcatW(wide, L"\xe9"))) == L"A B C\xc9");
    CHECK(wsprintfA(text, "%s", std::string(2000, 'x').c_str()) <= 1024);
    CHECK(lstrlenA(text) == 1023);
    CHECK(std::string(lstrcpynA(text, "abcdef", 4)) == "abc");
    CHECK(CharPrevA(text, CharNextA(text)) == text);
    CHECK(CharLowerA(MAKEINTRESOURCEA('Q')) == MAKEINTRESOURCEA('q'));
    CHECK(lstrcmpA("a", "B") < 0);
    CHECK(lstrcmpA("a", "A") < 0);
    CHECK(lstrcmpiW(L"\xe9", L"\xc9") == 0);
    CHECK(lstrlenW(nullptr) == 0);
}

TEST_CASE("an error has a message") {
    CHECK(message_for(ERROR_FILE_NOT_FOUND).starts_with("File not found"));
    CHECK(message_for(ERROR_FILE_NOT_FOUND).ends_with(".\r\n"));
    wchar_t text[4];
    CHECK_FAILS(
        FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM, nullptr, ERROR_BUSY, 0, text, 4, nullptr), 0,
        ERROR_INSUFFICIENT_BUFFER);
    CHECK_FAILS(FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM, nullptr, 54321, 0, text, 4, nullptr), 0,
                ERROR_MR_MID_NOT_FOUND);
}
