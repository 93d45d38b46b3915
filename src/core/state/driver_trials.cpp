#include "core/state/driver_trials.hpp"

#include "core/process/gl.hpp"
#include "core/process/native_binding.hpp"

namespace glport::detail {

std::optional<bool> makes_gles_context(const DeviceState& device, Capability version) {
    const FormatRequest any{.depth_bits = 0, .stencil_bits = 0, .use = FormatUse::offscreen};
    const auto formats = device.native->formats(&any);
    if (formats->empty())
        return {};
    ContextRecipe recipe;
    recipe.options.api = Api::gles;
    recipe.options.version = version == Capability::gles1
                                 ? Version{1, 1}
                                 : Version{version == Capability::gles2 ? 2 : 3, 0};
    if (device.create_native_context(formats->front(), recipe))
        return true;
    // There is memory for a context, then.
    if (device.create_helper_context(formats->front(), 0))
        return false;
    return {};
}

std::optional<bool> draws_offscreen(const DeviceState& device, const PixelFormat& format) {
    const auto surface = device.native->create_offscreen(format, {1, 1}, {});
    const auto context = device.create_helper_context(format, 0);
    std::optional<bool> draws;
    if (surface && context)
        static_cast<void>(
            with_context_current(*device.native, (*context)->handle, (*surface)->handle, [&] {
                draws = gl::stored_value(device.driver, 1) == 255;
                return Result<void>();
            }));
    return draws;
}

} // namespace glport::detail
