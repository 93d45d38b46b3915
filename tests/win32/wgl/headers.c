/* Only compiled: the spellings of the GL headers, in C99, beside the system's GL/glext.h. */
#include <Windows.h>

#include <gl/GL.h>

#if defined(GL_VERSION_1_2) || defined(GL_TEXTURE0)
#error "GL/gl.h must end at OpenGL 1.1"
#endif

#include <GL\gl.h>
#include <gl/glext.h>
#include <gl/wglext.h>
#include <gl\glaux.h>
#if __has_include(<GL/glu.h>)
#include <gl/GLU.h>
#endif

PFNGLACTIVETEXTUREPROC glActiveTexture;
PFNGLDRAWRANGEELEMENTSPROC glDrawRangeElements;
PFNWGLSWAPINTERVALEXTPROC wglSwapIntervalEXT;

/* Other languages spell these layouts out. */
typedef char sizes_as_on_windows[sizeof(PIXELFORMATDESCRIPTOR) == 40 &&
                                         sizeof(BITMAPINFOHEADER) == 40 &&
                                         sizeof(BITMAPV5HEADER) == 124 && sizeof(LOGFONTA) == 60 &&
                                         sizeof(TEXTMETRICA) == 56 && sizeof(BITMAPFILEHEADER) == 14
                                     ? 1
                                     : -1];
