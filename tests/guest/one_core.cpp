// A port that is half done calls WGL and glport on one thread, and both must see one binding.

#include <windows.h>

#include <GL/gl.h>
#include <glport/glport.hpp>

#include <cstdio>
#include <cstdlib>

namespace {

void need(bool holds, int line = __builtin_LINE()) {
    if (holds)
        return;
    std::fprintf(stderr, "%s:%d: this does not hold\n", __FILE__, line);
    std::exit(1);
}

} // namespace

int main() {
    PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1,
                                 PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                 PFD_TYPE_RGBA, 32};
    HWND window =
        CreateWindowA("Static", "", WS_POPUP, 0, 0, 32, 32, nullptr, nullptr, nullptr, nullptr);
    HDC dc = GetDC(window);
    need(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
    HGLRC old_code = wglCreateContext(dc);

    const glport::Device device = *glport::Device::open();
    glport::Surface surface = *device.create_offscreen(*device.choose_format(), {8, 8});
    const glport::Context new_code = *device.create_context(surface);

    need(wglMakeCurrent(dc, old_code));
    glEnable(GL_BLEND);
    const glport::ContextId old_id = glport::current_context();
    need(old_id && old_id != new_code.id());
    for (int round = 0; round < 2; ++round) {
        need(new_code.make_current(surface) && !glIsEnabled(GL_BLEND));
        need(!wglGetCurrentContext());
        need(wglMakeCurrent(dc, old_code) && glIsEnabled(GL_BLEND));
        need(glport::current_context() == old_id);
    }
    {
        const glport::ScopedCurrent scope(new_code, surface);
        need(scope && !glIsEnabled(GL_BLEND));
    }
    need(wglGetCurrentContext() == old_code && glIsEnabled(GL_BLEND));
    need(surface.destroy() && glport::release_current() && !wglGetCurrentContext());
    need(wglDeleteContext(old_code) && DestroyWindow(window));
}
