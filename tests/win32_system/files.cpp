#include "scratch.hpp"

#ifndef _WIN32
#include <fcntl.h>
#include <unistd.h>
#endif

namespace {

HANDLE open_as(const char* path, DWORD access, DWORD disposition) {
    return CreateFileA(path, access, FILE_SHARE_READ, nullptr, disposition, FILE_ATTRIBUTE_NORMAL,
                       nullptr);
}

std::string names_found(const char* pattern) {
    std::string names;
    WIN32_FIND_DATAA found{};
    HANDLE search = FindFirstFileA(pattern, &found);
    for (BOOL more = search != INVALID_HANDLE_VALUE; more; more = FindNextFileA(search, &found))
        names += std::string(found.cFileName) + ' ';
    CHECK(GetLastError() == ERROR_NO_MORE_FILES);
    CHECK(FindClose(search));
    return names;
}

} // namespace

TEST_CASE("a file is written, sought, cut and read") {
    const ScratchFolder scratch;
    HANDLE file = CreateFileW(L"DATA\\New.bin", GENERIC_READ | GENERIC_WRITE, 0, nullptr,
                              CREATE_NEW, 0, nullptr);
    REQUIRE(file != INVALID_HANDLE_VALUE);
    DWORD done = 0;
    CHECK(WriteFile(file, "0123456789", 10, &done, nullptr));
    CHECK(SetFilePointer(file, -4, nullptr, FILE_END) == 6);
    CHECK(SetEndOfFile(file));
    CHECK(GetFileSize(file, nullptr) == 6);
    CHECK(GetFileType(file) == FILE_TYPE_DISK);
    CHECK_FAILS(SetFilePointer(file, -7, nullptr, FILE_CURRENT), INVALID_SET_FILE_POINTER,
                ERROR_NEGATIVE_SEEK);
    LONG high = 1;
    CHECK(SetFilePointer(file, 2, &high, FILE_BEGIN) == 2);
    CHECK(high == 1);

    char read[10] = {};
    OVERLAPPED position{};
    position.Offset = 4;
    CHECK(ReadFile(file, read, 9, &done, &position));
    CHECK(std::string(read, done) == "45");
    CHECK(ReadFile(file, read, 9, &done, nullptr));
    CHECK(done == 0);

    const FILETIME given{0x1234'5678, 0x01c0'0000};
    FILETIME kept{};
    CHECK(SetFileTime(file, nullptr, nullptr, &given));
    CHECK(GetFileTime(file, nullptr, nullptr, &kept));
    CHECK(CompareFileTime(&given, &kept) == 0);
    CHECK(FlushFileBuffers(file));
    CHECK(CloseHandle(file));
    CHECK(contents("Data/New.bin") == "012345");
    CHECK_FAILS(ReadFile(file, read, 1, &done, nullptr), FALSE, ERROR_INVALID_HANDLE);
}

TEST_CASE("CreateFile tells why it failed, and whether the file was there") {
    const ScratchFolder scratch;
    save("Data/Old.txt", "old");
    CHECK_FAILS(open_as("data\\none", GENERIC_READ, OPEN_EXISTING), INVALID_HANDLE_VALUE,
                ERROR_FILE_NOT_FOUND);
    CHECK_FAILS(open_as("none\\none", GENERIC_READ, OPEN_EXISTING), INVALID_HANDLE_VALUE,
                ERROR_PATH_NOT_FOUND);
    CHECK_FAILS(open_as("data", GENERIC_READ, OPEN_EXISTING), INVALID_HANDLE_VALUE,
                ERROR_ACCESS_DENIED);
    CHECK_FAILS(open_as("data/OLD.TXT", GENERIC_WRITE, CREATE_NEW), INVALID_HANDLE_VALUE,
                ERROR_FILE_EXISTS);
    HANDLE file = open_as("data/OLD.TXT", GENERIC_READ, OPEN_ALWAYS);
    CHECK(GetLastError() == ERROR_ALREADY_EXISTS);
    DWORD done = 0;
    CHECK_FAILS(WriteFile(file, "x", 1, &done, nullptr), FALSE, ERROR_ACCESS_DENIED);
    CloseHandle(file);
    file = open_as("data/old.txt", FILE_APPEND_DATA, OPEN_EXISTING);
    CHECK(WriteFile(file, "er", 2, &done, nullptr));
    CloseHandle(file);
    CHECK(contents("Data/Old.txt") == "older");
    CloseHandle(open_as("data/old.txt", GENERIC_WRITE, CREATE_ALWAYS));
    CHECK(std::filesystem::file_size("Data/Old.txt") == 0);
}

TEST_CASE("files and folders are made, copied, moved, listed and removed") {
    const ScratchFolder scratch;
    save("Data/b.BMP", "12345");
    CHECK(CreateDirectoryA("data\\Sub", nullptr));
    CHECK_FAILS(CreateDirectoryW(L"DATA\\sub", nullptr), FALSE, ERROR_ALREADY_EXISTS);
    CHECK(CopyFileA("data\\B.bmp", "data\\C[1].bmp", TRUE));
    CHECK_FAILS(CopyFileA("data\\B.bmp", "data\\C[1].bmp", TRUE), FALSE, ERROR_FILE_EXISTS);
    CHECK(CopyFileA("data\\B.bmp", "a", TRUE));
    CHECK_FAILS(MoveFileA("a", "data\\b.bmp"), FALSE, ERROR_ALREADY_EXISTS);
    CHECK(MoveFileW(L"A", L"data\\a.txt"));
    CHECK(names_found("data\\*.bmp") == "b.BMP C[1].bmp ");
    CHECK(names_found("data\\c[?].*") == "C[1].bmp ");
    CHECK(names_found("data\\*.*") == ". .. a.txt b.BMP C[1].bmp Sub ");
    WIN32_FIND_DATAW found{};
    CHECK_FAILS(FindFirstFileW(L"data\\*.wav", &found), INVALID_HANDLE_VALUE, ERROR_FILE_NOT_FOUND);

    WIN32_FILE_ATTRIBUTE_DATA data{};
    CHECK(GetFileAttributesExA("data\\A.TXT", GetFileExInfoStandard, &data));
    CHECK(data.nFileSizeLow == 5);
    CHECK((GetFileAttributesW(L"data\\sub") & FILE_ATTRIBUTE_DIRECTORY) != 0);
    CHECK_FAILS(RemoveDirectoryA("data"), FALSE, ERROR_DIR_NOT_EMPTY);
    CHECK(RemoveDirectoryA("data\\sub"));
    CHECK(DeleteFileA("data\\A.txt"));
    CHECK_FAILS(GetFileAttributesA("data\\a.txt"), INVALID_FILE_ATTRIBUTES, ERROR_FILE_NOT_FOUND);
}

TEST_CASE("the paths that a program is given can be opened") {
    const ScratchFolder scratch;
    save("Data/a.txt", "a");
    char path[MAX_PATH];
    char* name = nullptr;
    CHECK(GetFullPathNameA("Data\\..\\Data\\a.txt", MAX_PATH, path, &name) > 0);
    CHECK(std::string(name) == "a.txt");
    REQUIRE(SetCurrentDirectoryA("Data"));
    CHECK(contents(path) == "a");
    const DWORD size = GetCurrentDirectoryA(0, nullptr);
    CHECK(GetCurrentDirectoryA(size, path) == size - 1);
    CHECK(std::string(path).ends_with("Data"));
    CHECK(GetTempPathA(MAX_PATH, path) > 0);
    CHECK(std::filesystem::is_directory(path));
}

TEST_CASE("a view shows the file, and outlives its handles") {
    const ScratchFolder scratch;
    save("file", "abcd");
    HANDLE file = open_as("file", GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING);
    HANDLE mapping = CreateFileMappingA(file, nullptr, PAGE_READWRITE, 0, 0, nullptr);
    CloseHandle(file);
    auto* view = static_cast<char*>(MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, 0));
    CHECK_FAILS(MapViewOfFile(mapping, FILE_MAP_READ, 0, 1, 0), nullptr, ERROR_MAPPED_ALIGNMENT);
    CloseHandle(mapping);
    REQUIRE(view);
    view[0] = view[3];
    CHECK(UnmapViewOfFile(view));
    CHECK_FAILS(UnmapViewOfFile(view), FALSE, ERROR_INVALID_ADDRESS);
    CHECK(contents("file") == "dbcd");
}

TEST_CASE("there are three standard handles") {
    CHECK(GetStdHandle(STD_OUTPUT_HANDLE) != GetStdHandle(STD_ERROR_HANDLE));
    CHECK(GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) != FILE_TYPE_UNKNOWN);
    CHECK_FAILS(GetStdHandle(0), INVALID_HANDLE_VALUE, ERROR_INVALID_HANDLE);
}

#ifndef _WIN32
TEST_CASE("an exact name wins, and two that differ only in case are both named") {
    const ScratchFolder scratch;
    save("Data/Wall.bmp", "1");
    save("Data/wall.bmp", "22");
    HANDLE file = open_as("data\\wall.bmp", GENERIC_READ, OPEN_EXISTING);
    CHECK(GetFileSize(file, nullptr) == 2);
    CloseHandle(file);
    CHECK_FAILS(open_as("data\\WALL.BMP", GENERIC_WRITE, CREATE_ALWAYS), INVALID_HANDLE_VALUE,
                ERROR_DUP_NAME);
    CHECK(message_for(ERROR_DUP_NAME).find(R"("Data/Wall.bmp" or "Data/wall.bmp")") !=
          std::string::npos);
    save("\xc3\x89t\xc3\xa9", "summer");
    CHECK(GetFileAttributesW(L"\xe9T\xc9") != INVALID_FILE_ATTRIBUTES);
}

TEST_CASE("a file's descriptor closes at an exec") {
    const ScratchFolder scratch;
    const int next = dup(STDERR_FILENO);
    close(next);
    HANDLE file = open_as("file", GENERIC_WRITE, CREATE_NEW);
    CHECK(fcntl(next, F_GETFD) == FD_CLOEXEC);
    CloseHandle(file);
    CHECK(fcntl(next, F_GETFD) == -1);
}

TEST_CASE("the console is standard output, and opening it truncates nothing") {
    const ScratchFolder scratch;
    save("log", "before ");
    fflush(stdout);
    const int saved = dup(STDOUT_FILENO);
    const int log = open("log", O_WRONLY | O_APPEND);
    dup2(log, STDOUT_FILENO);
    FILE* stream = nullptr;
    const bool worked =
        AllocConsole() && !AttachConsole(ATTACH_PARENT_PROCESS) &&
        freopen_s(&stream, "CONOUT$", "w", stdout) == 0 && wprintf_s(L"%s ", L"wide") == 5 &&
        SetConsoleOutputCP(1252) &&
        WriteConsoleA(GetStdHandle(STD_OUTPUT_HANDLE), "\x80", 1, nullptr, nullptr) &&
        FreeConsole();
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(log);
    CHECK(worked);
    CHECK(contents("log") == "before wide \xe2\x82\xac");
}
#endif
