#include "../stage.hpp"

#include <windows.h>

using namespace test;
using glport::NativeWindow;

namespace {

/// A memory DC with a DIB section selected into it.
class MemoryDc {
public:
    explicit MemoryDc(WORD bits) {
        struct {
            BITMAPINFOHEADER header;
            RGBQUAD colors[2];
        } layout{{sizeof(BITMAPINFOHEADER), default_size.width, default_size.height, 1, bits}, {}};
        void* pixels = nullptr;
        bitmap_ = CreateDIBSection(dc, reinterpret_cast<BITMAPINFO*>(&layout), DIB_RGB_COLORS,
                                   &pixels, nullptr, 0);
        SelectObject(dc, bitmap_);
    }
    ~MemoryDc() {
        DeleteDC(dc);
        DeleteObject(bitmap_);
    }

    [[nodiscard]] glport::Result<glport::Device> open() const {
        return glport::Device::open({.platform = glport::Platform::win32, .native_display = dc});
    }
    [[nodiscard]] Image read() const {
        return Image::of(default_size, [&](int x, int y) {
            const COLORREF color = GetPixel(dc, x, y);
            return rgb(GetRValue(color), GetGValue(color), GetBValue(color));
        });
    }

    HDC dc = CreateCompatibleDC(nullptr);

private:
    HBITMAP bitmap_;
};

constexpr glport::FormatRequest for_memory_dc{.alpha_bits = 0,
                                              .depth_bits = 0,
                                              .stencil_bits = 0,
                                              .double_buffered = false,
                                              .use = glport::FormatUse::window};

} // namespace

SCENARIO_ON(on_window, "W3: a context draws to a window's own HDC") {
    const std::unique_ptr<Window> window = window_system().create_window(default_size);
    HDC dc = GetDC(reinterpret_cast<HWND>(window->native().handle));
    const Surface surface =
        must(stage.device.create_window_surface(stage.format, NativeWindow::hdc(dc)));
    window->attach(surface.window_link());
    const Context context = stage.context();
    bind(context, surface);
    CHECK((wglGetCurrentDC() == dc));
    paint(Image::pattern(default_size));
    CHECK(succeeds(surface.swap()));
    CHECK(eventually([&] { return same(window->capture(), Image::pattern(default_size)); }));
}

SCENARIO_ON(on_offscreen, "W3: a context draws to a memory DC") {
    const MemoryDc memory(32);
    const glport::Device device = must(memory.open());
    const Surface surface = must(device.create_window_surface(
        must(device.choose_format(for_memory_dc)), NativeWindow::hdc(memory.dc)));
    const Context context = must(device.create_context(surface));
    bind(context, surface);
    CHECK(must(surface.size()) == default_size);
    paint(Image::pattern(default_size));
    release();
    CHECK(same(memory.read(), Image::pattern(default_size)));
}

SCENARIO_ON(on_offscreen, "W3: a monochrome DC is refused") {
    const MemoryDc color(32);
    const MemoryDc monochrome(1);
    const glport::Device device = must(color.open());
    CHECK(fails(device.create_window_surface(must(device.choose_format(for_memory_dc)),
                                             NativeWindow::hdc(monochrome.dc)),
                Errc::unsupported_format));
}

SCENARIO_ON(on_each_kind,
            "G1: a thread of CreateThread that ends in ExitThread releases its context") {
    const Surface& surface = stage.canvas().surface;
    const Context context = stage.context();
    std::function<bool()> work = [&] { return context.make_current(surface).has_value(); };
    const LPTHREAD_START_ROUTINE body = [](void* data) -> DWORD {
        ExitThread((*static_cast<std::function<bool()>*>(data))());
    };
    HANDLE thread = CreateThread(nullptr, 0, body, &work, 0, nullptr);
    WaitForSingleObject(thread, INFINITE);
    DWORD bound = 0;
    GetExitCodeThread(thread, &bound);
    CloseHandle(thread);
    CHECK(bound == 1);
    CHECK(is_free(context, surface));
}
