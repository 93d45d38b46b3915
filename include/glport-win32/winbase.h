#ifndef GLPORT_WINBASE_H
#define GLPORT_WINBASE_H

#include <memoryapi.h>
#include <string.h>
#include <synchapi.h>
#include <windef.h>

GLPORT_WIN32_BEGIN

#define INVALID_HANDLE_VALUE ((HANDLE)(LONG_PTR)-1)
#define CREATE_SUSPENDED 0x4
#define STACK_SIZE_PARAM_IS_A_RESERVATION 0x10000
#define STILL_ACTIVE ((DWORD)259)

#define ZeroMemory(target, bytes) memset((target), 0, (bytes))
#define FillMemory(target, bytes, value) memset((target), (value), (bytes))
#define CopyMemory(target, source, bytes) memcpy((target), (source), (bytes))
#define MoveMemory(target, source, bytes) memmove((target), (source), (bytes))

typedef DWORD(WINAPI* LPTHREAD_START_ROUTINE)(LPVOID argument);

WINBASEAPI DWORD WINAPI GetLastError(void);
WINBASEAPI void WINAPI SetLastError(DWORD code);
WINBASEAPI BOOL WINAPI CloseHandle(HANDLE object);
WINBASEAPI int WINAPI MulDiv(int number, int numerator, int denominator);

WINBASEAPI HANDLE WINAPI CreateThread(LPSECURITY_ATTRIBUTES security, SIZE_T stack_size,
                                      LPTHREAD_START_ROUTINE start, LPVOID argument, DWORD flags,
                                      LPDWORD id);
WINBASEAPI DWORD WINAPI ResumeThread(HANDLE thread);
WINBASEAPI DECLSPEC_NORETURN void WINAPI ExitThread(DWORD code);
WINBASEAPI BOOL WINAPI GetExitCodeThread(HANDLE thread, LPDWORD code);
WINBASEAPI DWORD WINAPI GetCurrentThreadId(void);
WINBASEAPI BOOL WINAPI SwitchToThread(void);

WINBASEAPI DWORD WINAPI GetTickCount(void);
WINBASEAPI ULONGLONG WINAPI GetTickCount64(void);
WINBASEAPI BOOL WINAPI QueryPerformanceCounter(LARGE_INTEGER* count);
WINBASEAPI BOOL WINAPI QueryPerformanceFrequency(LARGE_INTEGER* frequency);

WINBASEAPI DECLSPEC_NORETURN void WINAPI ExitProcess(UINT code);
WINBASEAPI DWORD WINAPI GetCurrentProcessId(void);
WINBASEAPI LPSTR WINAPI GetCommandLineA(void);
WINBASEAPI LPWSTR WINAPI GetCommandLineW(void);
#define GetCommandLine GLPORT_WIN32_AW(GetCommandLine)
WINBASEAPI BOOL WINAPI IsDebuggerPresent(void);
WINBASEAPI void WINAPI DebugBreak(void);
/* Writes to stderr under a debugger or with GLPORT_DEBUG=1. */
WINBASEAPI void WINAPI OutputDebugStringA(LPCSTR text);
WINBASEAPI void WINAPI OutputDebugStringW(LPCWSTR text);
#define OutputDebugString GLPORT_WIN32_AW(OutputDebugString)

/* The modules are the program, opengl32, gdi32, user32, kernel32 and winmm. */
WINBASEAPI HMODULE WINAPI GetModuleHandleA(LPCSTR name);
WINBASEAPI HMODULE WINAPI GetModuleHandleW(LPCWSTR name);
#define GetModuleHandle GLPORT_WIN32_AW(GetModuleHandle)
WINBASEAPI HMODULE WINAPI LoadLibraryA(LPCSTR name);
WINBASEAPI HMODULE WINAPI LoadLibraryW(LPCWSTR name);
#define LoadLibrary GLPORT_WIN32_AW(LoadLibrary)
WINBASEAPI BOOL WINAPI FreeLibrary(HMODULE library);
WINBASEAPI FARPROC WINAPI GetProcAddress(HMODULE library, LPCSTR name);

/* A program that has no main defines one of these. */
WINBASEAPI int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR arguments, int show);
WINBASEAPI int WINAPI wWinMain(HINSTANCE instance, HINSTANCE previous, LPWSTR arguments, int show);
/* Set for WinMain and wWinMain. */
WINBASEAPI extern int __argc;
WINBASEAPI extern char** __argv;

GLPORT_WIN32_END

#endif
