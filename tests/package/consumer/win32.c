/* A user of glport::win32, which brings GL too. */

#include <windows.h>

#include <GL/gl.h>

int main(void) {
    const BITMAPINFO layout = {{sizeof(BITMAPINFOHEADER), 4, 4, 1, 32, BI_RGB}};
    const PIXELFORMATDESCRIPTOR wanted = {sizeof wanted, 1, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_OPENGL,
                                          PFD_TYPE_RGBA, 32};
    void* bits = NULL;
    HDC dc = CreateCompatibleDC(NULL);
    SelectObject(dc, CreateDIBSection(dc, &layout, DIB_RGB_COLORS, &bits, NULL, 0));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
    HGLRC context = wglCreateContext(dc);
    if (!wglMakeCurrent(dc, context))
        return 1;
    glClearColor(0, 1, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    return wglDeleteContext(context) && (*(const DWORD*)bits & 0xffffff) == 0x00ff00 ? 0 : 1;
}
