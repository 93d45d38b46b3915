/* A WinMain program with OpenGL 1.1. The arrow keys turn the triangle, and Escape quits.
   With --check it draws one frame, and its exit code says whether the pixels were right. */
#include <windows.h>

#include <GL/gl.h>

static float angle;

static void draw(HWND window) {
    RECT client;
    GetClientRect(window, &client);
    glViewport(0, 0, client.right, client.bottom);
    glClearColor(0.1f, 0.1f, 0.2f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(angle, 0, 0, 1);
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0);
    glVertex2f(0, 0.8f);
    glColor3f(0, 1, 0);
    glVertex2f(-0.7f, -0.4f);
    glColor3f(0, 0, 1);
    glVertex2f(0.7f, -0.4f);
    glEnd();
}

static BOOL centre_is_grey(HWND window) {
    RECT client;
    GLubyte pixel[4] = {0};
    GetClientRect(window, &client);
    glReadPixels(client.right / 2, client.bottom / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return abs(pixel[0] - 85) < 8 && abs(pixel[1] - 85) < 8 && abs(pixel[2] - 85) < 8;
}

static BOOL checking;

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM w, LPARAM l) {
    PAINTSTRUCT paint;
    switch (message) {
    case WM_PAINT:
        BeginPaint(window, &paint);
        draw(window);
        if (checking)
            PostQuitMessage(centre_is_grey(window) ? 0 : 1);
        SwapBuffers(paint.hdc);
        EndPaint(window, &paint);
        return 0;
    case WM_KEYDOWN:
        if (w == VK_ESCAPE)
            PostQuitMessage(0);
        angle += w == VK_LEFT ? 10.0f : w == VK_RIGHT ? -10.0f : 0.0f;
        InvalidateRect(window, NULL, FALSE);
        return 0;
    case WM_CLOSE: PostQuitMessage(0); return 0;
    default: return DefWindowProc(window, message, w, l);
    }
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR command_line, int show) {
    UNREFERENCED_PARAMETER(previous);
    checking = strstr(command_line, "--check") != NULL;

    const WNDCLASS window_class = {.style = CS_OWNDC | CS_HREDRAW | CS_VREDRAW,
                                   .lpfnWndProc = on_message,
                                   .hInstance = instance,
                                   .hCursor = LoadCursor(NULL, IDC_ARROW),
                                   .lpszClassName = TEXT("classic")};
    RegisterClass(&window_class);
    HWND window = CreateWindow(TEXT("classic"), TEXT("Classic WGL"), WS_OVERLAPPEDWINDOW,
                               CW_USEDEFAULT, CW_USEDEFAULT, 480, 480, NULL, NULL, instance, NULL);

    const PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format,
                                          .nVersion = 1,
                                          .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL |
                                                     PFD_DOUBLEBUFFER,
                                          .cColorBits = 32};
    HDC dc = GetDC(window);
    SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
    HGLRC context = wglCreateContext(dc);
    if (!window || !context || !wglMakeCurrent(dc, context)) {
        MessageBox(NULL, TEXT("OpenGL did not start."), TEXT("Classic WGL"), MB_ICONERROR);
        return 1;
    }

    ShowWindow(window, show);
    MSG message;
    while (GetMessage(&message, NULL, 0, 0) > 0) {
        TranslateMessage(&message);
        DispatchMessage(&message);
    }

    wglDeleteContext(context);
    DestroyWindow(window);
    return (int)message.wParam;
}
