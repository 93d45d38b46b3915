#include "egl/drawables.hpp"

#include "driver/errors.hpp"
#include "egl/color_spaces.hpp"

namespace glport::detail::egl {
namespace {

class Pbuffer final : public NativeDrawable {
public:
    explicit Pbuffer(const Device& device) noexcept : device_(device) {}
    ~Pbuffer() override {
        if (handle != 0)
            device_.egl.eglDestroySurface(device_.display, reinterpret_cast<EGLSurface>(handle));
    }

private:
    const Device& device_;
};

/// Adds what the format and the recipe ask for.
Result<void> complete(Attributes& attributes, const PixelFormat& format,
                      const SurfaceRecipe& recipe) {
    if (format.srgb)
        attributes.add(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB);
    for (const ColorSpaceName& name : color_space_names)
        if (name.space == recipe.color_space)
            attributes.add(EGL_GL_COLORSPACE, name.value);
    return attributes.add(recipe.attributes);
}

Error surface_refused(Device& device, const char* call, const PixelFormat& format) {
    Error error = device.explain(call);
    if (error.code == Errc::driver_error && error.native_code == EGL_BAD_MATCH)
        return native_error(
            Errc::unsupported_format, error.native_code,
            "the driver cannot make this surface with {}; choose another format or colour space",
            to_string(format));
    return error;
}

} // namespace

Result<void> Swappable::create_surface(const WindowRecipe& recipe, void* native_window,
                                       bool opaque) {
    const PixelFormat& format = recipe.format;
    Attributes attributes;
    if (opaque)
        attributes.add(EGL_PRESENT_OPAQUE_EXT, EGL_TRUE);
    if (auto completed = complete(attributes, format, recipe.surface); !completed)
        return completed;
    handle = reinterpret_cast<std::uintptr_t>(device_.egl.eglCreateWindowSurface(
        device_.display, config_of(format), native_window, attributes.data()));
    if (handle == 0)
        return surface_refused(device_, "eglCreateWindowSurface", format);
    return {};
}

void Swappable::destroy_surface() noexcept {
    if (handle != 0)
        device_.egl.eglDestroySurface(device_.display, surface());
    handle = 0;
}

Result<Size> Swappable::measure(Size /*told*/) {
    Size size;
    if (!device_.egl.eglQuerySurface(device_.display, surface(), EGL_WIDTH, &size.width) ||
        !device_.egl.eglQuerySurface(device_.display, surface(), EGL_HEIGHT, &size.height))
        return device_.explain("eglQuerySurface");
    return size;
}

Result<void> Swappable::swap(std::span<const Rect> damage) {
    const Api& egl = device_.egl;
    static_assert(sizeof(Rect) == 4 * sizeof(EGLint));
    // Older headers declare the list as not const.
    auto* const rects = reinterpret_cast<EGLint*>(const_cast<Rect*>(damage.data()));
    const auto count = static_cast<EGLint>(damage.size());
    const bool swapped =
        damage.empty() ? egl.eglSwapBuffers(device_.display, surface())
        : device_.has("EGL_KHR_swap_buffers_with_damage")
            ? egl.eglSwapBuffersWithDamageKHR(device_.display, surface(), rects, count)
            : egl.eglSwapBuffersWithDamageEXT(device_.display, surface(), rects, count);
    if (!swapped)
        return device_.explain("eglSwapBuffers");
    return {};
}

Result<void> Swappable::set_swap_interval(int interval) {
    if (!device_.egl.eglSwapInterval(device_.display, interval))
        return device_.explain("eglSwapInterval");
    return {};
}

Result<int> Swappable::buffer_age() {
    EGLint age = 0;
    if (!device_.egl.eglQuerySurface(device_.display, surface(), EGL_BUFFER_AGE_EXT, &age))
        return device_.explain("eglQuerySurface");
    return age;
}

Result<std::unique_ptr<WindowDrawable>> Device::create_window(const PixelFormat& /*format*/,
                                                              const NativeWindow& /*window*/,
                                                              const SurfaceRecipe& /*recipe*/) {
    return wrong_window_kind(Platform::headless);
}

Result<std::unique_ptr<NativeDrawable>>
Device::create_offscreen(const PixelFormat& format, Size size, const SurfaceRecipe& recipe) {
    if (auto server = status(); !server)
        return std::move(server).error();
    auto pbuffer = std::make_unique<Pbuffer>(*this);
    Attributes attributes;
    attributes.add(EGL_WIDTH, size.width);
    attributes.add(EGL_HEIGHT, size.height);
    if (auto completed = complete(attributes, format, recipe); !completed)
        return std::move(completed).error();
    pbuffer->handle = reinterpret_cast<std::uintptr_t>(
        egl.eglCreatePbufferSurface(display, config_of(format), attributes.data()));
    if (pbuffer->handle == 0)
        return surface_refused(*this, "eglCreatePbufferSurface", format);
    return std::unique_ptr<NativeDrawable>(std::move(pbuffer));
}

Result<ForeignObjects> Device::wrap(const NativeBinding& binding) {
    const auto format = format_of(binding);
    if (!format)
        return foreign_format_unknown();
    ForeignObjects objects{*format, nullptr};
    if (binding.draw != 0) {
        objects.draw = std::make_unique<Swappable>(*this);
        objects.draw->handle = binding.draw;
        objects.draw->first_size = *objects.draw->measure({});
    }
    return objects;
}

} // namespace glport::detail::egl
