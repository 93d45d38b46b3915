/* The part of the GL auxiliary library that programs still use: loading a BMP file as a texture. */
#ifndef __GLAUX_H__
#define __GLAUX_H__

#include <windows.h>

#include <GL/gl.h>
#if __has_include(<GL/glu.h>)
#include <GL/glu.h>
#endif

GLPORT_WIN32_BEGIN

/* Red, green and blue bytes, from the bottom row up, with no padding between rows. */
typedef struct _AUX_RGBImageRec {
    GLint sizeX, sizeY;
    unsigned char* data;
} AUX_RGBImageRec;

/* Gives NULL and sets the last error if it fails. Pass `data`, and then the result, to free(). */
WINGDIAPI AUX_RGBImageRec* APIENTRY auxDIBImageLoadA(LPCSTR file);
WINGDIAPI AUX_RGBImageRec* APIENTRY auxDIBImageLoadW(LPCWSTR file);
#define auxDIBImageLoad GLPORT_WIN32_AW(auxDIBImageLoad)

GLPORT_WIN32_END

#endif
