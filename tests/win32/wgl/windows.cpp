#include "fixture.hpp"
#include "screen.hpp"

#include <algorithm>

using namespace wgl_test;

namespace {

Finding screen_shows(Color color, long pixels = long{side} * side) {
    return eventually([&] {
        pump_messages();
        const Image screen = screenshot();
        const auto seen = std::count(screen.pixels.begin(), screen.pixels.end(), color);
        return Finding{seen == pixels, std::to_string(seen) + " pixels of the colour"};
    });
}

struct Shown {
    explicit Shown(DWORD flags = double_buffered, int room = side) : window(flags) {
        wgl();
        // Weston places a window so that its first frame fits on the screen.
        resize(room, room);
        ShowWindow(window.handle, SW_SHOW);
        pump_messages();
        context.bind(window.dc);
    }

    void resize(int width, int height) const {
        worked(MoveWindow(window.handle, 100, 100, width, height, TRUE));
        pump_messages();
    }

    void present(Color color) const {
        clear(color);
        worked(SwapBuffers(window.dc));
    }

    Window window;
    const Context context{window.dc};
};

struct SingleBuffered : Shown {
    SingleBuffered() : Shown(PFD_DRAW_TO_WINDOW) {}
};

} // namespace

TEST_SUITE_BEGIN("windows");

TEST_CASE_FIXTURE(Shown, "a frame is shown by the swap, and not before") {
    present(red);
    CHECK(screen_shows(red));
    clear(green);
    glFinish();
    CHECK(screen_shows(red));
    CHECK(wglSwapLayerBuffers(window.dc, WGL_SWAP_MAIN_PLANE));
    CHECK(screen_shows(green));
}

TEST_CASE_FIXTURE(Shown, "a swap works after the release") {
    if (wine::swaps_only_current_dc)
        return;
    clear(cyan);
    release();
    CHECK(SwapBuffers(window.dc));
    CHECK(screen_shows(cyan));
}

TEST_CASE_FIXTURE(Shown, "a thread that is not bound swaps while another is") {
    if (wine::swaps_only_current_dc)
        return;
    Worker thread;
    SUBCASE("its own frame, beside a loader") {
        const Context loader(window.dc);
        thread.run([&] { loader.bind(window.dc); });
        clear(green);
        release();
        CHECK(SwapBuffers(window.dc));
        CHECK(screen_shows(green));
        thread.run(release);
    }
    SUBCASE("the frames of the other") {
        release();
        thread.run([&] { context.bind(window.dc); });
        for (const Color color : {red, blue, yellow}) {
            thread.run([&] {
                clear(color);
                glFinish();
            });
            CHECK(SwapBuffers(window.dc));
            CHECK(screen_shows(color));
        }
        thread.run(release);
    }
}

TEST_CASE("PFD_SWAP_COPY leaves the back buffer as it was") {
    if (wine::has_no_swap_copy)
        return;
    const Shown shown(double_buffered | PFD_SWAP_COPY);
    CHECK((described(shown.window.dc, GetPixelFormat(shown.window.dc)).dwFlags & PFD_SWAP_COPY));
    CHECK(format_with({WGL_SWAP_METHOD_ARB, WGL_SWAP_COPY_ARB}) != 0);
    clear(green);
    for (int frame = 0; frame < 4; ++frame) {
        CHECK(SwapBuffers(shown.window.dc));
        CHECK(pixel() == green);
    }
    CHECK(screen_shows(green));
}

TEST_CASE_FIXTURE(SingleBuffered, "glDrawBuffers takes the front buffer") {
    const GLenum front = GL_FRONT_LEFT;
    as<PFNGLDRAWBUFFERSPROC>(worked(wglGetProcAddress("glDrawBuffers")))(1, &front);
    clear(magenta);
    glFinish();
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(screen_shows(magenta));
}

TEST_CASE("only the thread that took a DC releases it") {
    if (wine::releases_any_dc)
        return;
    const Window window;
    Worker().run([&] { CHECK(REFUSED(ReleaseDC(window.handle, window.dc), ERROR_ACCESS_DENIED)); });
    CHECK(ReleaseDC(window.handle, window.dc) == 1);
}

TEST_CASE("the main plane is the only layer") {
    const Window window;
    const Context context(wglCreateLayerContext(window.dc, 0));
    context.bind(window.dc);
    clear(red);
    CHECK(pixel() == red);
    CHECK_FALSE(wglCreateLayerContext(window.dc, 1));
}

TEST_CASE_FIXTURE(Shown, "W15 several contexts draw to one window") {
    const Context other(window.dc);
    SUBCASE("in turn") {
        other.bind(window.dc);
        present(yellow);
        CHECK(screen_shows(yellow));
        context.bind(window.dc);
    }
    Worker thread;
    thread.run([&] {
        other.bind(window.dc);
        present(blue);
    });
    CHECK(screen_shows(blue));
    present(magenta);
    CHECK(screen_shows(magenta));
    thread.run(release);
}

TEST_CASE("the next frame after a resize has the new size") {
    DWORD flags = double_buffered;
    SUBCASE("double-buffered") {}
    SUBCASE("single-buffered") {
        flags = PFD_DRAW_TO_WINDOW;
    }
    const Shown shown(flags, 2 * side);
    shown.present(red);
    for (const int width : {side / 2, 2 * side, side + 1}) {
        // The driver has now chosen the size of this frame.
        clear(black);
        shown.resize(width, 2 * side);
        if (wine::resizes_only_at_swap) {
            shown.present(black);
            glFlush();
        }
        shown.present(nth_color(width));
        glFlush();
        CHECK(screen_shows(nth_color(width), 2L * side * width));
    }
}

TEST_CASE_FIXTURE(Shown, "so has the next frame of another thread, after glViewport or a bind") {
    release();
    Worker thread;
    thread.run([&] {
        context.bind(window.dc);
        present(red);
    });
    for (const int width : {10, 20, 30}) {
        resize(width, side);
        thread.run([&] {
            width == 20 ? glViewport(0, 0, width, side) : context.bind(window.dc);
            present(nth_color(width));
        });
        CHECK(screen_shows(nth_color(width), long{side} * width));
    }
    thread.run(release);
}

TEST_CASE_FIXTURE(SingleBuffered, "a single-buffered window shows what is flushed, and keeps it") {
    CHECK((described(window.dc, GetPixelFormat(window.dc)).dwFlags & PFD_DOUBLEBUFFER) == 0);
    glDrawBuffer(GL_FRONT);
    glReadBuffer(GL_FRONT);
    glClearDepth(0.25);
    glClear(GL_DEPTH_BUFFER_BIT);
    clear(red);
    glFlush();
    CHECK(screen_shows(red));

    glEnable(GL_SCISSOR_TEST);
    for (int rows = 1; rows <= 3; ++rows) {
        glScissor(0, rows, side, 1);
        clear(green);
        glFinish();
    }
    CHECK(screen_shows(green, 3L * side));
    CHECK(screen_shows(red, (side - 3L) * side));
    GLfloat depth = 0;
    glReadPixels(9, 9, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK(depth == doctest::Approx(0.25).epsilon(0.01));
    CHECK(pixel(9, 9) == red);
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(wglGetCurrentContext() == context.handle);
}

TEST_CASE_FIXTURE(SingleBuffered, "W9 W10 W17 G1 leaving a single-buffered window shows it") {
    clear(yellow);
    SUBCASE("switch") {
        Context(window.dc).bind(window.dc);
    }
    SUBCASE("release") {
        release();
    }
    SUBCASE("delete") {
        CHECK(wglDeleteContext(context));
    }
    SUBCASE("thread exit") {
        if (wine::keeps_context_of_ended_thread)
            return;
        clear(red);
        release();
        Worker().run([&] {
            context.bind(window.dc);
            clear(yellow);
        });
    }
    CHECK(screen_shows(yellow));
}

TEST_CASE_FIXTURE(Shown, "hidden and minimised windows bind and draw") {
    for (const int command : {SW_HIDE, SW_MINIMIZE}) {
        release();
        ShowWindow(window.handle, command);
        pump_messages();
        context.bind(window.dc);
        for (int frame = 0; frame < 4; ++frame) {
            clear(nth_color(frame));
            CHECK(pixel(0, 0) == nth_color(frame));
            CHECK(SwapBuffers(window.dc));
        }
    }
}

TEST_CASE_FIXTURE(Shown, "the context of a destroyed window stays current, and harmless") {
    present(red);
    window.destroy();
    CHECK(wglGetCurrentContext() == context.handle);
    glViewport(0, 0, 9, 9);
    clear(green);
    glFinish();
    CHECK(glGetString(GL_VERSION));
    CHECK(REFUSED(SwapBuffers(window.dc), ERROR_INVALID_HANDLE));
    CHECK(REFUSED(wglMakeCurrent(window.dc, context), ERROR_INVALID_HANDLE));
    CHECK(REFUSED(wglCreateContext(window.dc), ERROR_INVALID_HANDLE));

    const Window next;
    context.bind(next.dc);
    clear(blue);
    CHECK(pixel() == blue);
}

TEST_CASE_FIXTURE(Shown, "format, back buffer and swap interval belong to the window") {
    HDC second_dc = worked(GetDC(window.handle));
    CHECK(second_dc != window.dc);
    CHECK(WindowFromDC(second_dc) == window.handle);
    CHECK(GetPixelFormat(second_dc) == GetPixelFormat(window.dc));
    CHECK(wgl().interval() == 1);
    CHECK(wgl().set_interval(0));
    clear(cyan);

    const Context other(second_dc);
    other.bind(second_dc);
    CHECK(wgl().interval() == 0);
    CHECK(pixel() == cyan);
    CHECK(SwapBuffers(window.dc));
    CHECK(screen_shows(cyan));

    const Window fresh;
    other.bind(fresh.dc);
    CHECK(wgl().interval() == 1);
    CHECK(ReleaseDC(window.handle, second_dc) == 1);
}

TEST_CASE_FIXTURE(Shown, "each swap interval that the extensions promise works") {
    for (const int interval : {2, 1, 0}) {
        CHECK(wgl().set_interval(interval));
        CHECK(wgl().interval() == interval);
        present(nth_color(interval));
    }
    CHECK(screen_shows(nth_color(0)));
    if (wgl().has("WGL_EXT_swap_control_tear"))
        CHECK(wgl().set_interval(-1));
    else
        CHECK(REFUSED(wgl().set_interval(-1), ERROR_INVALID_DATA));
}

TEST_CASE_FIXTURE(Shown, "frames are shown through a DC that was released while current") {
    CHECK(ReleaseDC(window.handle, window.dc) == 1);
    clear(magenta);
    HDC dc = wine::swaps_only_current_dc ? GetDC(window.handle) : wglGetCurrentDC();
    CHECK(SwapBuffers(dc));
    CHECK(screen_shows(magenta));
}

TEST_CASE("a window with its own DC has one, which outlasts ReleaseDC") {
    const Window window(double_buffered, true);
    CHECK(GetDC(window.handle) == window.dc);
    CHECK(ReleaseDC(window.handle, window.dc) == 1);
    CHECK(ReleaseDC(window.handle, window.dc) == 1);
    const Context context(window.dc);
    CHECK(wglMakeCurrent(window.dc, context));
    CHECK(GetDC(made_up<HWND>()) == nullptr);
}

TEST_CASE("DCs that are never released keep working") {
    const Window window;
    const Context context(window.dc);
    for (int frame = 0; frame < 100; ++frame)
        context.bind(worked(GetDC(window.handle)));
    CHECK(ReleaseDC(window.handle, wglGetCurrentDC()) == 1);
    CHECK(wglMakeCurrent(window.dc, context));
}

TEST_CASE("a procedure that finds its user data missing gets WM_SIZE once it is there") {
    WNDCLASSA description{};
    description.lpszClassName = "late user data";
    description.lpfnWndProc = [](HWND window, UINT message, WPARAM w, LPARAM l) {
        auto* const width = reinterpret_cast<int*>(GetWindowLongPtrA(window, GWLP_USERDATA));
        if (message == WM_SIZE && (width || !wine::system_dlls))
            *width = LOWORD(l);
        return DefWindowProcA(window, message, w, l);
    };
    worked(RegisterClassA(&description));
    int width = 0;
    HWND window = worked(CreateWindowA("late user data", "", WS_POPUP | WS_VISIBLE, 0, 0, side,
                                       side, nullptr, nullptr, nullptr, &width));
    SetWindowLongPtrA(window, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(&width));
    pump_messages();
    CHECK(width == (wine::system_dlls ? 0 : side));
    CHECK(DestroyWindow(window));
}

TEST_SUITE_END();
