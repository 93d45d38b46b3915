#pragma once

#include "timing.hpp"

#include <X11/Xlib.h>
#include <X11/Xutil.h>

namespace bench {

inline Display* open_display() {
    XInitThreads();
    return must(XOpenDisplay(nullptr), "XOpenDisplay");
}

inline Window open_window(Display* display, VisualID visual_id) {
    XVisualInfo wanted{};
    wanted.visualid = visual_id;
    int count = 0;
    XVisualInfo* visual =
        must(XGetVisualInfo(display, VisualIDMask, &wanted, &count), "XGetVisualInfo");
    XSetWindowAttributes attributes{};
    attributes.colormap =
        XCreateColormap(display, DefaultRootWindow(display), visual->visual, AllocNone);
    const Window window = XCreateWindow(display, DefaultRootWindow(display), 0, 0, window_side,
                                        window_side, 0, visual->depth, InputOutput, visual->visual,
                                        CWColormap | CWBorderPixel, &attributes);
    XFree(visual);
    XMapWindow(display, window);
    XSync(display, False);
    return window;
}

} // namespace bench
