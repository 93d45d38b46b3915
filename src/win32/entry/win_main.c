/* The linker takes this file only for a program that has neither main nor WinMain. */
#include <windows.h>

#include "arguments.h"

int WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR narrow_arguments, int show) {
    wchar_t* arguments = GetCommandLineW();
    UNREFERENCED_PARAMETER(narrow_arguments);
    SKIP_PROGRAM_NAME(arguments);
    return wWinMain(instance, previous, arguments, show);
}
