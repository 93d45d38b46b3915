#include "fixture.hpp"
#include "screen.hpp"

namespace wgl_test {

Image screenshot() {
    constexpr int width = 320;
    constexpr int height = 240;
    const Picture picture(32, -height, width);
    HDC dc = worked(CreateCompatibleDC(nullptr));
    worked(SelectObject(dc, picture.handle));
    worked(BitBlt(dc, 0, 0, width, height, screen_dc(), 0, 0, SRCCOPY));
    DeleteDC(dc);
    return Image::of({width, height}, [&](int x, int y) { return picture.at(y * width + x); });
}

} // namespace wgl_test
