#include "desktop.hpp"
#include "either_sdl.hpp"

#include <windows.h>

namespace desktop {

test::Image screenshot() {
    const glport::Size size{GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)};
    const BITMAPINFO layout{{sizeof(BITMAPINFOHEADER), size.width, -size.height, 1, 32}};
    HDC screen = GetDC(nullptr);
    HDC memory = CreateCompatibleDC(screen);
    void* bits = nullptr;
    HBITMAP bitmap = CreateDIBSection(screen, &layout, DIB_RGB_COLORS, &bits, nullptr, 0);
    SelectObject(memory, bitmap);
    BitBlt(memory, 0, 0, size.width, size.height, screen, 0, 0, SRCCOPY);
    GdiFlush();
    auto image = test::Image::of(size, [&](int x, int y) {
        return static_cast<const test::Color*>(bits)[y * size.width + x] & 0xffffff;
    });
    DeleteDC(memory);
    DeleteObject(bitmap);
    ReleaseDC(nullptr, screen);
    return image;
}

int depth() {
    HDC screen = GetDC(nullptr);
    const int bits = GetDeviceCaps(screen, BITSPIXEL);
    ReleaseDC(nullptr, screen);
    return bits;
}

void click(int x, int y) {
    SetCursorPos(x, y);
    mouse_event(MOUSEEVENTF_LEFTDOWN, 0, 0, 0, 0);
    mouse_event(MOUSEEVENTF_LEFTUP, 0, 0, 0, 0);
}

void park_pointer() {
    SetCursorPos(0, 0);
}

void type_letter_a() {
    const auto scan_code = static_cast<BYTE>(MapVirtualKeyW('A', MAPVK_VK_TO_VSC));
    keybd_event('A', scan_code, 0, 0);
    keybd_event('A', scan_code, KEYEVENTF_KEYUP, 0);
}

void enlarge(SDL_Window* window) {
    MoveWindow(reinterpret_cast<HWND>(test::native_handle(window)), 10, 10, 333, 222, FALSE);
}

bool shows_child_windows() {
    return !GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version");
}

} // namespace desktop
