/* Microsoft's keywords. There is one calling convention here. */
#ifndef GLPORT_CORECRT_KEYWORDS_H
#define GLPORT_CORECRT_KEYWORDS_H

#ifndef __stdcall
#define __stdcall
#endif
#ifndef _stdcall
#define _stdcall
#endif
#ifndef __cdecl
#define __cdecl
#endif
#ifndef _cdecl
#define _cdecl
#endif
#ifndef __fastcall
#define __fastcall
#endif
#ifndef __thiscall
#define __thiscall
#endif
#ifndef __vectorcall
#define __vectorcall
#endif
#ifndef __forceinline
#define __forceinline __inline__
#endif

#ifndef __debugbreak
#if defined(__i386__) || defined(__x86_64__)
#define __debugbreak() __extension__({ __asm__ __volatile__("int3"); })
#else
#define __debugbreak() __builtin_trap()
#endif
#endif

/* An unknown __declspec is a compile error, since dropping it could change the program. */
#ifndef __declspec
#define __declspec(what) GLPORT_WIN32_DECLSPEC_##what
#define GLPORT_WIN32_DECLSPEC_dllexport __attribute__((visibility("default")))
#define GLPORT_WIN32_DECLSPEC_dllimport
#define GLPORT_WIN32_DECLSPEC_thread __thread
#define GLPORT_WIN32_DECLSPEC_noreturn __attribute__((noreturn))
#define GLPORT_WIN32_DECLSPEC_noinline __attribute__((noinline))
#define GLPORT_WIN32_DECLSPEC_nothrow __attribute__((nothrow))
#define GLPORT_WIN32_DECLSPEC_selectany __attribute__((weak))
#define GLPORT_WIN32_DECLSPEC_novtable
#define GLPORT_WIN32_DECLSPEC_noalias
#define GLPORT_WIN32_DECLSPEC_restrict
#define GLPORT_WIN32_DECLSPEC_align(bytes) __attribute__((aligned(bytes)))
#endif
#ifndef __int64
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#endif

#endif
