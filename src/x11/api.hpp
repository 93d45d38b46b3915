#pragma once

#include "os/function_table.hpp"
#include "os/library.hpp"

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#define GLPORT_XLIB_FUNCTIONS(F)                                                                   \
    F(XCloseDisplay)                                                                               \
    F(XCreateColormap)                                                                             \
    F(XCreateWindow)                                                                               \
    F(XDestroyWindow)                                                                              \
    F(XEventsQueued)                                                                               \
    F(XFlush)                                                                                      \
    F(XFree)                                                                                       \
    F(XFreeColormap)                                                                               \
    F(XGetGeometry)                                                                                \
    F(XGetVisualInfo)                                                                              \
    F(XGetWindowAttributes)                                                                        \
    F(XInitThreads)                                                                                \
    F(XLowerWindow)                                                                                \
    F(XMapWindow)                                                                                  \
    F(XNextEvent)                                                                                  \
    F(XOpenDisplay)                                                                                \
    F(XQueryExtension)                                                                             \
    F(XReparentWindow)                                                                             \
    F(XSetAfterFunction)                                                                           \
    F(XSetIOErrorHandler)                                                                          \
    F(XSync)                                                                                       \
    F(XUnlockDisplay)                                                                              \
    F(XUnmapWindow)

namespace glport::detail::x11 {

/// Returns whether the error goes on to the process's error handler.
using ErrorHook = Bool (*)(Display* display, XErrorEvent* error, void* wire);

struct Api {
    Api();
    Result<void> status() const { return library.status(); }

    bool used_by_others = Library::is_loaded({"libX11.so"});
    Library library{"libX11.so.6"};
    GLPORT_XLIB_FUNCTIONS(GLPORT_POINTER)
    ErrorHook (*XESetWireToError)(Display*, int code, ErrorHook) = nullptr;
    /// Null before libX11 1.7.
    void (*XSetIOErrorExitHandler)(Display*, void (*)(Display*, void*), void*) = nullptr;
};

Api& api();

/// Empties the request buffer of a broken connection. Xlib no longer does, and crashes once it is
/// full.
void discard_requests(Display* display) noexcept;

/// Uses up the connection's next resource id, with no request.
XID take_id(Display* display) noexcept;

} // namespace glport::detail::x11
