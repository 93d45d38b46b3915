#include "wgl/device.hpp"
#include "wgl/transparency.hpp"

#include <algorithm>
#include <numeric>

namespace glport::detail::wgl {
namespace {

// From WGL_ARB_pixel_format and the extensions that add to it.
constexpr int number_of_formats = 0x2000, draw_to_window = 0x2001, acceleration = 0x2003;
constexpr int support_opengl = 0x2010, double_buffer = 0x2011, stereo = 0x2012, pixel_type = 0x2013;
constexpr int red_bits = 0x2015, green_bits = 0x2017, blue_bits = 0x2019, alpha_bits = 0x201B;
constexpr int accum_bits = 0x201D, depth_bits = 0x2022, stencil_bits = 0x2023;
constexpr int draw_to_pbuffer = 0x202D, samples = 0x2042, srgb_capable = 0x20A9;
constexpr int no_acceleration = 0x2025, type_rgba = 0x202B, type_rgba_float = 0x21A0;

bool pbuffer_is_fatal(const Device& device, const PixelFormat& format) {
    return device.workarounds.has(Workaround::no_single_buffered_rgba8_pbuffers) &&
           !format.double_buffered && format.red_bits == 8 && format.alpha_bits == 8;
}

std::optional<PixelFormat> describe_by_arb(const Device& device, HDC dc, int index) {
    std::vector<int> names = {draw_to_window, acceleration, support_opengl, double_buffer,
                              stereo,         pixel_type,   red_bits,       green_bits,
                              blue_bits,      alpha_bits,   accum_bits,     depth_bits,
                              stencil_bits};
    // One name that the driver does not know fails the whole call.
    if (device.extensions.create_pbuffer)
        names.push_back(draw_to_pbuffer);
    if (device.has("WGL_ARB_multisample"))
        names.push_back(samples);
    if (device.has("WGL_ARB_framebuffer_sRGB") || device.has("WGL_EXT_framebuffer_sRGB"))
        names.push_back(srgb_capable);
    std::vector<int> values(names.size());
    if (!device.extensions.get_format_attributes(dc, index, 0, static_cast<UINT>(names.size()),
                                                 names.data(), values.data()))
        return {};
    const auto get = [&](int name) {
        const auto found = std::find(names.begin(), names.end(), name);
        return found == names.end() ? 0 : values[found - names.begin()];
    };
    // Formats with no acceleration are those of Windows' own GL 1.1, which is another driver.
    if (!get(support_opengl) || get(acceleration) == no_acceleration ||
        (get(pixel_type) != type_rgba && get(pixel_type) != type_rgba_float))
        return {};
    PixelFormat format;
    format.red_bits = get(red_bits);
    format.green_bits = get(green_bits);
    format.blue_bits = get(blue_bits);
    format.alpha_bits = get(alpha_bits);
    format.depth_bits = get(depth_bits);
    format.stencil_bits = get(stencil_bits);
    format.accum_bits = get(accum_bits);
    format.samples = get(samples);
    format.srgb = get(srgb_capable) != 0;
    format.floating_point = get(pixel_type) == type_rgba_float;
    format.double_buffered = get(double_buffer) != 0;
    format.stereo = get(stereo) != 0;
    format.window = get(draw_to_window) != 0;
    format.offscreen = get(draw_to_pbuffer) != 0 && !pbuffer_is_fatal(device, format);
    return format;
}

/// `bitmap_bits` is the depth of a memory or printer DC, or 0 for the screen.
std::optional<PixelFormat> describe_by_gdi(const Device& device, HDC dc, int index,
                                           int bitmap_bits) {
    PIXELFORMATDESCRIPTOR descriptor{};
    if (!api().DescribePixelFormat(dc, index, sizeof descriptor, &descriptor) ||
        descriptor.iPixelType != PFD_TYPE_RGBA || !(descriptor.dwFlags & PFD_SUPPORT_OPENGL))
        return {};
    // Windows lists the formats of its own GL 1.1 after those of any other driver.
    const DWORD generic = descriptor.dwFlags & (PFD_GENERIC_FORMAT | PFD_GENERIC_ACCELERATED);
    if (generic == PFD_GENERIC_FORMAT && bitmap_bits == 0 &&
        !device.extensions.vendor.starts_with("Microsoft"))
        return {};
    PixelFormat format;
    format.red_bits = descriptor.cRedBits;
    format.green_bits = descriptor.cGreenBits;
    format.blue_bits = descriptor.cBlueBits;
    format.alpha_bits = descriptor.cAlphaBits;
    format.depth_bits = descriptor.cDepthBits;
    format.stencil_bits = descriptor.cStencilBits;
    format.accum_bits = descriptor.cAccumBits;
    format.double_buffered = (descriptor.dwFlags & PFD_DOUBLEBUFFER) != 0;
    format.stereo = (descriptor.dwFlags & PFD_STEREO) != 0;
    format.window = bitmap_bits == 0 ? (descriptor.dwFlags & PFD_DRAW_TO_WINDOW) != 0
                                     : (descriptor.dwFlags & PFD_DRAW_TO_BITMAP) &&
                                           descriptor.cColorBits == bitmap_bits;
    return format;
}

} // namespace

std::optional<PixelFormat> Device::describe(HDC dc, int index) const {
    auto format = extensions.get_format_attributes
                      ? describe_by_arb(*this, dc, index)
                      : describe_by_gdi(*this, dc, index, off_screen_dc_ ? bits_per_pixel(dc) : 0);
    if (!format || (!format->window && !format->offscreen))
        return {};
    format->transparent =
        format->window && format->alpha_bits > 0 && !off_screen_dc_ && desktop_blends_windows();
    format->id = index;
    format->native_config = static_cast<std::uintptr_t>(index);
    return format;
}

std::vector<int> Device::candidates(HDC dc, const FormatRequest* request) const {
    int count = 0;
    if (!extensions.get_format_attributes ||
        !extensions.get_format_attributes(dc, 1, 0, 1, &number_of_formats, &count))
        count = system.DescribePixelFormat(dc, 1, 0, nullptr);
    std::vector<int> indices(static_cast<std::size_t>(std::max(count, 0)));
    if (request && extensions.choose_formats && count > 0) {
        const int wanted[] = {pixel_type,
                              request->floating_point ? type_rgba_float : type_rgba,
                              double_buffer,
                              request->double_buffered,
                              stereo,
                              request->stereo,
                              red_bits,
                              request->red_bits,
                              alpha_bits,
                              request->alpha_bits,
                              depth_bits,
                              request->depth_bits,
                              stencil_bits,
                              request->stencil_bits,
                              0};
        UINT found = 0;
        if (extensions.choose_formats(dc, wanted, nullptr, static_cast<UINT>(count), indices.data(),
                                      &found)) {
            indices.resize(std::min<std::size_t>(found, indices.size()));
            std::sort(indices.begin(), indices.end());
            return indices;
        }
    }
    std::iota(indices.begin(), indices.end(), 1);
    return indices;
}

Result<std::vector<PixelFormat>> Device::formats(const FormatRequest* request) {
    ScopedDc screen;
    if (!off_screen_dc_)
        if (auto got = screen.open(nullptr); !got)
            return std::move(got).error();
    HDC dc = off_screen_dc_ ? off_screen_dc_ : screen.get();
    std::vector<PixelFormat> formats;
    for (const int index : candidates(dc, request))
        if (const auto format = describe(dc, index))
            formats.push_back(*format);
    return formats;
}

} // namespace glport::detail::wgl
