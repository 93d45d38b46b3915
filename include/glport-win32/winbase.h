#ifndef GLPORT_WINBASE_H
#define GLPORT_WINBASE_H

#include <fileapi.h>
#include <memoryapi.h>
#include <processthreadsapi.h>
#include <string.h>
#include <stringapiset.h>
#include <synchapi.h>
#include <sysinfoapi.h>
#include <windef.h>

GLPORT_WIN32_BEGIN

#define INVALID_HANDLE_VALUE ((HANDLE)(LONG_PTR)-1)

#define ZeroMemory(target, bytes) memset((target), 0, (bytes))
#define FillMemory(target, bytes, value) memset((target), (value), (bytes))
#define CopyMemory(target, source, bytes) memcpy((target), (source), (bytes))
#define MoveMemory(target, source, bytes) memmove((target), (source), (bytes))
#define SecureZeroMemory(target, bytes) explicit_bzero(target, bytes)
#define RtlZeroMemory ZeroMemory
#define RtlFillMemory FillMemory
#define RtlCopyMemory CopyMemory
#define RtlMoveMemory MoveMemory

WINBASEAPI DWORD WINAPI GetLastError(void);
WINBASEAPI void WINAPI SetLastError(DWORD code);
WINBASEAPI BOOL WINAPI CloseHandle(HANDLE object);
WINBASEAPI int WINAPI MulDiv(int number, int numerator, int denominator);

#define SEM_FAILCRITICALERRORS 0x1
#define SEM_NOGPFAULTERRORBOX 0x2
#define SEM_NOALIGNMENTFAULTEXCEPT 0x4
#define SEM_NOOPENFILEERRORBOX 0x8000

/* The layer never shows the boxes that these modes turn off. */
WINBASEAPI UINT WINAPI SetErrorMode(UINT mode);
WINBASEAPI UINT WINAPI GetErrorMode(void);
WINBASEAPI BOOL WINAPI SetThreadErrorMode(DWORD mode, LPDWORD former);
WINBASEAPI DWORD WINAPI GetThreadErrorMode(void);

#define FORMAT_MESSAGE_MAX_WIDTH_MASK 0xff
#define FORMAT_MESSAGE_ALLOCATE_BUFFER 0x100
#define FORMAT_MESSAGE_IGNORE_INSERTS 0x200
#define FORMAT_MESSAGE_FROM_SYSTEM 0x1000

WINBASEAPI DWORD WINAPI FormatMessageA(DWORD flags, LPCVOID source, DWORD code, DWORD language,
                                       LPSTR buffer, DWORD size, va_list* values);
WINBASEAPI DWORD WINAPI FormatMessageW(DWORD flags, LPCVOID source, DWORD code, DWORD language,
                                       LPWSTR buffer, DWORD size, va_list* values);
#define FormatMessage GLPORT_WIN32_AW(FormatMessage)

WINBASEAPI DWORD WINAPI GetTickCount(void);
WINBASEAPI ULONGLONG WINAPI GetTickCount64(void);
WINBASEAPI BOOL WINAPI QueryPerformanceCounter(LARGE_INTEGER* count);
WINBASEAPI BOOL WINAPI QueryPerformanceFrequency(LARGE_INTEGER* frequency);

WINBASEAPI BOOL WINAPI IsDebuggerPresent(void);
WINBASEAPI void WINAPI DebugBreak(void);
/* Writes to stderr under a debugger or with GLPORT_DEBUG=1. */
WINBASEAPI void WINAPI OutputDebugStringA(LPCSTR text);
WINBASEAPI void WINAPI OutputDebugStringW(LPCWSTR text);
#define OutputDebugString GLPORT_WIN32_AW(OutputDebugString)

#define GET_MODULE_HANDLE_EX_FLAG_PIN 0x1
#define GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT 0x2
#define GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS 0x4
#define LOAD_LIBRARY_SEARCH_SYSTEM32 0x800
#define LOAD_LIBRARY_SEARCH_DEFAULT_DIRS 0x1000

/* The modules are the program and the system DLLs that this layer stands in for. */
WINBASEAPI HMODULE WINAPI GetModuleHandleA(LPCSTR name);
WINBASEAPI HMODULE WINAPI GetModuleHandleW(LPCWSTR name);
#define GetModuleHandle GLPORT_WIN32_AW(GetModuleHandle)
WINBASEAPI HMODULE WINAPI LoadLibraryA(LPCSTR name);
WINBASEAPI HMODULE WINAPI LoadLibraryW(LPCWSTR name);
#define LoadLibrary GLPORT_WIN32_AW(LoadLibrary)
WINBASEAPI HMODULE WINAPI LoadLibraryExA(LPCSTR name, HANDLE reserved, DWORD flags);
WINBASEAPI HMODULE WINAPI LoadLibraryExW(LPCWSTR name, HANDLE reserved, DWORD flags);
#define LoadLibraryEx GLPORT_WIN32_AW(LoadLibraryEx)
WINBASEAPI BOOL WINAPI GetModuleHandleExA(DWORD flags, LPCSTR name, HMODULE* found);
WINBASEAPI BOOL WINAPI GetModuleHandleExW(DWORD flags, LPCWSTR name, HMODULE* found);
#define GetModuleHandleEx GLPORT_WIN32_AW(GetModuleHandleEx)
WINBASEAPI DWORD WINAPI GetModuleFileNameA(HMODULE library, LPSTR buffer, DWORD size);
WINBASEAPI DWORD WINAPI GetModuleFileNameW(HMODULE library, LPWSTR buffer, DWORD size);
#define GetModuleFileName GLPORT_WIN32_AW(GetModuleFileName)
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
