// What GL draws to child windows, as the screen shows it.
#include "departures.hpp"
#include "recorder.hpp"
#include "wgl/screen.hpp"

#include <GL/gl.h>

#include <algorithm>

namespace {

using test::Color;

/// A window that fills itself with one colour at each WM_PAINT.
struct Painted : Recorder {
    Painted(Color color, DWORD style, HWND parent, RECT rect)
        : Recorder(style | WS_CLIPSIBLINGS | WS_CLIPCHILDREN, parent), dc(GetDC(window)) {
        MoveWindow(window, rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top,
                   TRUE);
        PIXELFORMATDESCRIPTOR wanted{sizeof wanted, 1,
                                     PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                     PFD_TYPE_RGBA, 24};
        // Weston's screenshots lose the pixels of a buffer with no alpha.
        wanted.cAlphaBits = 8;
        REQUIRE(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
        context = wglCreateContext(dc);
        on[WM_PAINT] = [this, color](WPARAM, LPARAM) {
            ValidateRect(window, nullptr);
            paint(color);
            return 0;
        };
        ShowWindow(window, SW_SHOW);
    }
    ~Painted() {
        wglMakeCurrent(nullptr, nullptr);
        wglDeleteContext(context);
    }

    void paint(Color color) const {
        CHECK(wglMakeCurrent(dc, context));
        glClearColor((color & test::red) ? 1 : 0, (color & test::green) ? 1 : 0,
                     (color & test::blue) ? 1 : 0, 1);
        for (int frame = wine::resizes_only_at_swap ? 2 : 1; frame > 0; --frame) {
            glClear(GL_COLOR_BUFFER_BIT);
            CHECK(SwapBuffers(dc));
        }
    }

    HDC dc;
    HGLRC context = nullptr;
};

// A Wayland window is wherever the compositor likes, so pixels are counted.
test::Finding screen_has(const std::map<Color, long>& counts) {
    if (wine::hides_frames_of_children) {
        pump();
        return {true, ""};
    }
    return test::eventually([&] {
        pump();
        const auto pixels = wgl_test::screenshot().pixels;
        for (const auto& [color, count] : counts) {
            if (const auto seen = std::count(pixels.begin(), pixels.end(), color); seen != count)
                return test::Finding{false,
                                     std::to_string(seen) + " pixels of " + std::to_string(color)};
        }
        return test::Finding{true, ""};
    });
}

} // namespace

TEST_CASE("children draw inside a parent that does not") {
    const Recorder parent(WS_POPUP | WS_CLIPCHILDREN);
    const Painted left(test::red, WS_CHILD, parent.window, {10, 10, 50, 50});
    const Painted right(test::green, WS_CHILD, parent.window, {60, 10, 80, 50});
    ShowWindow(parent.window, SW_SHOW);
    CHECK(screen_has({{test::red, 1600}, {test::green, 800}}));
    MoveWindow(right.window, 40, 10, 30, 40, TRUE);
    CHECK(screen_has({{test::red, 1600}, {test::green, 800}}));
    BringWindowToTop(right.window);
    CHECK(screen_has({{test::red, 1200}, {test::green, 1200}}));
    ShowWindow(right.window, SW_HIDE);
    CHECK(screen_has({{test::red, 1600}, {test::green, 0}}));
    ShowWindow(parent.window, SW_HIDE);
    CHECK(screen_has({{test::red, 0}}));
    ShowWindow(right.window, SW_SHOW);
    ShowWindow(parent.window, SW_SHOW);
    CHECK(screen_has({{test::red, 1200}, {test::green, 1200}}));
}

TEST_CASE("a child draws over a parent that draws too, wherever it is put") {
    const Painted parent(test::blue, WS_POPUP, nullptr, {20, 20, 120, 120});
    const Recorder panel(WS_CHILD | WS_VISIBLE, parent.window);
    MoveWindow(panel.window, 0, 0, 50, 50, TRUE);
    {
        const Painted child(test::red, WS_CHILD, panel.window, {0, 0, 50, 50});
        CHECK(screen_has({{test::red, 2500}, {test::blue, 7500}}));
        SetParent(child.window, parent.window);
        DestroyWindow(panel.window);
        MoveWindow(child.window, 70, 70, 20, 20, TRUE);
        CHECK(screen_has({{test::red, 400}, {test::blue, 9600}}));
    }
    CHECK(screen_has({{test::red, 0}, {test::blue, 10000}}));
}

TEST_CASE("a top-level window keeps drawing when it becomes a child, and back") {
    const Painted parent(test::blue, WS_POPUP, nullptr, {20, 20, 120, 120});
    const Painted other(test::red, WS_POPUP, nullptr, {10, 10, 40, 40});
    pump();
    SetWindowLongA(other.window, GWL_STYLE, WS_CHILD | WS_VISIBLE);
    SetParent(other.window, parent.window);
    CHECK(screen_has({{test::red, 900}, {test::blue, 9100}}));
    SetParent(other.window, nullptr);
    ShowWindow(parent.window, SW_HIDE);
    CHECK(screen_has({{test::red, 900}, {test::blue, 0}}));
}

TEST_CASE("a message-only window takes GL, and stays unseen") {
    const Painted hidden(test::red, WS_POPUP, HWND_MESSAGE, {0, 0, 40, 40});
    hidden.paint(test::red);
    CHECK(glGetString(GL_VERSION));
    CHECK(screen_has({{test::red, 0}}));
}
