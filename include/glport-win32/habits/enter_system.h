/* Shows Linux to a header of the system, until leave_system.h. The pairs may nest. */
#pragma push_macro("GLPORT_HABITS_IN_SYSTEM")
#pragma push_macro("_WIN32")
#pragma push_macro("_WIN64")
#pragma push_macro("WIN32")
#pragma push_macro("swprintf")
#pragma push_macro("vswprintf")
#pragma push_macro("wprintf")
#pragma push_macro("vwprintf")
#pragma push_macro("fwprintf")
#pragma push_macro("vfwprintf")
#pragma push_macro("__linux__")
#pragma push_macro("__linux")
#pragma push_macro("__gnu_linux__")
#pragma push_macro("__unix__")
#pragma push_macro("__unix")

#undef _WIN32
#undef _WIN64
#undef WIN32
#undef swprintf
#undef vswprintf
#undef wprintf
#undef vwprintf
#undef fwprintf
#undef vfwprintf

#ifndef GLPORT_HABITS_IN_SYSTEM
#define GLPORT_HABITS_IN_SYSTEM
#define __linux__ 1
#define __linux 1
#define __gnu_linux__ 1
#define __unix__ 1
#define __unix 1
#endif
