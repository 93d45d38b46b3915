#include "core/binding/bitmap_mirror.hpp"

#include "core/process/gl_picture.hpp"
#include "core/process/native_binding.hpp"
#include "core/state/surface_state.hpp"
#include "support/exceptions.hpp"

namespace glport::detail {
namespace {

using gl::Enum;
using gl::Function;

Result<void> check_copy(const Driver& driver) noexcept {
    const Enum error = Function<Enum()>(driver, "glGetError")();
    if (error == 0)
        return {};
    return native_error(error == gl::out_of_memory ? Errc::out_of_memory : Errc::driver_error,
                        error, "GL error {:#x} while copying the bitmap's pixels", error);
}

Result<void> upload(DrawableState& drawable, const std::vector<Rgba>& picture) {
    const auto helper = helper_context(drawable);
    if (!helper)
        return helper.error();
    DeviceState& device = *drawable.surface->device;
    if (auto bound = bind_native(*device.native, *helper, drawable.handle, drawable.handle); !bound)
        return bound;
    gl::draw_picture(device.driver, *drawable.surface->format, drawable.surface->bitmap->size,
                     picture.data());
    Function<void()>(device.driver, "glFinish")();
    install_exit_guard(device.driver.backend, DriverStage::bitmap_drawn);
    return check_copy(device.driver);
}

BitmapShadow& shadow_of(DrawableState& drawable) {
    if (!drawable.shadow)
        drawable.shadow = std::make_unique<BitmapShadow>();
    return *drawable.shadow;
}

} // namespace

Result<void*> helper_context(DrawableState& drawable) {
    if (!drawable.helper) {
        auto made = drawable.surface->device->create_helper_context(*drawable.surface->format,
                                                                    drawable.handle);
        if (!made)
            return std::move(made).error();
        drawable.helper = *std::move(made);
    }
    return drawable.helper->handle;
}

Result<void> mirror_in(DrawableState& drawable) {
    const std::vector<Rgba> picture =
        drawable.surface->bitmap->read_if_changed(shadow_of(drawable));
    if (picture.empty())
        return {};
    auto uploaded = without_exceptions([&] { return upload(drawable, picture); });
    if (!uploaded)
        drawable.shadow.reset();
    return uploaded;
}

Result<void> mirror_out(DrawableState& drawable) {
    BitmapMemory& memory = *drawable.surface->bitmap;
    const Driver& driver = drawable.surface->device->driver;
    const Size size = memory.size;
    std::vector<Rgba> picture(static_cast<std::size_t>(size.width) * size.height);
    Function<void(int, int, int, int, Enum, Enum, void*)>(driver, "glReadPixels")(
        0, 0, size.width, size.height, gl::rgba, gl::unsigned_byte, picture.data());
    auto read = check_copy(driver);
    if (read)
        memory.write(picture, shadow_of(drawable));
    return read;
}

} // namespace glport::detail
