// <glport/win32.h>. Each case needs a process of its own, since the first window picks the display.
#include <Windows.h>
#include <WindowsX.h>
#include <gl/GL.h>
#include <glport/win32.h>

#include "recorder.hpp"

#include <support/window.hpp>

#include <SDL.h>

namespace {

class Drawing {
public:
    explicit Drawing(HWND window) : dc_(GetDC(window)) {
        constexpr DWORD flags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;
        PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1, flags, PFD_TYPE_RGBA, 32};
        wanted.cAlphaBits = 8;
        REQUIRE(SetPixelFormat(dc_, ChoosePixelFormat(dc_, &wanted), &wanted));
        context_ = wglCreateContext(dc_);
        REQUIRE(wglMakeCurrent(dc_, context_));
    }
    Drawing(const Drawing&) = delete;
    Drawing& operator=(const Drawing&) = delete;
    ~Drawing() { wglDeleteContext(context_); }

    [[nodiscard]] BOOL show_green() const {
        glClearColor(0, 1, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        return SwapBuffers(dc_);
    }

private:
    HDC dc_;
    HGLRC context_ = nullptr;
};

std::string client_area(HWND window) {
    RECT rect{};
    GetClientRect(window, &rect);
    return text_of(rect);
}

std::string viewport() {
    RECT rect{};
    glGetIntegerv(GL_VIEWPORT, &rect.left);
    return text_of(rect);
}

void use_dummy_window() {
    const Recorder dummy(WS_POPUP);
    CHECK(Drawing(dummy.window).show_green());
}

void use_sdl_window() {
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_Window* native = SDL_CreateWindow("", 0, 0, 40, 30, SDL_WINDOW_BORDERLESS);
    CHECK_FAILS(glport_hwnd_from_sdl_window(nullptr), nullptr, ERROR_INVALID_WINDOW_HANDLE);
    HWND window = glport_hwnd_from_sdl_window(native);
    REQUIRE(window);
    CHECK(glport_hwnd_from_sdl_window(native) == window);
    use_dummy_window();
    {
        const Drawing drawing(window);
        CHECK(viewport() == "0,0 40x30");
        CHECK(drawing.show_green());
    }

    SDL_SetWindowSize(native, 64, 48);
    bool saw_event = false;
    for (SDL_Event event; SDL_PollEvent(&event);)
        saw_event |=
            event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED;
    CHECK(saw_event);
    CHECK(client_area(window) == "0,0 64x48");
    {
        const Drawing drawing(window);
        CHECK(viewport() == "0,0 64x48");
    }
    CHECK(glport_release_hwnd(window));
    CHECK(SDL_GetWindowID(native) != 0);
    SDL_DestroyWindow(native);
    SDL_Quit();
}

} // namespace

TEST_CASE("native") {
    void* display = test::window_system().native_display();
    const auto native = test::window_system().create_window({40, 30});
    const auto id = native->native().handle;
    const bool is_x11 = native->native().kind == glport::NativeWindow::Kind::x11;
    CHECK_FAILS(glport_hwnd_from_x11(nullptr, id), nullptr, ERROR_INVALID_PARAMETER);
    CHECK_FAILS(glport_hwnd_from_wayland(display, &display, 0, 1), nullptr,
                ERROR_INVALID_PARAMETER);
    if (is_x11)
        CHECK_FAILS(glport_hwnd_from_x11(display, id + 999), nullptr, ERROR_INVALID_WINDOW_HANDLE);
    HWND window = is_x11 ? glport_hwnd_from_x11(display, id)
                         : glport_hwnd_from_wayland(display, reinterpret_cast<void*>(id), 40, 30);
    REQUIRE(window);
    CHECK(client_area(window) == "0,0 40x30");
    use_dummy_window();

    const Drawing drawing(window);
    const auto shows_green = [&](glport::Size size) {
        return test::eventually([&] {
            CHECK(drawing.show_green());
            return test::same(native->capture(), test::Image::filled(size, test::green));
        });
    };
    CHECK(shows_green({40, 30}));
    native->resize({64, 48});
    MoveWindow(window, 0, 0, 64, 48, FALSE);
    CHECK(client_area(window) == "0,0 64x48");
    CHECK(shows_green({64, 48}));

    CHECK(glport_release_hwnd(window));
    CHECK_FAILS(drawing.show_green(), FALSE, ERROR_INVALID_HANDLE);
    CHECK_FAILS(glport_release_hwnd(window), FALSE, ERROR_INVALID_WINDOW_HANDLE);
}

TEST_CASE("sdl") {
    use_sdl_window();
}

TEST_CASE("sdl-after-dummy") {
    use_dummy_window();
    use_sdl_window();
}
