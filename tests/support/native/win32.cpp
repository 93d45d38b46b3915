#include <support/native/calls.hpp>
#include <support/window.hpp>

#include <future>
#include <thread>

#include <windows.h>

namespace test {
namespace {

constexpr const char* class_name = "glport test";
constexpr UINT run_message = WM_APP;

LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    if (message != run_message)
        return DefWindowProcA(window, message, wparam, lparam);
    (*reinterpret_cast<const std::function<void()>*>(lparam))();
    return 0;
}

HWND start_window_thread() {
    std::promise<HWND> started;
    std::future<HWND> mailbox = started.get_future();
    std::thread([promise = std::move(started)]() mutable {
        WNDCLASSA type{CS_OWNDC, procedure};
        type.lpszClassName = class_name;
        RegisterClassA(&type);
        promise.set_value(CreateWindowA(class_name, "", 0, 0, 0, 0, 0, HWND_MESSAGE, {}, {}, {}));
        for (MSG message; GetMessageA(&message, nullptr, 0, 0) > 0;)
            DispatchMessageA(&message);
    }).detach();
    return checked(mailbox.get(), "CreateWindow");
}

/// One thread owns every window and always answers messages, whatever the test's threads wait for.
void on_window_thread(const std::function<void()>& work) {
    static const HWND mailbox = start_window_thread();
    SendMessageA(mailbox, run_message, 0, reinterpret_cast<LPARAM>(&work));
}

void handle_messages() {
    for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);)
        DispatchMessageA(&message);
}

class Win32Window final : public Window {
public:
    explicit Win32Window(glport::Size size) : size_(size) {
        on_window_thread([&] {
            window_ = CreateWindowExA(WS_EX_TOPMOST | WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE,
                                      class_name, "", WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS,
                                      left(), top(), size.width, size.height, {}, {}, {}, {});
            ShowWindow(window_, SW_SHOWNOACTIVATE);
            UpdateWindow(window_);
        });
        checked(window_, "CreateWindowEx");
        // Wine maps a window late, and a frame drawn before that is lost.
        for (const auto& [brush, color] : {std::pair{WHITE_BRUSH, white}, {BLACK_BRUSH, black}})
            must(eventually([this, stock = brush, expected = Image::filled(size, color)] {
                fill(static_cast<HBRUSH>(GetStockObject(stock)));
                return same(capture(), expected);
            }));
    }
    ~Win32Window() override {
        on_window_thread([&] { DestroyWindow(window_); });
    }

    [[nodiscard]] glport::NativeWindow native() const override {
        return glport::NativeWindow::hwnd(window_);
    }

    // Until the window's thread hears of its pixel format, Wine paints GDI's picture over GL's.
    void attach(const glport::WindowLink&) override { on_window_thread(handle_messages); }

    void set_visible(bool visible) override {
        on_window_thread([&] { ShowWindow(window_, visible ? SW_SHOWNA : SW_HIDE); });
    }

    void resize(glport::Size size) override {
        size_ = size;
        on_window_thread([&] {
            SetWindowPos(window_, nullptr, 0, 0, size.width, size.height,
                         SWP_NOMOVE | SWP_NOZORDER | SWP_NOACTIVATE);
            UpdateWindow(window_);
        });
    }

    [[nodiscard]] Image capture() const override {
        const BITMAPINFO layout{{sizeof(BITMAPINFOHEADER), size_.width, -size_.height, 1, 32}};
        void* bits = nullptr;
        HBITMAP copy = checked(CreateDIBSection(nullptr, &layout, DIB_RGB_COLORS, &bits, {}, 0),
                               "CreateDIBSection");
        HDC screen = GetDC(nullptr);
        HDC memory = CreateCompatibleDC(screen);
        SelectObject(memory, copy);
        BitBlt(memory, 0, 0, size_.width, size_.height, screen, left(), top(), SRCCOPY);
        GdiFlush();
        Image image = Image::of(size_, [&](int x, int y) {
            return static_cast<const Color*>(bits)[y * size_.width + x] & white;
        });
        DeleteDC(memory);
        DeleteObject(copy);
        ReleaseDC(nullptr, screen);
        return image;
    }

private:
    void fill(HBRUSH brush) const {
        on_window_thread([&] {
            const RECT all{0, 0, size_.width, size_.height};
            HDC dc = GetDC(window_);
            FillRect(dc, &all, brush);
            ReleaseDC(window_, dc);
            handle_messages();
        });
    }

    glport::Size size_;
    HWND window_ = nullptr;
};

struct Win32 final : WindowSystem {
    std::unique_ptr<Window> create_window(glport::Size size) override {
        return std::make_unique<Win32Window>(size);
    }
};

} // namespace

WindowSystem* connect_win32() {
    return new Win32;
}

} // namespace test
