/* Windows paths for the C library's functions. The fopen family is replaced for the whole process,
   because C++ streams and libraries for images and models call it with the program's paths. The
   linker's --wrap sends only the program's own calls to the others. */
#undef _FILE_OFFSET_BITS
#undef _TIME_BITS
#undef _FORTIFY_SOURCE
#define _GNU_SOURCE

#include "crt/habits.h"

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/stat.h>

/* The link names it, so that the linker takes this file from the archive. */
__attribute__((constructor(101))) void glport_habits_start(void) {
    glport_win32_enable_habits();
}

static FILE* open_with_next(const char* path, const char* mode, FILE* stream) {
    union {
        void* found;
        FILE* (*open)(const char*, const char*);
        FILE* (*reopen)(const char*, const char*, FILE*);
    } next;
    next.found = dlsym(RTLD_NEXT, stream ? "freopen64" : "fopen64");
    return stream ? next.reopen(path, mode, stream) : next.open(path, mode);
}

FILE* fopen(const char* path, const char* mode) {
    return glport_win32_open_stream(path, mode, NULL, open_with_next);
}

FILE* freopen(const char* path, const char* mode, FILE* stream) {
    return glport_win32_open_stream(path, mode, stream, open_with_next);
}

FILE* fopen64(const char* path, const char* mode) __attribute__((alias("fopen"), malloc));
FILE* freopen64(const char* path, const char* mode, FILE* stream) __attribute__((alias("freopen")));

#define RETURN_WITH_RESOLVED(Result, failure, path, call)                                          \
    char* resolved = glport_win32_resolve_path(path);                                              \
    Result result = resolved ? (call) : (failure);                                                 \
    free(resolved);                                                                                \
    return result

#define WRAP(Result, failure, name, parameters, arguments)                                         \
    Result __real_##name parameters;                                                               \
    Result __wrap_##name parameters {                                                              \
        RETURN_WITH_RESOLVED(Result, failure, path, __real_##name arguments);                      \
    }

#define WRAP_OPEN(name)                                                                            \
    int __real_##name(const char* path, int flags, ...);                                           \
    int __wrap_##name(const char* path, int flags, ...) {                                          \
        va_list values;                                                                            \
        va_start(values, flags);                                                                   \
        const int mode =                                                                           \
            (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(values, int) : 0;       \
        va_end(values);                                                                            \
        RETURN_WITH_RESOLVED(int, -1, path, __real_##name(resolved, flags, mode));                 \
    }

/* clang-format off */
WRAP_OPEN(open)
WRAP_OPEN(open64)
WRAP(int, -1, stat, (const char* path, struct stat* status), (resolved, status))
WRAP(int, -1, stat64, (const char* path, struct stat64* status), (resolved, status))
WRAP(int, -1, access, (const char* path, int mode), (resolved, mode))
WRAP(int, -1, chdir, (const char* path), (resolved))
WRAP(int, -1, remove, (const char* path), (resolved))
WRAP(int, -1, unlink, (const char* path), (resolved))
WRAP(DIR*, NULL, opendir, (const char* path), (resolved))
/* clang-format on */

int __real_rename(const char* from, const char* to);

static int rename_to(const char* from, const char* to) {
    RETURN_WITH_RESOLVED(int, -1, to, __real_rename(from, resolved));
}

int __wrap_rename(const char* from, const char* to) {
    RETURN_WITH_RESOLVED(int, -1, from, rename_to(resolved, to));
}
