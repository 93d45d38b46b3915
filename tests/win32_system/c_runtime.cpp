#include "scratch.hpp"

#include <direct.h>
#include <intrin.h>
#include <io.h>
#include <malloc.h>

TEST_CASE("a checked copy fits, is cut on request, or leaves nothing") {
    char text[6];
    CHECK(strcpy_s(text, "abc") == 0);
    CHECK(strcat_s(text, "de") == 0);
    CHECK(std::string(text) == "abcde");
    CHECK(strcat_s(text, "f") == ERANGE);
    CHECK(text[0] == 0);
    CHECK(strncpy_s(text, "0123456789", _TRUNCATE) == STRUNCATE);
    CHECK(std::string(text) == "01234");
    CHECK(strncpy_s(text, sizeof text, "0123456789", 2) == 0);
    CHECK(std::string(text) == "01");
    CHECK(memcpy_s(text, 2, "abc", 3) == ERANGE);
    wchar_t wide[3];
    CHECK(wcscpy_s(wide, L"abc") == ERANGE);
    size_t written = 0;
    CHECK(mbstowcs_s(&written, wide, 3, "ab", _TRUNCATE) == 0);
    CHECK(written == 3);
    CHECK(std::wstring(wide) == L"ab");
}

TEST_CASE("the printf family reads Microsoft's formats") {
    char text[40];
    const char* format = "%I64d %5.2f %S %.2s %ld%%";
    CHECK(sprintf_s(text, format, 1LL << 40, 1.5, L"wide", "abc", LONG{-1}) == 31);
    CHECK(std::string(text) == "1099511627776  1.50 wide ab -1%");
    wchar_t wide[20];
    CHECK(swprintf_s(wide, L"%s %S %*d", L"a", "b", 3, 7) == 7);
    CHECK(std::wstring(wide) == L"a b   7");
    CHECK(_scprintf("%d", 12345) == 5);
    CHECK(sprintf_s(text, 3, "%d", 1234) == -1);
    // Wine leaves what fits, where Microsoft documents an empty string.
    CHECK((wine::system_dlls || text[0] == 0));
    CHECK(_snprintf_s(text, 3, _TRUNCATE, "%d", 123) == -1);
    CHECK(std::string(text) == "12");
    strcpy_s(text, "xxxx");
    CHECK(_snprintf(text, 3, "%d", 123) == 3);
    CHECK(std::string(text) == "123x");
}

TEST_CASE("sscanf_s takes the size of each buffer") {
    char word[4];
    char letter = 0;
    int number = 0;
    float real = 0;
    CHECK(sscanf_s("v abc 12/0.5", "%c %s %d/%f", &letter, 1U, word, 4U, &number, &real) == 4);
    CHECK((letter == 'v' && std::string(word) == "abc" && number == 12 && real == 0.5F));
    CHECK(sscanf_s("skip a]b,7", "%*s %[^,],%d", word, 4U, &number) == 2);
    CHECK(std::string(word) == "a]b");
    CHECK(sscanf_s("1 abcd", "%d %s", &number, word, 4U) == 1);
    CHECK(word[0] == 0);
    CHECK(sscanf_s("x", "%d", &number) == 0);
    CHECK(sscanf_s("", "%d", &number) == EOF);
    wchar_t wide[4];
    CHECK(swscanf_s(L"ab 3", L"%s %d", wide, 4U, &number) == 2);
    CHECK(std::wstring(wide) == L"ab");
}

TEST_CASE("streams open by Windows paths, and text mode drops the CR") {
    const ScratchFolder scratch;
    // One CR LF lies across two of the parts that are read.
    const std::string long_line(4088, 'x');
    save("Data/World.txt", "one 1\r\n" + long_line + "\r\nend\r");
    FILE* file = nullptr;
    REQUIRE(fopen_s(&file, "data\\world.TXT", "rt") == 0);
    char text[5000];
    int number = 0;
    CHECK(fscanf_s(file, "%s %d", text, 4U, &number) == 2);
    CHECK(std::string(text, fread(text, 1, sizeof text, file)) == '\n' + long_line + "\nend\r");
    fclose(file);
    file = _wfopen(L"DATA/world.txt", L"rb");
    REQUIRE(file);
    CHECK(_filelength(_fileno(file)) == 4101);
    CHECK(_fseeki64(file, 5, SEEK_SET) == 0);
    CHECK(fgetc(file) == '\r');
    fclose(file);
    CHECK(fopen_s(&file, "none", "r") == ENOENT);
    CHECK(_mkdir("data\\Sub") == 0);
    CHECK(_access("DATA\\SUB", 0) == 0);
    CHECK(_rmdir("DATA\\SUB") == 0);
    CHECK(_unlink("data\\world.txt") == 0);
    CHECK(std::filesystem::is_empty("Data"));
}

TEST_CASE("a pipe takes Microsoft's modes") {
    FILE* output = _popen("echo 12", "rb");
    REQUIRE(output);
    int number = 0;
    CHECK(fscanf_s(output, "%d", &number) == 1);
    CHECK(number == 12);
    CHECK(_pclose(output) == 0);
}

TEST_CASE("case, numbers and the parts of a path") {
    CHECK(_stricmp("Abc", "aBC") == 0);
    CHECK(_stricmp("a", "B") < 0);
    CHECK(_wcsnicmp(L"abX", L"ABy", 2) == 0);
    char* copy = _strdup("aB1");
    CHECK(std::string(_strrev(_strupr(copy))) == "1BA");
    free(copy);
    char text[_MAX_PATH];
    CHECK(std::string(_itoa(-42, text, 10)) == "-42");
    CHECK(std::string(_itoa(-1, text, 16)) == "ffffffff");
    CHECK(_itoa_s(1000, text, 4, 10) == ERANGE);
    char drive[_MAX_DRIVE];
    char folder[_MAX_DIR];
    char name[_MAX_FNAME];
    _splitpath("C:\\a.b\\c.d.e", drive, folder, name, nullptr);
    _makepath(text, drive, folder, name, "bmp");
    CHECK(std::string(text) == "C:\\a.b\\c.d.bmp");
}

TEST_CASE("aligned memory stays aligned when it grows") {
    auto* memory = static_cast<char*>(_aligned_malloc(3, 256));
    strcpy_s(memory, 3, "ab");
    memory = static_cast<char*>(_aligned_realloc(memory, 100'000, 256));
    CHECK(reinterpret_cast<UINT_PTR>(memory) % 256 == 0);
    CHECK(std::string(memory) == "ab");
    _aligned_free(memory);
    CHECK(_aligned_malloc(1, 3) == nullptr);
}

TEST_CASE("intrinsics") {
    unsigned long index = 0;
    CHECK(_BitScanReverse(&index, 0x50));
    CHECK(index == 6);
    CHECK_FALSE(_BitScanForward(&index, 0));
    CHECK(_byteswap_ulong(0x01020304) == 0x04030201);
}
