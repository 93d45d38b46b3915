#ifndef GLPORT_WINUSER_H
#define GLPORT_WINUSER_H

#include <winuser/display.h>
#include <winuser/input.h>
#include <winuser/messages.h>
#include <winuser/windows.h>

#endif
