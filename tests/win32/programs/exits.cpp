// Ends in the way that its argument names, while other threads make windows, pump and draw.
#include <windows.h>

#include <GL/gl.h>

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <string>

namespace {

constexpr int success = 0;
std::string way;
HANDLE drawing = CreateSemaphoreA(nullptr, 0, MAXLONG, nullptr);

// Programs mix types in min and max, beside the standard ones.
static_assert(max(1, 2.5) == 2.5 && std::min(1, 2) == min(2, 1L));

HWND open_window() {
    return CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, 32, 32, nullptr, nullptr,
                         nullptr, nullptr);
}

void draw_frames(HWND window, int frames) {
    HDC dc = GetDC(window);
    const PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1,
                                       PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER};
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
    HGLRC context = wglCreateContext(dc);
    for (int frame = 0; frame < frames && wglMakeCurrent(dc, context); ++frame) {
        SwapBuffers(dc);
        wglMakeCurrent(nullptr, nullptr);
        for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);)
            DispatchMessageA(&message);
        if (frame == 0)
            ReleaseSemaphore(drawing, 1, nullptr);
    }
    wglDeleteContext(context);
    ReleaseDC(window, dc);
}

DWORD WINAPI keep_busy(void* frames) {
    for (;;) {
        HWND window = open_window();
        draw_frames(window, *static_cast<const int*>(frames));
        DestroyWindow(window);
        Sleep(1);
    }
}

DWORD WINAPI leave(void* /*unused*/) {
    if (way == "ExitProcess")
        ExitProcess(success);
    std::exit(success);
}

// Static destructors may still use windows.
struct LateWindow {
    HWND window = nullptr;
    ~LateWindow() {
        if (way == "return" && !DestroyWindow(window))
            std::_Exit(1);
    }
} late;

// Each child ends its window from a static destructor. The parent's must outlive that.
bool survives_forks() {
    for (int round = 0; round < 20; ++round) {
        const pid_t child = fork();
        if (child == 0) {
            way = "return";
            std::exit(success);
        }
        if (int status = 1; waitpid(child, &status, 0) != child || status != 0)
            return false;
    }
    WaitForSingleObject(drawing, 0);
    draw_frames(late.window, 1);
    return WaitForSingleObject(drawing, 0) == WAIT_OBJECT_0;
}

} // namespace

int main(int argc, char** argv) {
    way = argc > 1 ? argv[1] : "";
    late.window = open_window();
    if (way == "fork") {
        draw_frames(late.window, 1);
        return survives_forks() && std::printf("ended by fork") > 0 ? success : 1;
    }
    static int frames[] = {1, MAXLONG};
    for (int& count : frames)
        CloseHandle(CreateThread(nullptr, 0, keep_busy, &count, 0, nullptr));
    for (int started = 0; started < 4; ++started)
        WaitForSingleObject(drawing, INFINITE);
    // Left in the buffer, for the exit to flush.
    std::printf("ended by %s", way.c_str());
    if (way == "return")
        return success;
    CreateThread(nullptr, 0, leave, nullptr, 0, nullptr);
    for (MSG message; GetMessageA(&message, nullptr, 0, 0) > 0;)
        DispatchMessageA(&message);
    return 1;
}
