#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"

#include <unistd.h>

#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>

namespace glport::win32 {
namespace {

// As the C runtime of Windows reads it: backslashes are special only in front of a quote.
std::string quoted_argument(const std::string& argument) {
    if (!argument.empty() && argument.find_first_of(" \t\n\"") == std::string::npos)
        return argument;
    std::string text = "\"";
    std::size_t backslashes = 0;
    for (const char character : argument) {
        if (character == '"')
            text.append(backslashes + 1, '\\');
        backslashes = character == '\\' ? backslashes + 1 : 0;
        text += character;
    }
    return text.append(backslashes, '\\') + '"';
}

struct CommandLine {
    std::string text;
    std::wstring wide;

    void add(const std::string& argument) {
        text += (text.empty() ? "" : " ") + quoted_argument(argument);
    }

    CommandLine() {
        for (int index = 0; index < __argc; ++index)
            add(__argv[index]);
        // Only a program that enters at WinMain has __argv.
        std::ifstream file("/proc/self/cmdline");
        for (std::string argument; __argc == 0 && std::getline(file, argument, '\0');)
            add(argument);
        wide = widen(text.c_str());
    }
};

} // namespace
} // namespace glport::win32

using namespace glport::win32;

int __argc = 0;
char** __argv = nullptr;

// As on Windows, no static destructor runs under the feet of the other threads.
void ExitProcess(UINT code) {
#ifdef __GLIBC__
    fcloseall(); // Unlike fflush, it does not wait for a thread that is reading stdin.
#else
    std::fflush(nullptr);
#endif
    std::quick_exit(static_cast<int>(code));
}

DWORD GetCurrentProcessId() {
    return static_cast<DWORD>(getpid());
}

LPSTR GetCommandLineA() {
    return guarded([] { return immortal<CommandLine>().text.data(); });
}

LPWSTR GetCommandLineW() {
    return guarded([] { return immortal<CommandLine>().wide.data(); });
}

BOOL IsDebuggerPresent() {
    return guarded([]() -> BOOL {
        std::ifstream status("/proc/self/status");
        for (std::string line; std::getline(status, line);) {
            if (line.starts_with("TracerPid:"))
                return line.find_first_of("123456789") != std::string::npos;
        }
        return FALSE;
    });
}

void DebugBreak() {
    std::raise(SIGTRAP);
}

void OutputDebugStringA(LPCSTR text) {
    const char* debug = std::getenv("GLPORT_DEBUG");
    if (text && ((debug && std::string_view(debug) == "1") || IsDebuggerPresent()))
        std::fputs(text, stderr);
}

void OutputDebugStringW(LPCWSTR text) {
    guarded([&] {
        OutputDebugStringA(narrow(text ? text : L"").c_str());
        return true;
    });
}

int MulDiv(int number, int numerator, int denominator) {
    if (denominator == 0)
        return -1;
    const long long product = static_cast<long long>(number) * numerator;
    const long long half = std::llabs(denominator) / 2;
    const long long result = (product + (product < 0 ? -half : half)) / denominator;
    return std::llabs(result) > INT_MAX ? -1 : static_cast<int>(result);
}
