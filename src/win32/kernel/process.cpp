#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/path.hpp"
#include "base/text.hpp"

#include <process.h>

#include <unistd.h>

#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <vector>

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

// The name of the program ends at its closing quote, whatever is in front of that.
std::wstring take_program_name(const wchar_t*& line) {
    const bool quoted = *line == L'"';
    const wchar_t* start = line + (quoted ? 1 : 0);
    std::wstring name(start, std::wcscspn(start, quoted ? L"\"" : L" \t"));
    line = start + name.size();
    line += *line ? 1 : 0;
    return name;
}

std::wstring take_argument(const wchar_t*& line) {
    std::wstring argument;
    for (bool quoted = false; *line && (quoted || (*line != L' ' && *line != L'\t'));) {
        const std::size_t backslashes = std::wcsspn(line, L"\\");
        line += backslashes;
        if (*line != L'"') {
            argument +=
                backslashes > 0 ? std::wstring(backslashes, L'\\') : std::wstring(1, *line++);
            continue;
        }
        argument.append(backslashes / 2, L'\\');
        const bool escaped = backslashes % 2 == 1;
        const bool doubled = !escaped && quoted && line[1] == L'"';
        if (escaped || doubled)
            argument += L'"';
        quoted = escaped ? quoted : !quoted;
        line += doubled ? 2 : 1;
    }
    return argument;
}

std::vector<std::wstring> split_command_line(const wchar_t* line) {
    if (!*line)
        return {widen(program_path().c_str())};
    std::vector<std::wstring> arguments{take_program_name(line)};
    while (*(line += std::wcsspn(line, L" \t")))
        arguments.push_back(take_argument(line));
    return arguments;
}

template <class Char>
DWORD read_variable(const Char* name, Char* buffer, DWORD size) {
    return guarded([&] {
        const char* value = std::getenv(to_utf8(name).c_str());
        return value ? copy_or_measure(value, buffer, size) : fail<DWORD>(ERROR_ENVVAR_NOT_FOUND);
    });
}

template <class Char>
BOOL write_variable(const Char* name, const Char* value) {
    return guarded([&] {
        const std::string key = to_utf8(name);
        const int result =
            value ? setenv(key.c_str(), to_utf8(value).c_str(), 1) : unsetenv(key.c_str());
        return result == 0 ? TRUE : fail(windows_error_from_errno(errno));
    });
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

int _getpid() {
    return getpid();
}

HANDLE GetCurrentProcess() {
    return INVALID_HANDLE_VALUE;
}

BOOL TerminateProcess(HANDLE process, UINT code) {
    if (process == GetCurrentProcess())
        _exit(static_cast<int>(code));
    return fail(ERROR_INVALID_HANDLE);
}

// Whoever starts a process here has no way to pass any of this.
void GetStartupInfoA(LPSTARTUPINFOA info) {
    *info = {sizeof *info};
}

void GetStartupInfoW(LPSTARTUPINFOW info) {
    *info = {sizeof *info};
}

DWORD GetEnvironmentVariableA(LPCSTR name, LPSTR buffer, DWORD size) {
    return read_variable(name, buffer, size);
}

DWORD GetEnvironmentVariableW(LPCWSTR name, LPWSTR buffer, DWORD size) {
    return read_variable(name, buffer, size);
}

BOOL SetEnvironmentVariableA(LPCSTR name, LPCSTR value) {
    return write_variable(name, value);
}

BOOL SetEnvironmentVariableW(LPCWSTR name, LPCWSTR value) {
    return write_variable(name, value);
}

LPWSTR* CommandLineToArgvW(LPCWSTR line, int* count) {
    if (!line || !count)
        return fail<LPWSTR*>(ERROR_INVALID_PARAMETER);
    return guarded([&]() -> LPWSTR* {
        const auto arguments = split_command_line(line);
        SIZE_T bytes = sizeof(LPWSTR);
        for (const auto& argument : arguments)
            bytes += sizeof(LPWSTR) + (argument.size() + 1) * sizeof(WCHAR);
        auto* list = static_cast<LPWSTR*>(LocalAlloc(LPTR, bytes));
        if (!list)
            return nullptr;
        auto* text = reinterpret_cast<LPWSTR>(list + arguments.size() + 1);
        *count = 0;
        for (const auto& argument : arguments) {
            list[(*count)++] = text;
            text += argument.copy(text, argument.size()) + 1;
        }
        return list;
    });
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
