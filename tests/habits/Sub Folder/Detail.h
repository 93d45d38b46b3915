#pragma once

static __forceinline void report(int line, const char* condition) {
    fprintf(stderr, "line %d: expected %s\n", line, condition);
    exit(1);
}
