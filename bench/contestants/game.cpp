// What a Windows program calls in each frame. One source for Wine and for glport::win32.

#include "gl.hpp"
#include "serve.hpp"
#include "win32_window.hpp"

#include <optional>

namespace {

using bench::full_hd;
using bench::must;
using bench::time_steps;

struct Canvas {
    Canvas(HDC its_dc, DWORD flags) : dc(its_dc) {
        bench::set_format(dc, flags);
        context = must(wglCreateContext(dc), "wglCreateContext");
        must(bind(), "wglMakeCurrent");
    }

    [[nodiscard]] bool bind() const { return wglMakeCurrent(dc, context); }

    HDC dc;
    HGLRC context = nullptr;
};

class Game {
public:
    /// The backend is chosen by GLPORT_BACKEND.
    explicit Game(const char* /*backend*/) { bench::no_vsync(); }

    std::optional<double> run(const std::string& work, long count) {
        if (work == "memory_dc" || work == "memory_dc_bound")
            return draw_to_memory(count, work == "memory_dc_bound");
        must(screen_.bind(), "wglMakeCurrent");
        pump();
        RECT client{};
        POINT cursor{};
        if (work == "peek_message")
            return time_steps(count, [&](long) { return pump(); });
        if (work == "client_rect")
            return time_steps(count, [&](long) { return GetClientRect(window_, &client) != 0; });
        if (work == "cursor_pos")
            return time_steps(count, [&](long) { return GetCursorPos(&cursor) != 0; });
        if (work == "set_cursor_pos")
            return time_steps(count,
                              [&](long n) { return SetCursorPos(n % 2 ? 20 : 30, 20) != 0; });
        if (work == "key_state")
            return time_steps(count, [&](long) { return GetAsyncKeyState(VK_SPACE) == 0; });
        if (work == "window_text")
            return time_steps(count, [&](long) { return retitle(); });
        if (work == "game_frame")
            return time_steps(count, [&](long) { return draw_frame(); });
        if (work == "titled_frame")
            return time_steps(count, [&](long) { return retitle() && draw_frame(); });
        return {};
    }

private:
    static bool pump() {
        MSG message{};
        while (PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE))
            DispatchMessageA(&message);
        return message.message != WM_QUIT;
    }

    bool retitle() { return SetWindowTextA(window_, std::to_string(++frames_).c_str()); }

    bool draw_frame() {
        RECT client{};
        if (!pump() || !GetClientRect(window_, &client))
            return false;
        gl_.viewport(0, 0, client.right, client.bottom);
        gl_.clear(bench::Gl::color_buffer_bit);
        return SwapBuffers(screen_.dc);
    }

    Canvas open_memory_dc() {
        BITMAPINFO info{};
        info.bmiHeader = {sizeof info.bmiHeader, full_hd.width, full_hd.height, 1, 32, BI_RGB};
        HDC dc = must(CreateCompatibleDC(nullptr), "CreateCompatibleDC");
        SelectObject(dc, must(CreateDIBSection(dc, &info, DIB_RGB_COLORS, &bits_, nullptr, 0),
                              "CreateDIBSection"));
        return {dc, PFD_DRAW_TO_BITMAP};
    }

    double draw_to_memory(long count, bool bind_each_frame) {
        const Canvas& memory = memory_ ? *memory_ : memory_.emplace(open_memory_dc());
        must(memory.bind(), "wglMakeCurrent");
        return time_steps(count, [&](long n) {
            if (bind_each_frame && !memory.bind())
                return false;
            const std::uint32_t colour = gl_.clear_for(n);
            gl_.finish();
            return (!bind_each_frame || wglMakeCurrent(nullptr, nullptr)) &&
                   bench::shows(static_cast<std::uint32_t*>(bits_), full_hd, colour);
        });
    }

    HWND window_ = bench::open_window();
    Canvas screen_{GetDC(window_), PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER};
    bench::Gl gl_{bench::opengl32_proc};
    std::optional<Canvas> memory_;
    void* bits_ = nullptr;
    long frames_ = 0;
};

} // namespace

int main(int argc, char** argv) {
    return bench::serve<Game>(argc, argv);
}
