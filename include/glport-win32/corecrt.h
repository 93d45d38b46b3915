/* The names that Microsoft's C runtime adds to the standard headers. glport::win32_habits includes
   this in every file. A bad argument gives the error value and errno; nothing ends the process. */
#ifndef GLPORT_CORECRT_H
#define GLPORT_CORECRT_H

#include <corecrt/stdio.h>
#include <corecrt/stdlib.h>
#include <corecrt/string.h>

#endif
