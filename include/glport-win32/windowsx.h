#ifndef GLPORT_WINDOWSX_H
#define GLPORT_WINDOWSX_H

#include <winuser.h>

#define GET_X_LPARAM(value) ((int)(short)LOWORD(value))
#define GET_Y_LPARAM(value) ((int)(short)HIWORD(value))

#define GetWindowStyle(window) ((DWORD)GetWindowLong(window, GWL_STYLE))
#define GetWindowExStyle(window) ((DWORD)GetWindowLong(window, GWL_EXSTYLE))
#define GetWindowInstance(window) ((HMODULE)GetWindowLongPtr(window, GWLP_HINSTANCE))
#define GetWindowOwner(window) GetWindow(window, GW_OWNER)
#define GetWindowID(window) GetDlgCtrlID(window)
#define SubclassWindow(window, procedure)                                                          \
    ((WNDPROC)SetWindowLongPtr(window, GWLP_WNDPROC, (LONG_PTR)(procedure)))

#endif
