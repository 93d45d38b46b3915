#include "egl/device.hpp"

#include <algorithm>
#include <tuple>

namespace glport::detail::egl {
namespace {

// In EGL sRGB is a property of the surface, so each config that can have it is two formats.
PixelFormat srgb_twin(PixelFormat format) noexcept {
    format.id += 1;
    format.srgb = true;
    return format;
}

PixelFormat argb_twin(PixelFormat format, std::uintptr_t visual) noexcept {
    constexpr int beyond_the_configs = 1 << 16;
    format.id += beyond_the_configs;
    format.native_visual = visual;
    format.transparent = true;
    return format;
}

} // namespace

EGLint Device::attribute(EGLConfig config, EGLint name) const noexcept {
    EGLint value = 0;
    return egl.eglGetConfigAttrib(display, config, name, &value) ? value : 0;
}

void Device::set_uses(PixelFormat& format, EGLint surface_types) const noexcept {
    format.window = supports(Capability::windows) && (surface_types & EGL_WINDOW_BIT);
    format.offscreen = (surface_types & EGL_PBUFFER_BIT) != 0;
}

PixelFormat Device::describe(EGLConfig config) const noexcept {
    bool readable = true;
    const auto get = [&](EGLint name) {
        EGLint value = 0;
        readable = egl.eglGetConfigAttrib(display, config, name, &value) && readable;
        return value;
    };
    PixelFormat format;
    format.id = get(EGL_CONFIG_ID) * 2;
    format.red_bits = get(EGL_RED_SIZE);
    format.green_bits = get(EGL_GREEN_SIZE);
    format.blue_bits = get(EGL_BLUE_SIZE);
    format.alpha_bits = get(EGL_ALPHA_SIZE);
    format.depth_bits = get(EGL_DEPTH_SIZE);
    format.stencil_bits = get(EGL_STENCIL_SIZE);
    format.samples = get(EGL_SAMPLES);
    format.floating_point = format.red_bits > 10 && has("EGL_EXT_pixel_format_float") &&
                            get(EGL_COLOR_COMPONENT_TYPE_EXT) == EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT;
    format.double_buffered = true;
    format.native_config = reinterpret_cast<std::uintptr_t>(config);
    if (default_visual != 0)
        format.native_visual = static_cast<std::uintptr_t>(get(EGL_NATIVE_VISUAL_ID));
    set_uses(format, get(EGL_SURFACE_TYPE));
    // Fit for nothing is better than described wrongly for the life of the device.
    return readable ? format : PixelFormat{};
}

bool Device::has_srgb_twin(const PixelFormat& format) const noexcept {
    return format.red_bits == 8 && format.green_bits == 8 && format.blue_bits == 8 &&
           (egl_1_5_ || has("EGL_KHR_gl_colorspace"));
}

bool Device::makes_srgb(const PixelFormat& twin) {
    if (!twin.offscreen)
        return true;
    const std::lock_guard lock(srgb_mutex_);
    if (const auto known = makes_srgb_.find(twin.native_config); known != makes_srgb_.end())
        return known->second;
    const auto trial = create_offscreen(twin, {1, 1}, {});
    // Any other failure may pass, and says nothing about the format.
    if (!trial && trial.error().code != Errc::unsupported_format)
        return true;
    return makes_srgb_[twin.native_config] = trial.has_value();
}

Result<std::vector<PixelFormat>> Device::formats(const FormatRequest* request) {
    Attributes wanted;
    wanted.add(EGL_SURFACE_TYPE, 0);
    wanted.add(EGL_RENDERABLE_TYPE,
               supports(Capability::opengl) ? EGL_OPENGL_BIT : EGL_OPENGL_ES2_BIT);
    if (has("EGL_EXT_pixel_format_float"))
        wanted.add(EGL_COLOR_COMPONENT_TYPE_EXT, !request ? EGL_DONT_CARE
                                                 : request->floating_point
                                                     ? EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT
                                                     : EGL_COLOR_COMPONENT_TYPE_FIXED_EXT);
    if (request) {
        wanted.add(EGL_RED_SIZE, request->red_bits);
        wanted.add(EGL_ALPHA_SIZE, request->alpha_bits);
        wanted.add(EGL_DEPTH_SIZE, request->depth_bits);
        wanted.add(EGL_STENCIL_SIZE, request->stencil_bits);
    }
    EGLint count = 0;
    if (!egl.eglGetConfigs(display, nullptr, 0, &count))
        return explain("eglGetConfigs");
    std::vector<EGLConfig> configs(static_cast<std::size_t>(count));
    if (count > 0 && !egl.eglChooseConfig(display, wanted.data(), configs.data(), count, &count))
        return explain("eglChooseConfig");
    configs.resize(static_cast<std::size_t>(count));

    std::vector<PixelFormat> formats;
    for (EGLConfig config : configs) {
        const PixelFormat format = describe(config);
        if (!format.window && !format.offscreen)
            continue;
        const std::size_t first = formats.size();
        formats.push_back(format);
        if ((!request || request->srgb) && has_srgb_twin(format) && makes_srgb(srgb_twin(format)))
            formats.push_back(srgb_twin(format));
        if (workarounds.has(Workaround::add_argb_formats) && alpha_visual != 0 &&
            format.native_visual == default_visual && format.window && format.red_bits == 8 &&
            format.alpha_bits == 8)
            for (std::size_t index = first, end = formats.size(); index < end; ++index)
                formats.push_back(argb_twin(formats[index], alpha_visual));
    }
    const auto rank = [&](const PixelFormat& format) {
        return std::tuple(format.native_visual != default_visual, format.id);
    };
    std::sort(formats.begin(), formats.end(),
              [&](const PixelFormat& a, const PixelFormat& b) { return rank(a) < rank(b); });
    return formats;
}

std::optional<PixelFormat> Device::format_of(const NativeBinding& binding) const noexcept {
    auto* const surface = reinterpret_cast<EGLSurface>(binding.draw);
    EGLint id = 0;
    egl.eglQueryContext(display, binding.context, EGL_CONFIG_ID, &id);
    // A context made with EGL_KHR_no_config_context fits any, so take its surface's, or a usual
    // one.
    if (id == 0 && surface)
        egl.eglQuerySurface(display, surface, EGL_CONFIG_ID, &id);
    const EGLint by_id[] = {EGL_CONFIG_ID, id, EGL_NONE};
    const EGLint usual[] = {EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, 0, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    if (!egl.eglChooseConfig(display, id != 0 ? by_id : usual, &config, 1, &count) || count == 0)
        return {};
    const PixelFormat format = describe(config);
    if (format.native_config == 0)
        return {};
    EGLint colour_space = 0;
    if (surface && has_srgb_twin(format))
        egl.eglQuerySurface(display, surface, EGL_GL_COLORSPACE, &colour_space);
    return colour_space == EGL_GL_COLORSPACE_SRGB ? srgb_twin(format) : format;
}

} // namespace glport::detail::egl
