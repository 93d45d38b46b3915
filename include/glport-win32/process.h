#ifndef GLPORT_PROCESS_H
#define GLPORT_PROCESS_H

#include <windef.h>

GLPORT_WIN32_BEGIN

WINBASEAPI uintptr_t WINAPI _beginthreadex(void* security, unsigned stack_size,
                                           unsigned (*start)(void*), void* argument, unsigned flags,
                                           unsigned* id);
WINBASEAPI DECLSPEC_NORETURN void WINAPI _endthreadex(unsigned code);
/* The handle closes when the thread ends. */
WINBASEAPI uintptr_t WINAPI _beginthread(void (*start)(void*), unsigned stack_size, void* argument);
WINBASEAPI DECLSPEC_NORETURN void WINAPI _endthread(void);
WINBASEAPI int WINAPI _getpid(void);

GLPORT_WIN32_END

#endif
