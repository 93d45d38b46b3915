/* The process and its threads. */
#ifndef GLPORT_PROCESSTHREADSAPI_H
#define GLPORT_PROCESSTHREADSAPI_H

#include <synchapi.h>
#include <windef.h>

GLPORT_WIN32_BEGIN

#define CREATE_SUSPENDED 0x4
#define STACK_SIZE_PARAM_IS_A_RESERVATION 0x10000
#define STILL_ACTIVE ((DWORD)259)

typedef DWORD(WINAPI* LPTHREAD_START_ROUTINE)(LPVOID argument);

WINBASEAPI HANDLE WINAPI CreateThread(LPSECURITY_ATTRIBUTES security, SIZE_T stack_size,
                                      LPTHREAD_START_ROUTINE start, LPVOID argument, DWORD flags,
                                      LPDWORD id);
WINBASEAPI DWORD WINAPI ResumeThread(HANDLE thread);
WINBASEAPI DECLSPEC_NORETURN void WINAPI ExitThread(DWORD code);
WINBASEAPI BOOL WINAPI GetExitCodeThread(HANDLE thread, LPDWORD code);
WINBASEAPI HANDLE WINAPI GetCurrentThread(void);
WINBASEAPI DWORD WINAPI GetCurrentThreadId(void);
WINBASEAPI DWORD WINAPI GetThreadId(HANDLE thread);
WINBASEAPI BOOL WINAPI SwitchToThread(void);

#define THREAD_PRIORITY_IDLE (-15)
#define THREAD_PRIORITY_LOWEST (-2)
#define THREAD_PRIORITY_BELOW_NORMAL (-1)
#define THREAD_PRIORITY_NORMAL 0
#define THREAD_PRIORITY_ABOVE_NORMAL 1
#define THREAD_PRIORITY_HIGHEST 2
#define THREAD_PRIORITY_TIME_CRITICAL 15
#define THREAD_PRIORITY_ERROR_RETURN MAXLONG
#define NORMAL_PRIORITY_CLASS 0x20
#define IDLE_PRIORITY_CLASS 0x40
#define HIGH_PRIORITY_CLASS 0x80
#define REALTIME_PRIORITY_CLASS 0x100
#define BELOW_NORMAL_PRIORITY_CLASS 0x4000
#define ABOVE_NORMAL_PRIORITY_CLASS 0x8000

/* A priority above normal has an effect only where the user may lower nice values. */
WINBASEAPI BOOL WINAPI SetThreadPriority(HANDLE thread, int priority);
WINBASEAPI int WINAPI GetThreadPriority(HANDLE thread);
WINBASEAPI BOOL WINAPI SetPriorityClass(HANDLE process, DWORD priority_class);
WINBASEAPI DWORD WINAPI GetPriorityClass(HANDLE process);
WINBASEAPI DWORD_PTR WINAPI SetThreadAffinityMask(HANDLE thread, DWORD_PTR mask);
WINBASEAPI BOOL WINAPI GetProcessAffinityMask(HANDLE process, PDWORD_PTR mask,
                                              PDWORD_PTR system_mask);

#define TLS_MINIMUM_AVAILABLE 64
#define TLS_OUT_OF_INDEXES ((DWORD)-1)

WINBASEAPI DWORD WINAPI TlsAlloc(void);
WINBASEAPI BOOL WINAPI TlsFree(DWORD slot);
WINBASEAPI LPVOID WINAPI TlsGetValue(DWORD slot);
WINBASEAPI BOOL WINAPI TlsSetValue(DWORD slot, LPVOID value);

#define STARTF_USESHOWWINDOW 0x1

#define GLPORT_WIN32_STARTUP_FIELDS                                                                \
    DWORD dwX, dwY, dwXSize, dwYSize, dwXCountChars, dwYCountChars, dwFillAttribute, dwFlags;      \
    WORD wShowWindow, cbReserved2;                                                                 \
    LPBYTE lpReserved2;                                                                            \
    HANDLE hStdInput, hStdOutput, hStdError;

typedef struct _STARTUPINFOA {
    DWORD cb;
    LPSTR lpReserved;
    LPSTR lpDesktop;
    LPSTR lpTitle;
    GLPORT_WIN32_STARTUP_FIELDS
} STARTUPINFOA, *LPSTARTUPINFOA;

typedef struct _STARTUPINFOW {
    DWORD cb;
    LPWSTR lpReserved;
    LPWSTR lpDesktop;
    LPWSTR lpTitle;
    GLPORT_WIN32_STARTUP_FIELDS
} STARTUPINFOW, *LPSTARTUPINFOW;

typedef GLPORT_WIN32_AW(STARTUPINFO) STARTUPINFO, *LPSTARTUPINFO;

WINBASEAPI HANDLE WINAPI GetCurrentProcess(void);
WINBASEAPI DWORD WINAPI GetCurrentProcessId(void);
WINBASEAPI DECLSPEC_NORETURN void WINAPI ExitProcess(UINT code);
WINBASEAPI BOOL WINAPI TerminateProcess(HANDLE process, UINT code);
WINBASEAPI void WINAPI GetStartupInfoA(LPSTARTUPINFOA info);
WINBASEAPI void WINAPI GetStartupInfoW(LPSTARTUPINFOW info);
#define GetStartupInfo GLPORT_WIN32_AW(GetStartupInfo)
WINBASEAPI LPSTR WINAPI GetCommandLineA(void);
WINBASEAPI LPWSTR WINAPI GetCommandLineW(void);
#define GetCommandLine GLPORT_WIN32_AW(GetCommandLine)
WINBASEAPI LPWSTR* WINAPI CommandLineToArgvW(LPCWSTR line, int* count);
WINBASEAPI DWORD WINAPI GetEnvironmentVariableA(LPCSTR name, LPSTR buffer, DWORD size);
WINBASEAPI DWORD WINAPI GetEnvironmentVariableW(LPCWSTR name, LPWSTR buffer, DWORD size);
#define GetEnvironmentVariable GLPORT_WIN32_AW(GetEnvironmentVariable)
WINBASEAPI BOOL WINAPI SetEnvironmentVariableA(LPCSTR name, LPCSTR value);
WINBASEAPI BOOL WINAPI SetEnvironmentVariableW(LPCWSTR name, LPCWSTR value);
#define SetEnvironmentVariable GLPORT_WIN32_AW(SetEnvironmentVariable)

GLPORT_WIN32_END

#endif
