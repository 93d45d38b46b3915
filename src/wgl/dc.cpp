#include "wgl/dc.hpp"

#include "driver/errors.hpp"

namespace glport::detail::wgl {
namespace {

std::optional<BITMAP> selected_bitmap(HDC dc) noexcept {
    BITMAP bitmap{};
    if (GetObjectType(dc) != OBJ_MEMDC ||
        !GetObjectW(GetCurrentObject(dc, OBJ_BITMAP), sizeof bitmap, &bitmap))
        return {};
    return bitmap;
}

} // namespace

ScopedDc::~ScopedDc() {
    if (bitmap_) {
        DeleteDC(dc_);
        DeleteObject(bitmap_);
    } else if (dc_) {
        api().ReleaseDC(window_, dc_);
    }
    if (owns_window_)
        DestroyWindow(window_);
}

Result<void> ScopedDc::open(HWND window) {
    window_ = window;
    dc_ = api().GetDC(window);
    return dc_ ? Result<void>() : failure("GetDC");
}

Result<void> ScopedDc::open_hidden_window() {
    // A system class, so that none is left registered when a plug-in is unloaded.
    HWND window = api().CreateWindowExW(WS_EX_TOOLWINDOW, L"STATIC", L"",
                                        WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0, 1, 1,
                                        nullptr, nullptr, nullptr, nullptr);
    if (!window)
        return failure("CreateWindowEx");
    owns_window_ = true;
    return open(window);
}

Result<void> ScopedDc::open_bitmap(int bits_per_pixel) {
    struct {
        BITMAPINFOHEADER header;
        RGBQUAD palette[256];
    } info{{sizeof(BITMAPINFOHEADER), 1, 1, 1, static_cast<WORD>(bits_per_pixel), BI_RGB}, {}};
    void* pixels = nullptr;
    bitmap_ = CreateDIBSection(nullptr, reinterpret_cast<BITMAPINFO*>(&info), DIB_RGB_COLORS,
                               &pixels, nullptr, 0);
    if (!bitmap_)
        return failure("CreateDIBSection");
    dc_ = CreateCompatibleDC(nullptr);
    return dc_ && SelectObject(dc_, bitmap_) ? Result<void>() : failure("CreateCompatibleDC");
}

Result<void> set_format(HDC dc, int index) {
    const int present = GetPixelFormat(dc);
    if (present == index)
        return {};
    if (present != 0)
        return refusal(
            Errc::unsupported_format,
            "the window or DC has pixel format {}, and Windows cannot change it to {}; use "
            "that format, or a new window",
            present, index);
    PIXELFORMATDESCRIPTOR descriptor{};
    api().DescribePixelFormat(dc, index, sizeof descriptor, &descriptor);
    if (api().SetPixelFormat(dc, index, &descriptor))
        return {};
    Error error = failure("SetPixelFormat");
    if (last_error() == ERROR_INVALID_PIXEL_FORMAT)
        return native_error(Errc::unsupported_format, error.native_code,
                            "the window or DC does not take pixel format {}; choose another",
                            index);
    return error;
}

bool is_off_screen(HDC dc) noexcept {
    const DWORD type = GetObjectType(dc);
    return type == OBJ_MEMDC || type == OBJ_ENHMETADC ||
           (type == OBJ_DC && GetDeviceCaps(dc, TECHNOLOGY) != DT_RASDISPLAY);
}

Size size_of(HDC dc) noexcept {
    if (const auto bitmap = selected_bitmap(dc))
        return {bitmap->bmWidth, bitmap->bmHeight};
    return {GetDeviceCaps(dc, HORZRES), GetDeviceCaps(dc, VERTRES)};
}

int bits_per_pixel(HDC dc) noexcept {
    if (const auto bitmap = selected_bitmap(dc))
        return bitmap->bmBitsPixel * bitmap->bmPlanes;
    return GetDeviceCaps(dc, BITSPIXEL) * GetDeviceCaps(dc, PLANES);
}

Result<void> refuse_monochrome(HDC dc) noexcept {
    if (bits_per_pixel(dc) >= 4)
        return {};
    return refusal(Errc::unsupported_format,
                   "GL cannot draw to a monochrome DC; select a bitmap of at least 4 bits a pixel");
}

} // namespace glport::detail::wgl
