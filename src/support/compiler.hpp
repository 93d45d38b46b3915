#pragma once

// Inlining hints for the bind path, whose instructions are counted.
#if defined(_MSC_VER)
#define GLPORT_INLINE __forceinline
#define GLPORT_NOINLINE __declspec(noinline)
#define GLPORT_COLD __declspec(noinline)
#else
#define GLPORT_INLINE [[gnu::always_inline]] inline
#define GLPORT_NOINLINE [[gnu::noinline]]
#define GLPORT_COLD [[gnu::noinline, gnu::cold]]
#endif
