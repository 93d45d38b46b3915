#include "base/last_error.hpp"
#include "gdi/descriptor.hpp"
#include "gdi/drawable.hpp"
#include "wgl/extensions.hpp"

#include <algorithm>
#include <cmath>

namespace glport::win32 {
namespace {

/// How wglChoosePixelFormatARB compares an attribute.
enum class Match { exact, truth, minimum, ignored };

struct Attribute {
    int value;
    Match match;
};

std::optional<Attribute> attribute_of(const Formats& all, const Format& format, int name) noexcept {
    const PixelFormat& f = format.native;
    const PIXELFORMATDESCRIPTOR d = descriptor_of(format);
    const auto exact = [](int value) { return Attribute{value, Match::exact}; };
    const auto truth = [](bool value) { return Attribute{value, Match::truth}; };
    const auto minimum = [](int value) { return Attribute{value, Match::minimum}; };
    const auto ignored = [](int value) { return Attribute{value, Match::ignored}; };
    switch (name) {
    case WGL_NUMBER_PIXEL_FORMATS_ARB: return ignored(static_cast<int>(all.size()));
    case WGL_DRAW_TO_WINDOW_ARB: return truth(f.window);
    case WGL_DRAW_TO_BITMAP_ARB: return truth(format.draws_to_bitmap());
    case WGL_DRAW_TO_PBUFFER_ARB: return truth(f.offscreen);
    case WGL_ACCELERATION_ARB: return exact(WGL_FULL_ACCELERATION_ARB);
    case WGL_SWAP_METHOD_ARB:
        return exact(format.swap_copies ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB);
    case WGL_BIND_TO_TEXTURE_RGB_ARB: return truth(f.offscreen);
    case WGL_BIND_TO_TEXTURE_RGBA_ARB: return truth(f.offscreen && f.alpha_bits > 0);
    case WGL_SUPPORT_OPENGL_ARB:
    case WGL_SHARE_DEPTH_ARB:
    case WGL_SHARE_STENCIL_ARB:
    case WGL_SHARE_ACCUM_ARB: return truth(TRUE);
    case WGL_NEED_PALETTE_ARB:
    case WGL_NEED_SYSTEM_PALETTE_ARB:
    case WGL_SWAP_LAYER_BUFFERS_ARB:
    case WGL_SUPPORT_GDI_ARB:
    case WGL_TRANSPARENT_ARB: return truth(FALSE);
    case WGL_NUMBER_OVERLAYS_ARB:
    case WGL_NUMBER_UNDERLAYS_ARB:
    case WGL_AUX_BUFFERS_ARB: return minimum(0);
    case WGL_TRANSPARENT_RED_VALUE_ARB:
    case WGL_TRANSPARENT_GREEN_VALUE_ARB:
    case WGL_TRANSPARENT_BLUE_VALUE_ARB:
    case WGL_TRANSPARENT_ALPHA_VALUE_ARB:
    case WGL_TRANSPARENT_INDEX_VALUE_ARB: return ignored(0);
    case WGL_STEREO_ARB: return truth(f.stereo);
    case WGL_DOUBLE_BUFFER_ARB: return truth(format.double_buffered());
    case WGL_PIXEL_TYPE_ARB:
        return exact(f.floating_point ? WGL_TYPE_RGBA_FLOAT_ARB : WGL_TYPE_RGBA_ARB);
    case WGL_COLOR_BITS_ARB: return minimum(format.color_bits());
    case WGL_RED_BITS_ARB: return minimum(f.red_bits);
    case WGL_GREEN_BITS_ARB: return minimum(f.green_bits);
    case WGL_BLUE_BITS_ARB: return minimum(f.blue_bits);
    case WGL_ALPHA_BITS_ARB: return minimum(f.alpha_bits);
    case WGL_RED_SHIFT_ARB: return ignored(d.cRedShift);
    case WGL_GREEN_SHIFT_ARB: return ignored(d.cGreenShift);
    case WGL_BLUE_SHIFT_ARB: return ignored(d.cBlueShift);
    case WGL_ALPHA_SHIFT_ARB: return ignored(d.cAlphaShift);
    case WGL_ACCUM_BITS_ARB: return minimum(f.accum_bits);
    case WGL_ACCUM_RED_BITS_ARB: return minimum(d.cAccumRedBits);
    case WGL_ACCUM_GREEN_BITS_ARB: return minimum(d.cAccumGreenBits);
    case WGL_ACCUM_BLUE_BITS_ARB: return minimum(d.cAccumBlueBits);
    case WGL_ACCUM_ALPHA_BITS_ARB: return minimum(d.cAccumAlphaBits);
    case WGL_DEPTH_BITS_ARB: return minimum(f.depth_bits);
    case WGL_STENCIL_BITS_ARB: return minimum(f.stencil_bits);
    case WGL_SAMPLE_BUFFERS_ARB: return minimum(f.samples > 0);
    case WGL_SAMPLES_ARB: return minimum(f.samples);
    // Some drivers have only formats that are capable of it, which does no harm until enabled.
    case WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB: return minimum(f.srgb);
    case WGL_MAX_PBUFFER_WIDTH_ARB:
    case WGL_MAX_PBUFFER_HEIGHT_ARB: return ignored(f.offscreen ? max_surface_side : 0);
    case WGL_MAX_PBUFFER_PIXELS_ARB:
        return ignored(f.offscreen ? int{max_surface_samples} / std::max(f.samples, 1) : 0);
    default: return std::nullopt;
    }
}

template <class Value>
BOOL get_attributes(HDC dc, int index, int layer, UINT count, const int* names, Value* values) {
    const Formats* const formats = formats_of(dc);
    if (!formats)
        return FALSE;
    if (layer != 0 || (count > 0 && (!names || !values)))
        return fail(ERROR_INVALID_PARAMETER);
    for (UINT i = 0; i < count; ++i) {
        const Format* const format =
            format_at(*formats, names[i] == WGL_NUMBER_PIXEL_FORMATS_ARB ? 1 : index);
        if (!format)
            return fail(ERROR_INVALID_PIXEL_FORMAT);
        const auto attribute = attribute_of(*formats, *format, names[i]);
        if (!attribute)
            return fail(ERROR_INVALID_PARAMETER);
        values[i] = static_cast<Value>(attribute->value);
    }
    return TRUE;
}

/// Narrows a device's formats down, one attribute at a time.
class Choice {
public:
    explicit Choice(const Formats& all) : all_(all), left_(all) {}

    /// False for an unknown attribute.
    template <class Value>
    bool require_all(const Value* list) {
        for (; list && list[0] != 0; list += 2)
            if (!require(whole(list[0]), whole(list[1])))
                return false;
        return true;
    }

    const Formats& best_first() {
        std::stable_sort(left_.begin(), left_.end(), [&](const Format& a, const Format& b) {
            return is_closer(a, b, preference_);
        });
        return left_;
    }

private:
    static int whole(int value) noexcept { return value; }
    static int whole(FLOAT value) noexcept {
        return static_cast<int>(std::fmax(std::fmin(value, 1e9F), -1e9F));
    }

    bool require(int name, int wanted) {
        if (!attribute_of(all_, all_.front(), name))
            return false;
        if (name == WGL_DEPTH_BITS_ARB)
            preference_.depth_bits = std::max(wanted, 0);
        // Programs ask for it by habit, and no driver here promises what a swap leaves behind.
        if (name == WGL_SWAP_METHOD_ARB && wanted == WGL_SWAP_EXCHANGE_ARB)
            wanted = WGL_SWAP_UNDEFINED_ARB;
        // TRUE is no kind of acceleration, but Windows drivers take it.
        if (name == WGL_ACCELERATION_ARB && wanted == TRUE)
            wanted = WGL_FULL_ACCELERATION_ARB;
        std::erase_if(left_, [&](const Format& format) {
            const auto [value, match] = *attribute_of(all_, format, name);
            switch (match) {
            case Match::exact: return value != wanted;
            case Match::truth: return value != (wanted != 0);
            case Match::minimum: return value < wanted;
            default: return false;
            }
        });
        return true;
    }

    const Formats& all_;
    Formats left_;
    FormatPreference preference_;
};

} // namespace

BOOL wglGetPixelFormatAttribivARB(HDC dc, int index, int layer, UINT count, const int* names,
                                  int* values) {
    return guarded([&] { return get_attributes(dc, index, layer, count, names, values); });
}

BOOL wglGetPixelFormatAttribfvARB(HDC dc, int index, int layer, UINT count, const int* names,
                                  FLOAT* values) {
    return guarded([&] { return get_attributes(dc, index, layer, count, names, values); });
}

BOOL wglChoosePixelFormatARB(HDC dc, const int* int_attributes, const FLOAT* float_attributes,
                             UINT capacity, int* indices, UINT* count) {
    return guarded([&] {
        const Formats* const formats = formats_of(dc);
        if (!formats)
            return FALSE;
        Choice choice(*formats);
        if (!count || (capacity > 0 && !indices) || !choice.require_all(int_attributes) ||
            !choice.require_all(float_attributes))
            return fail(ERROR_INVALID_PARAMETER);
        const Formats& chosen = choice.best_first();
        *count = std::min<std::size_t>(capacity, chosen.size());
        for (UINT i = 0; i < *count; ++i)
            indices[i] = chosen[i].index;
        return TRUE;
    });
}

} // namespace glport::win32
