/* What the library exports for the archive of glport::win32_habits. */
#ifndef GLPORT_CRT_HABITS_H
#define GLPORT_CRT_HABITS_H

#include <corecrt/types.h>
#include <stdio.h>

/* fopen if `stream` is null, and otherwise freopen. */
typedef FILE* (*GlportOpenStream)(const char* path, const char* mode, FILE* stream);

_CRTIMP void glport_win32_enable_habits(void);
/* The host's name for a Windows path, which the caller frees. Null with errno set on failure. */
_CRTIMP char* glport_win32_resolve_path(const char* path);
/* Adds Windows' paths, console names and text mode to `open_stream`. */
_CRTIMP FILE* glport_win32_open_stream(const char* path, const char* mode, FILE* stream,
                                       GlportOpenStream open_stream);

#endif
