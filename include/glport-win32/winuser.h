#ifndef GLPORT_WINUSER_H
#define GLPORT_WINUSER_H

#include <winuser/classes.h>
#include <winuser/clipboard.h>
#include <winuser/display.h>
#include <winuser/dpi.h>
#include <winuser/hierarchy.h>
#include <winuser/icons.h>
#include <winuser/keyboard.h>
#include <winuser/message_box.h>
#include <winuser/messages.h>
#include <winuser/metrics.h>
#include <winuser/monitors.h>
#include <winuser/mouse.h>
#include <winuser/painting.h>
#include <winuser/position.h>
#include <winuser/properties.h>
#include <winuser/raw_input.h>
#include <winuser/rectangles.h>
#include <winuser/send_input.h>
#include <winuser/window_messages.h>
#include <winuser/windows.h>

#endif
