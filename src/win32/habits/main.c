/* The linker takes this file only for a program that has no main. */
#include <windows.h>

#include "entry/arguments.h"

/* No header declares these, so in a C++ file they may have either linkage. */
#define OPTIONAL_ENTRY(name, symbol, parameters)                                                   \
    int name parameters __asm__(symbol) __attribute__((weak))
OPTIONAL_ENTRY(windows_start, "WinMainCRTStartup", (void));
OPTIONAL_ENTRY(windows_start_cpp, "_Z17WinMainCRTStartupv", (void));
OPTIONAL_ENTRY(wide_start, "wWinMainCRTStartup", (void));
OPTIONAL_ENTRY(wide_start_cpp, "_Z18wWinMainCRTStartupv", (void));
OPTIONAL_ENTRY(console_start, "mainCRTStartup", (void));
OPTIONAL_ENTRY(console_start_cpp, "_Z14mainCRTStartupv", (void));
OPTIONAL_ENTRY(wide_main, "wmain", (int, wchar_t**));
OPTIONAL_ENTRY(wide_main_cpp, "_Z5wmainiPPw", (int, wchar_t**));
OPTIONAL_ENTRY(wide_main_cpp_void, "_Z5wmainv", (int, wchar_t**));

int main(int argc, char** argv) {
    int (*const starts[])(void) = {windows_start,  windows_start_cpp, wide_start,
                                   wide_start_cpp, console_start,     console_start_cpp};
    int (*const wide_mains[])(int, wchar_t**) = {wide_main, wide_main_cpp, wide_main_cpp_void};
    __argc = argc;
    __argv = argv;
    for (size_t index = 0; index < ARRAYSIZE(starts); ++index) {
        if (starts[index])
            return starts[index]();
    }
    for (size_t index = 0; index < ARRAYSIZE(wide_mains); ++index) {
        static wchar_t** wide_argv;
        if (wide_mains[index] && (wide_argv = CommandLineToArgvW(GetCommandLineW(), &argc)))
            return wide_mains[index](argc, wide_argv);
    }
    char* arguments = GetCommandLineA();
    SKIP_PROGRAM_NAME(arguments);
    return WinMain(GetModuleHandleA(NULL), NULL, arguments, SW_SHOWDEFAULT);
}
