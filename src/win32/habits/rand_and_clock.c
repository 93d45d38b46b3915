/* habits/prelude.h sends the program's rand, srand and clock here. */
#include <windows.h>

#include <time.h>

static __thread unsigned seed = 1;
static ULONGLONG start;

/* Microsoft's sequence, so that a seed gives the scene that it gives on Windows. */
int glport_habits_rand(void) {
    seed = seed * 214013U + 2531011U;
    return (int)(seed >> 16 & 0x7fff);
}

void glport_habits_srand(unsigned first) {
    seed = first;
}

__attribute__((constructor(101))) static void start_clock(void) {
    start = GetTickCount64();
}

clock_t glport_habits_clock(void) {
    return (clock_t)(GetTickCount64() - start);
}
