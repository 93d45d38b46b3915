/* OpenGL 1.1 and no more, as on Windows, where programs load the rest and name the pointers as they
   please. <GL/glext.h> and <GL/glu.h> work on top of it. */
#if !defined(__gl_h_) && !defined(__GL_H__)
#define __gl_h_
#define __GL_H__

#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef GLAPI
#define GLAPI extern __attribute__((visibility("default")))
#endif

typedef unsigned int GLenum;
typedef unsigned char GLboolean;
typedef unsigned int GLbitfield;
typedef signed char GLbyte;
typedef short GLshort;
typedef int GLint;
typedef int GLsizei;
typedef unsigned char GLubyte;
typedef unsigned short GLushort;
typedef unsigned int GLuint;
typedef float GLfloat;
typedef float GLclampf;
typedef double GLdouble;
typedef double GLclampd;
typedef void GLvoid;

#define GL_VERSION_1_1 1

#define GL_EXT_bgra 1
#define GL_BGR_EXT 0x80E0
#define GL_BGRA_EXT 0x80E1

/* For bitmaps, single buffering, resizes and sharing, glport::win32 has to see these. Under their
   own names it would do so only when it precedes libGL on the link line. */
#pragma redefine_extname glBindTexture glport_glBindTexture
#pragma redefine_extname glNewList glport_glNewList
#pragma redefine_extname glFlush glport_glFlush
#pragma redefine_extname glFinish glport_glFinish
#pragma redefine_extname glDrawBuffer glport_glDrawBuffer
#pragma redefine_extname glReadBuffer glport_glReadBuffer
#pragma redefine_extname glViewport glport_glViewport

#ifdef __cplusplus
extern "C" {
#endif

#include "gl_1_1.h"

#ifdef __cplusplus
}
#endif

#endif
