#include "glx/device.hpp"

#include <algorithm>
#include <tuple>

namespace glport::detail::glx {
namespace {

using Configs = std::unique_ptr<GLXFBConfig[], int (*)(void*)>;

bool may_be_unknown(const Device& device, int attribute) noexcept {
    if (attribute == GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB)
        return !device.has("GLX_ARB_framebuffer_sRGB") && !device.has("GLX_EXT_framebuffer_sRGB");
    return attribute == GLX_SAMPLES && !device.has("GLX_ARB_multisample");
}

struct Ranked {
    PixelFormat format;
    std::tuple<bool, bool, bool, int> rank;
};

std::optional<Ranked> describe(const Device& device, GLXFBConfig config, VisualID default_visual) {
    bool readable = true;
    const auto get = [&](int name) {
        int value = 0;
        if (device.glx.glXGetFBConfigAttrib(device.display, config, name, &value) == Success)
            return value;
        readable = readable && may_be_unknown(device, name);
        return 0;
    };
    const int render_type = get(GLX_RENDER_TYPE);
    if (!(render_type & (GLX_RGBA_BIT | GLX_RGBA_FLOAT_BIT_ARB)) || get(GLX_LEVEL) != 0)
        return {};
    PixelFormat format;
    format.id = get(GLX_FBCONFIG_ID);
    format.red_bits = get(GLX_RED_SIZE);
    format.green_bits = get(GLX_GREEN_SIZE);
    format.blue_bits = get(GLX_BLUE_SIZE);
    format.alpha_bits = get(GLX_ALPHA_SIZE);
    format.depth_bits = get(GLX_DEPTH_SIZE);
    format.stencil_bits = get(GLX_STENCIL_SIZE);
    if (const int red = get(GLX_ACCUM_RED_SIZE); red > 0)
        format.accum_bits =
            red + get(GLX_ACCUM_GREEN_SIZE) + get(GLX_ACCUM_BLUE_SIZE) + get(GLX_ACCUM_ALPHA_SIZE);
    format.samples = get(GLX_SAMPLES);
    format.srgb = get(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB) == True;
    format.floating_point = (render_type & GLX_RGBA_FLOAT_BIT_ARB) != 0;
    format.double_buffered = get(GLX_DOUBLEBUFFER) != 0;
    format.stereo = get(GLX_STEREO) != 0;
    format.native_config = reinterpret_cast<std::uintptr_t>(config);
    format.native_visual = static_cast<std::uintptr_t>(get(GLX_VISUAL_ID));
    const int kinds = get(GLX_DRAWABLE_TYPE);
    format.window = (kinds & GLX_WINDOW_BIT) && format.native_visual != 0;
    format.transparent = format.window && format.alpha_bits > 0 &&
                         device.connection->has_alpha(format.native_visual);
    format.offscreen = (kinds & GLX_PBUFFER_BIT) != 0;
    if (!readable || (!format.window && !format.offscreen))
        return {};
    // Most windows have the default visual, and so need no child.
    return Ranked{format,
                  {get(GLX_CONFIG_CAVEAT) == GLX_SLOW_CONFIG,
                   format.native_visual != default_visual, get(GLX_X_VISUAL_TYPE) != GLX_TRUE_COLOR,
                   format.id}};
}

AttributeList<None> minimums_of(const FormatRequest& request) {
    AttributeList<None> list;
    list.add(GLX_RENDER_TYPE, request.floating_point ? GLX_RGBA_FLOAT_BIT_ARB : GLX_RGBA_BIT);
    list.add(GLX_DRAWABLE_TYPE, (request.use != FormatUse::offscreen ? GLX_WINDOW_BIT : 0) |
                                    (request.use != FormatUse::window ? GLX_PBUFFER_BIT : 0));
    list.add(GLX_DOUBLEBUFFER, request.double_buffered);
    list.add(GLX_STEREO, request.stereo);
    list.add(GLX_RED_SIZE, request.red_bits);
    list.add(GLX_ALPHA_SIZE, request.alpha_bits);
    list.add(GLX_DEPTH_SIZE, request.depth_bits);
    list.add(GLX_STENCIL_SIZE, request.stencil_bits);
    return list;
}

} // namespace

Result<std::vector<PixelFormat>> Device::formats(const FormatRequest* request) {
    if (auto status = connection->status(); !status)
        return std::move(status).error();
    int count = 0;
    const Configs configs(
        request ? glx.glXChooseFBConfig(display, screen_, minimums_of(*request).data(), &count)
                : glx.glXGetFBConfigs(display, screen_, &count),
        x11::api().XFree);
    if (!configs && !request)
        return connection->failure("glXGetFBConfigs");
    std::vector<Ranked> found;
    for (int index = 0; configs && index < count; ++index)
        if (auto ranked =
                describe(*this, configs[index], DefaultVisual(display, screen_)->visualid))
            found.push_back(*ranked);
    std::sort(found.begin(), found.end(),
              [](const Ranked& a, const Ranked& b) { return a.rank < b.rank; });
    std::vector<PixelFormat> formats;
    formats.reserve(found.size());
    for (const Ranked& ranked : found)
        formats.push_back(ranked.format);
    return formats;
}

std::optional<PixelFormat> Device::format_of(GLXContext context) {
    int config_id = 0;
    int visual_id = 0;
    glx.glXQueryContext(display, context, GLX_FBCONFIG_ID, &config_id);
    // A context from GLX 1.2's glXCreateContext may know only its visual.
    if (config_id <= 0)
        glx.glXQueryContext(display, context, GLX_VISUAL_ID, &visual_id);
    for (const PixelFormat& format : *formats(nullptr))
        if (format.id == config_id ||
            (visual_id > 0 && format.native_visual == static_cast<std::uintptr_t>(visual_id)))
            return format;
    return {};
}

} // namespace glport::detail::glx
