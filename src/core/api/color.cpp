#include <glport/surface.hpp>

#include "core/api/api_call.hpp"
#include "core/binding/binding.hpp"
#include "core/process/gl.hpp"
#include "core/process/native_binding.hpp"
#include "core/request/context_request.hpp"
#include "core/state/surface_state.hpp"

namespace glport {
using namespace detail;
namespace {

Result<SrgbEncoding> measure_encoding(const std::shared_ptr<DeviceState>& device,
                                      const SurfaceState& surface, Api api) {
    const auto scratch =
        device->native->create_offscreen(*surface.format, {1, 1}, {surface.recipe.color_space});
    if (!scratch)
        return scratch.error();
    const auto context = create_context(device, surface.format, {api}, (*scratch)->handle);
    if (!context)
        return context.error();
    auto encoding = SrgbEncoding::never;
    if (surface.format->floating_point)
        return encoding;
    auto measured =
        with_context_current(*device->native, context->native_handle(), (*scratch)->handle, [&] {
            encoding = gl::find_srgb_encoding(device->driver);
            return Result<void>();
        });
    if (measured)
        return encoding;
    forget_if_unbound(this_thread());
    return std::move(measured).error();
}

} // namespace

Result<SrgbEncoding> Surface::srgb_encoding(Api api) const noexcept {
    return driver_api_call("Surface::srgb_encoding", [&]() -> Result<SrgbEncoding> {
        if (!state_)
            return dead_handle("surface");
        return state_->with_device(
            [&](const DeviceState&) { return measure_encoding(state_->device, *state_, api); });
    });
}

} // namespace glport
