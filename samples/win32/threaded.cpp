// Two windows, each drawn by a thread of its own, from a display list that a third context made.
// Escape quits. With --check each draws one frame, and the exit code says whether both were right.

#include "window.hpp"

#include <cstring>

namespace {

struct View {
    HWND window;
    HDC dc;
    HGLRC context;
    float speed;
};

bool checking;
GLuint square;
HANDLE stop;

DWORD WINAPI render(void* argument) {
    const View& view = *static_cast<View*>(argument);
    need(wglMakeCurrent(view.dc, view.context), "wglMakeCurrent");
    do {
        fit_viewport(view.window);
        glClearColor(0.1f, 0.1f, 0.2f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glRotatef(view.speed, 0, 0, 1);
        glCallList(square);
        need(!checking || centre_pixel() == RGB(0, 204, 153), "The check");
        SwapBuffers(view.dc);
    } while (!checking && WaitForSingleObject(stop, 16) == WAIT_TIMEOUT);
    wglMakeCurrent(nullptr, nullptr);
    return 0;
}

View create_view(const wchar_t* title, float speed) {
    HWND window = create_window(title);
    HDC dc = dc_with_basic_format(window);
    return {window, dc, need(wglCreateContext(dc), "wglCreateContext"), speed};
}

} // namespace

int main(int argc, char** argv) {
    checking = argc > 1 && std::strcmp(argv[1], "--check") == 0;
    View views[] = {create_view(L"Left", 1), create_view(L"Right", -2)};

    HGLRC loader = need(wglCreateContext(views[0].dc), "wglCreateContext");
    for (const View& view : views)
        need(wglShareLists(loader, view.context), "wglShareLists");
    need(wglMakeCurrent(views[0].dc, loader), "wglMakeCurrent");
    square = glGenLists(1);
    glNewList(square, GL_COMPILE);
    glColor3ub(0, 204, 153);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
    glEndList();
    // Other contexts see an object only once the commands that made it are complete.
    glFinish();
    wglDeleteContext(loader);

    stop = CreateEvent(nullptr, TRUE, FALSE, nullptr);
    HANDLE threads[2];
    for (int i = 0; i < 2; ++i) {
        SetWindowPos(views[i].window, nullptr, 40 + 500 * i, 40, 0, 0, SWP_NOSIZE | SWP_SHOWWINDOW);
        threads[i] = need(CreateThread(nullptr, 0, render, &views[i], 0, nullptr), "CreateThread");
    }
    while (handle_messages() && MsgWaitForMultipleObjects(2, threads, FALSE, INFINITE,
                                                          QS_ALLINPUT) == WAIT_OBJECT_0 + 2) {
    }
    SetEvent(stop);
    WaitForMultipleObjects(2, threads, TRUE, INFINITE);

    for (int i = 0; i < 2; ++i) {
        CloseHandle(threads[i]);
        wglDeleteContext(views[i].context);
        DestroyWindow(views[i].window);
    }
    CloseHandle(stop);
}
