#include "core/request/surface_request.hpp"

#include "core/pixels/bitmap_memory.hpp"
#include "core/request/native_attributes.hpp"
#include "core/state/surface_state.hpp"
#include "support/attribute_list.hpp"

#include <algorithm>
#include <tuple>

namespace glport::detail {
namespace {

Error unfit(const PixelFormat& format, const char* kind) {
    return refusal(Errc::unsupported_format,
                   "{} is not fit for {} surfaces; choose one with "
                   "FormatUse::{}",
                   to_string(format), kind, kind);
}

// On X11 a format is listed once for each visual. A context of one can draw to a window of another.
std::optional<PixelFormat> transparent_twin(DeviceState& device, const PixelFormat& format) {
    const auto buffers = [](const PixelFormat& f) {
        return std::tie(f.red_bits, f.green_bits, f.blue_bits, f.alpha_bits, f.depth_bits,
                        f.stencil_bits, f.accum_bits, f.samples, f.srgb, f.floating_point,
                        f.double_buffered, f.stereo);
    };
    if (format.transparent)
        return format;
    if (const auto formats = device.formats(nullptr)) {
        for (const PixelFormat& other : *formats) {
            if (other.transparent && buffers(other) == buffers(format))
                return other;
        }
    }
    return {};
}

Result<SurfaceRecipe> recipe_for(const DeviceState& device, const PixelFormat& format,
                                 const SurfaceOptions& options) {
    const ColorSpace space = options.color_space;
    if (space < ColorSpace::srgb || space > ColorSpace::bt2020_hlg)
        return refusal(Errc::invalid_argument, "SurfaceOptions::color_space is not a ColorSpace");
    if (auto valid = check_attributes(device, options.native_attributes); !valid)
        return std::move(valid).error();
    if (space != ColorSpace::srgb) {
        const auto listed = device.native->info().color_spaces;
        if (std::find(listed.begin(), listed.end(), space) == listed.end())
            return refusal(Errc::unsupported, "{} is not among this device's color_spaces",
                           to_string(space));
        if (format.srgb)
            return refusal(Errc::unsupported_format,
                           "{} is sRGB, so it cannot be {}; choose one without srgb",
                           to_string(format), to_string(space));
    }
    const auto attributes = span_of(options.native_attributes);
    return SurfaceRecipe{space, {attributes.begin(), attributes.end()}};
}

template <class Create>
auto create_drawable(const SurfaceRecipe& recipe, Create create) {
    return blaming_attributes(!recipe.attributes.empty(), [&](bool with) {
        return with ? create(recipe) : create(SurfaceRecipe{recipe.color_space});
    });
}

Result<Surface> create_buffered(const std::shared_ptr<DeviceState>& device,
                                const SharedFormat& format, Size size,
                                const SurfaceOptions& options,
                                std::unique_ptr<BitmapMemory> bitmap) {
    if (!format->offscreen)
        return unfit(*format, "offscreen");
    auto recipe = recipe_for(*device, *format, options);
    if (!recipe)
        return std::move(recipe).error();
    auto drawable = create_drawable(*recipe, [&](const SurfaceRecipe& each) {
        return device->native->create_offscreen(*format, size, each);
    });
    if (!drawable)
        return std::move(drawable).error();
    auto state = std::make_shared<SurfaceState>(
        device, format, bitmap ? SurfaceKind::bitmap : SurfaceKind::offscreen, size);
    state->recipe = *std::move(recipe);
    state->bitmap = std::move(bitmap);
    return SurfaceState::publish(std::move(state), *std::move(drawable));
}

} // namespace

Result<void> check_size(Size size, int format_samples) noexcept {
    if (std::min(size.width, size.height) < 1 ||
        std::max(size.width, size.height) > max_surface_side)
        return refusal(Errc::invalid_argument,
                       "the size is {} x {}; each side must be from 1 to {} pixels", size.width,
                       size.height, max_surface_side);
    const int samples = std::max(format_samples, 1);
    if (static_cast<long long>(size.width) * size.height * samples > max_surface_samples)
        return refusal(
            Errc::invalid_argument,
            "a size of {} x {} with {} sample(s) a pixel is beyond the limit of {} samples",
            size.width, size.height, samples, max_surface_samples);
    return {};
}

Result<Surface> create_window_surface(const std::shared_ptr<DeviceState>& device,
                                      const SharedFormat& format, const NativeWindow& window,
                                      const SurfaceOptions& options) {
    if (window.kind == NativeWindow::Kind::none || window.handle == 0)
        return refusal(Errc::invalid_argument, "the native window is empty or null");
    auto valid = device->require(Capability::windows);
    if (valid && window.kind == NativeWindow::Kind::wayland &&
        device->platform == Platform::wayland)
        valid = check_size(window.size);
    if (!valid)
        return std::move(valid).error();
    if (!format->window)
        return unfit(*format, "window");
    const auto drawn = window.transparent ? transparent_twin(*device, *format) : *format;
    if (!drawn)
        return device->has_format_with(Capability::transparent_windows)
                   ? refusal(Errc::unsupported_format,
                             "{} is not fit for transparent windows; choose one with "
                             "FormatRequest::transparent",
                             to_string(*format))
                   : device->lacks(Capability::transparent_windows);
    auto recipe = recipe_for(*device, *drawn, options);
    if (!recipe)
        return std::move(recipe).error();

    auto drawable = create_drawable(*recipe, [&](const SurfaceRecipe& each) {
        return device->native->create_window(*drawn, window, each);
    });
    if (!drawable)
        return std::move(drawable).error();
    // Drivers allocate at the first bind, and not all survive a failure. A window may have no area.
    const Size size = (*drawable)->first_size;
    if (valid = check_size({std::max(size.width, 1), std::max(size.height, 1)}); !valid)
        return std::move(valid).error();
    auto state = std::make_shared<SurfaceState>(device, format, SurfaceKind::window, size);
    state->recipe = *std::move(recipe);
    state->window_is_alive = window.is_alive;
    return SurfaceState::publish(std::move(state), *std::move(drawable));
}

Result<Surface> create_offscreen_surface(const std::shared_ptr<DeviceState>& device,
                                         const SharedFormat& format, Size size,
                                         const SurfaceOptions& options) {
    if (auto valid = check_size(size, format->samples); !valid)
        return std::move(valid).error();
    return create_buffered(device, format, size, options, nullptr);
}

Result<Surface> create_bitmap_surface(const std::shared_ptr<DeviceState>& device,
                                      const SharedFormat& format, const Bitmap& bitmap) {
    if (auto valid = check_size(bitmap.size, format->samples); !valid)
        return std::move(valid).error();
    auto memory = BitmapMemory::create(bitmap);
    if (!memory)
        return std::move(memory).error();
    if (format->samples > 0)
        return refusal(Errc::unsupported_format,
                       "{} is multisampled, which a bitmap cannot be; choose one with no samples",
                       to_string(*format));
    if (format->floating_point && !device->supports(Capability::opengl))
        return refusal(
            Errc::unsupported_format,
            "OpenGL ES cannot read {} into a bitmap; choose one that is not floating_point",
            to_string(*format));
    return create_buffered(device, format, bitmap.size, {}, *std::move(memory));
}

} // namespace glport::detail
