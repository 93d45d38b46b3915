#include "injector.hpp"

#include "x11/error_hooks.hpp"

#ifdef GLPORT_TEST_GLX
#include "glx/api.hpp"
#endif

namespace test::faults {
namespace {

/// Has the server raise a real error on the connection, which arrives later as any other would.
/// On the application's connection a call just fails.
void raise_x_error(Cause cause, const void* first) {
    auto* display = static_cast<Display*>(const_cast<void*>(first));
    const unsigned side = cause == Cause::memory ? 40000 : 0;
    if (glport::detail::x11::is_private(display))
        XCreatePixmap(display, DefaultRootWindow(display), side, side, 1);
}

} // namespace

void intercept_x11() {
    using namespace glport::detail::x11;
    using glport::Errc;
    static const Library library{
        {{{"XCloseDisplay", "XEventsQueued", "XFree", "XInitThreads", "XNextEvent",
           "XSetAfterFunction", "XSetIOErrorHandler", "XUnlockDisplay"},
          Manner::never},
         {{"XDestroyWindow", "XFlush", "XFreeColormap", "XLowerWindow", "XMapWindow",
           "XReparentWindow", "XSync", "XUnmapWindow"},
          Manner::reports},
         {{"XGetGeometry", "XGetWindowAttributes"}, Manner::answers, 0, Errc::surface_lost},
         {{"XGetVisualInfo"}, Manner::refuses, 0, Errc::unsupported_format}},
        {{{"XOpenDisplay"}, {"XCloseDisplay"}},
         {{"XCreateWindow"}, {"XDestroyWindow"}},
         {{"XCreateColormap"}, {"XFreeColormap"}}},
        raise_x_error};
    GLPORT_XLIB_FUNCTIONS(INTERCEPT)
}

#ifdef GLPORT_TEST_GLX
void intercept_glx() {
    using namespace glport::detail::glx;
    static const Library library{
        {{{"glXGetCurrentContext", "glXGetCurrentDisplay", "glXGetCurrentDrawable",
           "glXGetCurrentReadDrawable", "glXGetProcAddressARB"},
          Manner::never},
         {{"glXDestroyContext", "glXDestroyPbuffer", "glXDestroyWindow", "glXSwapBuffers"},
          Manner::reports},
         {{"glXGetFBConfigAttrib"}, Manner::refuses, GLX_BAD_ATTRIBUTE},
         {{"glXQueryContext", "glXSwapIntervalMESA"}, Manner::refuses, GLX_BAD_CONTEXT},
         {{"glXQueryDrawable"}, Manner::answers, 0, glport::Errc::surface_lost},
         {{"glXGetClientString", "glXQueryExtensionsString"}, Manner::answers}},
        {{{"glXCreateNewContext", "glXCreateContextAttribsARB"}, {"glXDestroyContext"}},
         {{"glXCreatePbuffer"}, {"glXDestroyPbuffer"}},
         {{"glXCreateWindow"}, {"glXDestroyWindow"}}},
        raise_x_error};
    static const auto look_up = api().glXGetProcAddressARB;
    api().glXGetProcAddressARB = [](const GLubyte* name) {
        auto address = look_up(name);
        intercept_gl(reinterpret_cast<const char*>(name), address);
        return address;
    };
    GLPORT_GLX_FUNCTIONS(INTERCEPT)
    GLPORT_GLX_EXTENSIONS(INTERCEPT_TYPED)
}
#endif

} // namespace test::faults
