/* The linker takes this file only for a program that has no main. */
#include <windows.h>

#include "arguments.h"

int main(int argc, char** argv) {
    char* arguments;
    __argc = argc;
    __argv = argv;
    arguments = GetCommandLineA();
    SKIP_PROGRAM_NAME(arguments);
    return WinMain(GetModuleHandleA(NULL), NULL, arguments, SW_SHOWDEFAULT);
}
