#pragma once

// What modern.cpp and threaded.cpp have in common.

#include <windows.h>

#include <GL/gl.h>

#include <cstdio>
#include <cstdlib>

template <class T>
T need(T result, const char* what) {
    if (!result) {
        std::fprintf(stderr, "%s failed with error %u\n", what, unsigned(GetLastError()));
        std::exit(1);
    }
    return result;
}

/// Escape and the close button end the message loop.
inline HWND create_window(const wchar_t* title) {
    WNDCLASSEXW window_class{sizeof window_class, CS_OWNDC};
    window_class.hInstance = GetModuleHandleW(nullptr);
    window_class.hCursor = LoadCursor(nullptr, IDC_ARROW);
    window_class.lpszClassName = L"sample";
    window_class.lpfnWndProc = [](HWND window, UINT message, WPARAM w, LPARAM l) -> LRESULT {
        if (message != WM_CLOSE && (message != WM_KEYDOWN || w != VK_ESCAPE))
            return DefWindowProcW(window, message, w, l);
        PostQuitMessage(0);
        return 0;
    };
    RegisterClassExW(&window_class);
    return need(CreateWindowExW(0, L"sample", title, WS_OVERLAPPEDWINDOW, CW_USEDEFAULT,
                                CW_USEDEFAULT, 480, 360, nullptr, nullptr, window_class.hInstance,
                                nullptr),
                "CreateWindowEx");
}

inline HDC dc_with_basic_format(HWND window) {
    const PIXELFORMATDESCRIPTOR format{sizeof format, 1,
                                       PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                       PFD_TYPE_RGBA, 32};
    HDC dc = GetDC(window);
    need(SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format), "SetPixelFormat");
    return dc;
}

/// Returns false once the program is to end.
inline bool handle_messages() {
    for (MSG message; PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE);) {
        if (message.message == WM_QUIT)
            return false;
        TranslateMessage(&message);
        DispatchMessageW(&message);
    }
    return true;
}

inline void fit_viewport(HWND window) {
    RECT client{};
    GetClientRect(window, &client);
    glViewport(0, 0, client.right, client.bottom);
}

inline COLORREF centre_pixel() {
    GLint viewport[4] = {};
    glGetIntegerv(GL_VIEWPORT, viewport);
    GLubyte pixel[4] = {};
    glReadPixels(viewport[2] / 2, viewport[3] / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return RGB(pixel[0], pixel[1], pixel[2]);
}
