/* The plainest kind of GL tool. It wraps a function by defining it, finds the real one with
   RTLD_NEXT, and knows nothing of dlopen. */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

/* On GLX the surfaces are XIDs, which have the size of a pointer. */
typedef int (*Bind)(void* display, void* draw, void* read, void* context);

static Bind next(const char* name) {
    union {
        void* symbol;
        Bind function;
    } found = {dlsym(RTLD_NEXT, name)};
    printf("%s %s\n", found.symbol ? "saw" : "cannot find the real", name);
    if (!found.symbol)
        exit(EXIT_FAILURE);
    return found.function;
}

int glXMakeContextCurrent(void* display, void* draw, void* read, void* context) {
    return next("glXMakeContextCurrent")(display, draw, read, context);
}

int eglMakeCurrent(void* display, void* draw, void* read, void* context) {
    return next("eglMakeCurrent")(display, draw, read, context);
}
