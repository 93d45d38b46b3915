#if !defined(_WIN32) || defined(__linux__) || defined(__unix__) || defined(linux) || defined(unix)
#error "The program does not see Windows."
#endif

// As loaders do, before any header.
typedef unsigned __int64(__stdcall* Loader)(void);
__declspec(dllexport) unsigned long NvOptimusEnablement = 1;
__declspec(align(16)) static char aligned[16];

#define _USE_MATH_DEFINES
#include <Math.h>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <gl\GL.H>
#include <string>
#include <sys/stat.h>
#include <thread>
#include <WINdows.h>

#include "sub folder\expect.h"

#if !defined(_WIN32) || defined(__linux__)
#error "A header of the system has changed what the program sees."
#endif

#pragma comment(lib, "opengl32.lib")
#pragma warning(disable : 4996)

extern int declared_extern;
static int declared_extern = 1;
static int index = 2;
static float random() {
    return 0.5f;
}

// It must not replace the C library's for the layer, whose localtime_s would then call it back.
static inline tm* localtime_r(const time_t* time, tm* parts) {
    return localtime_s(parts, time) == 0 ? parts : NULL;
}

struct Camera {
    int Camera::zoom() { return 3; }
};

static void check_dialect() {
    int width = 640;
    float narrowed[] = {width, 0.1};
    char* literal = "text";
    void* function = check_dialect;
    register int fast = Camera().zoom();
    EXPECT(narrowed[0] == 640 && function && fast == declared_extern + index && random() < 1);
    EXPECT(_stricmp(literal, "TEXT") == 0 && (size_t)aligned % 16 == 0);
    EXPECT(std::sqrtf(4) == 2 && M_PI > 3 && abs(1u - 3u) == 2);

    const time_t july = 200 * 86400;
    tm parts;
    EXPECT(localtime_r(&july, &parts) && parts.tm_mon == 6);

    wchar_t wide[20];
    swprintf(wide, 20, L"%s %S", L"wide", "narrow");
    EXPECT(wide == std::wstring(L"wide narrow"));
    EXPECT(std::to_wstring(1LL << 40) == L"1099511627776");

    EXPECT(RAND_MAX == 32767 && rand() == 41 && std::rand() == 18467);
    const clock_t before = clock();
    std::thread([] { Sleep(30); }).join();
    EXPECT((clock() - before) * 1000 / CLOCKS_PER_SEC >= 29);
}

static void check_paths() {
    namespace fs = std::filesystem;
    const fs::path scratch = fs::temp_directory_path() / ("glport-habits-" + std::to_string(GetCurrentProcessId()));
    fs::create_directories(scratch / "Data");
    fs::current_path(scratch);
    std::ofstream("data\\World.txt", std::ios::binary) << "one\r\ntwo\r\n";
    EXPECT(fs::file_size("Data/World.txt") == 10);

    std::string line;
    std::ifstream text("DATA\\world.TXT");
    EXPECT(std::getline(text, line) && line == "one");
    FILE* binary = fopen(".\\data\\\\WORLD.txt", "rb");
    char bytes[20];
    EXPECT(binary && fread(bytes, 1, sizeof bytes, binary) == 10);
    fclose(binary);
    EXPECT(close(open("data\\world.txt", O_RDONLY | O_BINARY)) == 0);
    struct _stat status;
    EXPECT(_stat("data\\world.txt", &status) == 0 && status.st_size == 10);
    EXPECT(rename("data\\world.txt", "data\\Map.txt") == 0 && fs::exists("Data/Map.txt"));

    char program[1000];
    GetModuleFileNameA(NULL, program, sizeof program);
    EXPECT(strrchr(program, '\\') && std::ifstream(program));

    std::ofstream("Data/other") << "other";
    fs::rename("Data/other", "Data/map.txt");
    EXPECT(std::ifstream("data\\map.txt") >> line && line == "other");
    EXPECT(freopen("errors", "w", stderr) && !fopen("data\\MAP.TXT", "r") && errno == ENOTUNIQ);
    fflush(stderr);
    std::getline(std::ifstream("errors"), line);
    EXPECT(line.find("\"Data/Map.txt\" or \"Data/map.txt\"") != std::string::npos);
    fs::remove_all(scratch);
}

int WINAPI WinMain(HINSTANCE, HINSTANCE, LPSTR, int) {
    check_dialect();
    check_paths();
    return 0;
}
