#include "base/last_error.hpp"
#include "gdi/descriptor.hpp"
#include "gdi/memory_dc.hpp"

#include <algorithm>
#include <cstring>

namespace glport::win32 {
namespace {

int wanted_red_bits(const PIXELFORMATDESCRIPTOR& wanted) noexcept {
    if (wanted.cRedBits > 8 || wanted.cColorBits == 30)
        return 10;
    // Old programs ask for 16 bits to mean "at least", and Windows gives them the screen's depth.
    const bool for_bitmap = wanted.dwFlags & PFD_DRAW_TO_BITMAP;
    return for_bitmap && wanted.cColorBits == 16 ? 5 : 8;
}

FormatPreference preference_of(const PIXELFORMATDESCRIPTOR& wanted, bool memory_dc) noexcept {
    FormatPreference preference;
    preference.bitmap = memory_dc || wanted.dwFlags & PFD_DRAW_TO_BITMAP;
    preference.window = !preference.bitmap || wanted.dwFlags & PFD_DRAW_TO_WINDOW;
    if (!(wanted.dwFlags & PFD_DOUBLEBUFFER_DONTCARE))
        preference.double_buffered = wanted.dwFlags & PFD_DOUBLEBUFFER;
    if (!(wanted.dwFlags & PFD_STEREO_DONTCARE))
        preference.stereo = wanted.dwFlags & PFD_STEREO;
    preference.swap_copies = wanted.dwFlags & PFD_SWAP_COPY;
    preference.red_bits = wanted_red_bits(wanted);
    preference.alpha_bits = std::max<int>(wanted.cAlphaBits, wanted.cColorBits == 32);
    // Programs that ask for no depth buffer get one on Windows, and many then rely on it.
    if (wanted.dwFlags & PFD_DEPTH_DONTCARE)
        preference.depth_bits = 0;
    else if (wanted.cDepthBits > 0)
        preference.depth_bits = wanted.cDepthBits;
    preference.stencil_bits = wanted.cStencilBits;
    preference.accum_bits = wanted.cAccumBits;
    return preference;
}

} // namespace

PIXELFORMATDESCRIPTOR descriptor_of(const Format& format) noexcept {
    const PixelFormat& f = format.native;
    PIXELFORMATDESCRIPTOR d{sizeof d, 1};
    d.dwFlags = PFD_SUPPORT_OPENGL | (f.window ? PFD_DRAW_TO_WINDOW | PFD_SUPPORT_COMPOSITION : 0) |
                (format.draws_to_bitmap() ? PFD_DRAW_TO_BITMAP : 0) |
                (format.double_buffered() ? PFD_DOUBLEBUFFER : 0) |
                (format.swap_copies ? PFD_SWAP_COPY : 0) | (f.stereo ? PFD_STEREO : 0);
    d.iPixelType = PFD_TYPE_RGBA;
    d.cColorBits = format.color_bits();
    d.cRedBits = f.red_bits;
    d.cGreenBits = f.green_bits;
    d.cBlueBits = f.blue_bits;
    d.cAlphaBits = f.alpha_bits;
    // In the order of a DIB, the only place where a program sees the bits.
    d.cGreenShift = f.blue_bits;
    d.cRedShift = d.cGreenShift + f.green_bits;
    d.cAlphaShift = f.alpha_bits > 0 ? d.cRedShift + f.red_bits : 0;
    d.cAccumBits = f.accum_bits;
    // glport gives only the sum, and drivers give each channel the same.
    const int accum_channels = f.alpha_bits == 0 && f.accum_bits % 3 == 0 ? 3 : 4;
    d.cAccumRedBits = d.cAccumGreenBits = d.cAccumBlueBits = f.accum_bits / accum_channels;
    d.cAccumAlphaBits = f.accum_bits - 3 * d.cAccumRedBits;
    d.cDepthBits = f.depth_bits;
    d.cStencilBits = f.stencil_bits;
    return d;
}

} // namespace glport::win32

using namespace glport::win32;

int ChoosePixelFormat(HDC handle, const PIXELFORMATDESCRIPTOR* wanted) {
    return guarded([&] {
        const auto dc = checked_dc(handle);
        const Formats* const formats = dc ? formats_of(dc->drawable->device()) : nullptr;
        if (!formats)
            return 0;
        if (!wanted)
            return fail<int>(ERROR_INVALID_PARAMETER);
        // RGBA is no near match: glIndex would do nothing in it.
        if (wanted->iPixelType == PFD_TYPE_COLORINDEX)
            return fail<int>(ERROR_INVALID_PIXEL_FORMAT);
        const FormatPreference preference =
            preference_of(*wanted, dynamic_cast<MemoryDrawable*>(dc->drawable.get()));
        const auto closer = [&](const Format& a, const Format& b) {
            return is_closer(a, b, preference);
        };
        return std::min_element(formats->begin(), formats->end(), closer)->index;
    });
}

int DescribePixelFormat(HDC dc, int index, UINT size, LPPIXELFORMATDESCRIPTOR description) {
    return guarded([&] {
        const Formats* const formats = formats_of(dc);
        if (!formats)
            return 0;
        if (description) {
            const Format* const format = format_at(*formats, index);
            if (!format)
                return fail<int>(ERROR_INVALID_PARAMETER);
            const PIXELFORMATDESCRIPTOR whole = descriptor_of(*format);
            std::memcpy(description, &whole, std::min<std::size_t>(size, sizeof whole));
        }
        return static_cast<int>(formats->size());
    });
}

int GetPixelFormat(HDC handle) {
    const auto dc = checked_dc(handle);
    const Format* const format = dc ? dc->drawable->format() : nullptr;
    return format ? format->index : fail<int>(ERROR_INVALID_PIXEL_FORMAT);
}

// Windows uses the description only for metafiles.
BOOL SetPixelFormat(HDC handle, int index, const PIXELFORMATDESCRIPTOR* /*description*/) {
    return guarded([&]() -> BOOL {
        const auto dc = checked_dc(handle);
        const Formats* const formats = dc ? formats_of(dc->drawable->device()) : nullptr;
        if (!formats)
            return FALSE;
        const Format* const format = format_at(*formats, index);
        return format ? dc->drawable->set_format(*format) : fail(ERROR_INVALID_PIXEL_FORMAT);
    });
}
