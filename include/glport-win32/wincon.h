/* The console is the process's standard streams. */
#ifndef GLPORT_WINCON_H
#define GLPORT_WINCON_H

#include <windef.h>

GLPORT_WIN32_BEGIN

#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define STD_ERROR_HANDLE ((DWORD)-12)
#define ATTACH_PARENT_PROCESS ((DWORD)-1)
#define FOREGROUND_BLUE 0x1
#define FOREGROUND_GREEN 0x2
#define FOREGROUND_RED 0x4
#define FOREGROUND_INTENSITY 0x8
#define BACKGROUND_BLUE 0x10
#define BACKGROUND_GREEN 0x20
#define BACKGROUND_RED 0x40
#define BACKGROUND_INTENSITY 0x80

WINBASEAPI BOOL WINAPI AllocConsole(void);
WINBASEAPI BOOL WINAPI AttachConsole(DWORD process_id);
WINBASEAPI BOOL WINAPI FreeConsole(void);
/* Always NULL: a terminal is not a window of this layer. */
WINBASEAPI HWND WINAPI GetConsoleWindow(void);
WINBASEAPI HANDLE WINAPI GetStdHandle(DWORD which);
WINBASEAPI BOOL WINAPI WriteConsoleA(HANDLE console, const void* text, DWORD length, LPDWORD done,
                                     LPVOID reserved);
WINBASEAPI BOOL WINAPI WriteConsoleW(HANDLE console, const void* text, DWORD length, LPDWORD done,
                                     LPVOID reserved);
#define WriteConsole GLPORT_WIN32_AW(WriteConsole)
WINBASEAPI BOOL WINAPI SetConsoleTitleA(LPCSTR title);
WINBASEAPI BOOL WINAPI SetConsoleTitleW(LPCWSTR title);
#define SetConsoleTitle GLPORT_WIN32_AW(SetConsoleTitle)
WINBASEAPI BOOL WINAPI SetConsoleTextAttribute(HANDLE console, WORD colours);
/* The code page is that of the text for WriteConsoleA. */
WINBASEAPI UINT WINAPI GetConsoleOutputCP(void);
WINBASEAPI BOOL WINAPI SetConsoleOutputCP(UINT code_page);

GLPORT_WIN32_END

#endif
