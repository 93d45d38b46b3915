/* Single keys from standard input. */
#ifndef GLPORT_CONIO_H
#define GLPORT_CONIO_H

#include <corecrt/types.h>

_CRTIMP int _getch(void);
_CRTIMP int _kbhit(void);
_CRTIMP int getch(void) __asm__("_getch");
_CRTIMP int kbhit(void) __asm__("_kbhit");

#endif
