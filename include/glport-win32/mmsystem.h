#ifndef GLPORT_MMSYSTEM_H
#define GLPORT_MMSYSTEM_H

#include <windef.h>

GLPORT_WIN32_BEGIN


GLPORT_WIN32_END

#endif
