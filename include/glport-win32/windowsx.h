#ifndef GLPORT_WINDOWSX_H
#define GLPORT_WINDOWSX_H

#include <windef.h>

#define GET_X_LPARAM(value) ((int)(short)LOWORD(value))
#define GET_Y_LPARAM(value) ((int)(short)HIWORD(value))

#endif
