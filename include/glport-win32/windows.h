/* The part of Win32 that OpenGL programs use. What is not implemented is not declared. */
#ifndef GLPORT_WINDOWS_H
#define GLPORT_WINDOWS_H

#define _WINDOWS_
#define _INC_WINDOWS

/* Programs rely on the real header to bring these. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <windef.h>
#include <winerror.h>

#include <winbase.h>
#include <wingdi.h>
#include <winuser.h>

#ifndef WIN32_LEAN_AND_MEAN
#include <mmsystem.h>
#endif

#endif
