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

/// The picture may be in `room`.
Result<void> upload(DrawableState& drawable, std::span<const std::uint8_t> picture,
                    std::vector<std::uint8_t>& room) {
    const auto helper = helper_context(drawable);
    if (!helper)
        return helper.error();
    DeviceState& device = *drawable.surface->device;
    if (auto bound = bind_native(*device.native, *helper, drawable.handle, drawable.handle); !bound)
        return bound;
    if (gl::is_gles(device.driver)) {
        room.resize(picture.size());
        swap_red_and_blue(picture.data(), picture.size() / 4, room.data());
        picture = room;
    }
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
    std::vector<std::uint8_t> room;
    const auto picture = drawable.surface->bitmap->read_if_changed(shadow_of(drawable), room);
    if (picture.empty())
        return {};
    auto uploaded = without_exceptions([&] { return upload(drawable, picture, room); });
    if (!uploaded)
        drawable.shadow->rows.clear();
    return uploaded;
}

Result<void> mirror_out(DrawableState& drawable, bool leaving) {
    BitmapMemory& memory = *drawable.surface->bitmap;
    const Driver& driver = drawable.surface->device->driver;
    const Function<void(int, int, int, int, Enum, Enum, void*)> read_pixels(driver, "glReadPixels");
    const int width = memory.size.width;
    const bool gles = gl::is_gles(driver);
    return memory.write(shadow_of(drawable), leaving, [&](int first, int count, std::uint8_t* to) {
        read_pixels(0, first, width, count, gles ? gl::rgba : gl::bgra, gl::unsigned_byte, to);
        auto read = check_copy(driver);
        if (read && gles)
            swap_red_and_blue(to, static_cast<std::size_t>(width) * count, to);
        return read;
    });
}

} // namespace glport::detail
