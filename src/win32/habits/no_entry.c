/* The linker takes this file for a program that has none of main, WinMain and wWinMain. It runs
   only if the program has none of the entry points of main.c either. */
#include <windows.h>

#include <stdio.h>

int wWinMain(HINSTANCE instance, HINSTANCE previous, LPWSTR arguments, int show) {
    UNREFERENCED_PARAMETER(instance);
    UNREFERENCED_PARAMETER(previous);
    UNREFERENCED_PARAMETER(arguments);
    UNREFERENCED_PARAMETER(show);
    fputs("glport: the program has no main, wmain, WinMain, wWinMain or WinMainCRTStartup.\n",
          stderr);
    return EXIT_FAILURE;
}
