// No format has an overlay or underlay, so only the main plane, which is plane 0, exists.

#include "gdi/drawable.hpp"

using namespace glport::win32;

HGLRC wglCreateLayerContext(HDC dc, int plane) {
    return plane == 0 ? wglCreateContext(dc) : fail<HGLRC>(ERROR_INVALID_PARAMETER);
}

BOOL wglSwapLayerBuffers(HDC dc, UINT planes) {
    return planes & WGL_SWAP_MAIN_PLANE ? SwapBuffers(dc) : checked_dc(dc) != nullptr;
}
