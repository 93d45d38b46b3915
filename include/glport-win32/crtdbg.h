#ifndef GLPORT_CRTDBG_H
#define GLPORT_CRTDBG_H

#include <assert.h>

#ifdef _DEBUG
#define _ASSERT(condition) assert(condition)
#else
#define _ASSERT(condition) ((void)0)
#endif
#define _ASSERTE(condition) _ASSERT(condition)

/* There is no debug heap, so these are what they are in Microsoft's release builds. */
#define _CrtSetDbgFlag(flags) ((int)0)
#define _CrtSetBreakAlloc(number) ((long)0)
#define _CrtSetReportMode(type, mode) ((int)0)
#define _CrtCheckMemory() ((int)1)
#define _CrtDumpMemoryLeaks() ((int)0)

#endif
