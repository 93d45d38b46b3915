#include "egl/device.hpp"

#include "driver/errors.hpp"
#include "egl/color_spaces.hpp"

namespace glport::detail::egl {
namespace {

/// For Workaround::release_before_destroy: takes another display's context off the thread for a
/// while.
class OtherDisplayAside {
public:
    explicit OtherDisplayAside(const Device& device) noexcept : egl_(device.egl) {
        if (!device.workarounds.has(Workaround::release_before_destroy) ||
            egl_.eglGetCurrentDisplay() == device.display)
            return;
        if (!(context_ = egl_.eglGetCurrentContext()))
            return;
        display_ = egl_.eglGetCurrentDisplay();
        draw_ = egl_.eglGetCurrentSurface(EGL_DRAW);
        read_ = egl_.eglGetCurrentSurface(EGL_READ);
        egl_.eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
    OtherDisplayAside(const OtherDisplayAside&) = delete;
    OtherDisplayAside& operator=(const OtherDisplayAside&) = delete;
    ~OtherDisplayAside() {
        if (context_)
            egl_.eglMakeCurrent(display_, draw_, read_, context_);
    }

private:
    const Api& egl_;
    EGLDisplay display_ = nullptr;
    EGLSurface draw_ = nullptr;
    EGLSurface read_ = nullptr;
    EGLContext context_ = nullptr;
};

class Context final : public NativeContext {
public:
    explicit Context(const Device& device) noexcept : device_(device) {}
    ~Context() override {
        if (!handle)
            return;
        const OtherDisplayAside aside(device_);
        device_.egl.eglDestroyContext(device_.display, handle);
    }

private:
    const Device& device_;
};

EGLint level_of(Priority priority) noexcept {
    return priority == Priority::low ? EGL_CONTEXT_PRIORITY_LOW_IMG : EGL_CONTEXT_PRIORITY_HIGH_IMG;
}

} // namespace

Device::Device(SharedDisplay shared)
    : NativeDevice(Backend::egl), display(shared.handle()), shared_(std::move(shared)),
      extensions_(or_empty(egl.eglQueryString(display, EGL_EXTENSIONS))),
      version_(or_empty(egl.eglQueryString(display, EGL_VERSION))), egl_1_5_(version_ >= "1.5") {
    binding_display = display;
    const char* apis = egl.eglQueryString(display, EGL_CLIENT_APIS);
    const bool desktop = has_word(apis, "OpenGL") && has_configs_for(EGL_OPENGL_BIT);
    const bool gles = has_word(apis, "OpenGL_ES");
    const bool attributes = egl_1_5_ || has("EGL_KHR_create_context");
    declare(Capability::opengl, desktop);
    declare(Capability::core_profile, desktop && attributes);
    declare(Capability::forward_compatible, desktop && attributes);
    declare(Capability::gles1, gles && has_configs_for(EGL_OPENGL_ES_BIT));
    declare(Capability::gles2, gles && has_configs_for(EGL_OPENGL_ES2_BIT));
    declare(Capability::gles3, gles && attributes && has_configs_for(EGL_OPENGL_ES3_BIT));
    declare(Capability::debug_context, attributes);
    declare(Capability::no_error, has("EGL_KHR_create_context_no_error"));
    declare(Capability::robustness, attributes && has("EGL_EXT_create_context_robustness"));
    declare(Capability::flush_control, has("EGL_KHR_context_flush_control"));
    declare(Capability::separate_read, true);
    declare(Capability::native_surfaceless, has("EGL_KHR_surfaceless_context"));
    declare(Capability::gpu_selection, can_list_gpus());
    declare(Capability::context_priority, has("EGL_IMG_context_priority"));
    declare(Capability::native_attributes, true);
    declare(Capability::color_spaces, !Device::info().color_spaces.empty());
    if (has("EGL_MESA_query_driver"))
        mesa_driver = or_empty(egl.eglGetDisplayDriverName(display));
}

// EGL_CLIENT_APIS does not tell the versions of OpenGL ES apart.
bool Device::has_configs_for(EGLint api_bit) const noexcept {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, api_bit, EGL_NONE};
    EGLint count = 0;
    // A query that fails proves nothing.
    return !egl.eglChooseConfig(display, wanted, nullptr, 0, &count) || count > 0;
}

Result<std::unique_ptr<NativeDevice>> Device::if_usable(std::unique_ptr<Device> device) {
    if (!device->supports(Capability::opengl) && !device->supports(Capability::gles2))
        return refusal(Errc::backend_unavailable,
                       "the driver has no config for OpenGL or OpenGL ES 2");
    return std::unique_ptr<NativeDevice>(std::move(device));
}

void Device::close_display() noexcept {
    const OtherDisplayAside aside(*this);
    shared_.close();
}

void Device::declare_windows() {
    declare(Capability::windows, true);
    declare(Capability::buffer_age, has("EGL_EXT_buffer_age"));
    declare(Capability::swap_with_damage,
            has("EGL_KHR_swap_buffers_with_damage") || has("EGL_EXT_swap_buffers_with_damage"));
    const EGLint window_config[] = {EGL_SURFACE_TYPE, EGL_WINDOW_BIT, EGL_RENDERABLE_TYPE, 0,
                                    EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0, least = 0;
    // Software drivers accept any interval, and clamp it to the only one that they have.
    declare(Capability::swap_interval,
            egl.eglChooseConfig(display, window_config, &config, 1, &count) && count > 0 &&
                egl.eglGetConfigAttrib(display, config, EGL_MIN_SWAP_INTERVAL, &least) &&
                attribute(config, EGL_MAX_SWAP_INTERVAL) > least);
}

DeviceInfo Device::info() const {
    DeviceInfo info{
        Backend::egl, Platform::headless, or_empty(egl.eglQueryString(display, EGL_VENDOR)),
        version_,     extensions_,        nullptr,
        display};
    for (const ColorSpaceName& name : color_space_names)
        if (has(name.extension))
            info.color_spaces.push_back(name.space);
    return info;
}

Error Device::explain(const char* call) noexcept {
    Error error = failure(call);
    auto server = status();
    return server ? std::move(error) : std::move(server).error();
}

int Device::min_swap_interval(const PixelFormat& format) const {
    return attribute(config_of(format), EGL_MIN_SWAP_INTERVAL);
}

int Device::max_swap_interval(const PixelFormat& format) const {
    return attribute(config_of(format), EGL_MAX_SWAP_INTERVAL);
}

Result<Attributes> Device::context_attributes(const ContextOptions& options) const {
    const bool gles = options.api == glport::Api::gles;
    const bool khr = has("EGL_KHR_create_context");
    Attributes list;
    if (gles || ((khr || egl_1_5_) && options.version > Version{1, 0}))
        list.add(EGL_CONTEXT_MAJOR_VERSION, options.version.major);
    if ((khr || egl_1_5_) && options.version > Version{1, 0})
        list.add(EGL_CONTEXT_MINOR_VERSION, options.version.minor);
    if (options.profile != Profile::any)
        list.add(EGL_CONTEXT_OPENGL_PROFILE_MASK,
                 options.profile == Profile::core ? EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT
                                                  : EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT);
    // The extension has a word of flags where EGL 1.5 has an attribute for each.
    EGLint flags = 0;
    const auto add_flag = [&](bool wanted, EGLint bit, EGLint name) {
        if (wanted && khr)
            flags |= bit;
        else if (wanted)
            list.add(name, EGL_TRUE);
    };
    add_flag(options.debug, EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR, EGL_CONTEXT_OPENGL_DEBUG);
    add_flag(options.forward_compatible, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR,
             EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE);
    add_flag(options.robust && !gles, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR,
             EGL_CONTEXT_OPENGL_ROBUST_ACCESS);
    if (flags != 0)
        list.add(EGL_CONTEXT_FLAGS_KHR, flags);
    if (options.robust && gles)
        list.add(EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, EGL_TRUE);
    if (options.robust)
        list.add(gles ? EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT
                      : EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                 EGL_LOSE_CONTEXT_ON_RESET);
    if (options.no_error)
        list.add(EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_TRUE);
    if (options.release_behavior == ReleaseBehavior::none)
        list.add(EGL_CONTEXT_RELEASE_BEHAVIOR_KHR, EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR);
    if (options.priority != Priority::normal)
        list.add(EGL_CONTEXT_PRIORITY_LEVEL_IMG, level_of(options.priority));
    if (auto added = list.add(span_of(options.native_attributes)); !added)
        return std::move(added).error();
    return list;
}

// To EGL a priority is a hint, and G10 lowers no request.
Result<void> Device::check_priority(EGLContext context, Priority wanted) const noexcept {
    EGLint level = 0;
    if (wanted == Priority::normal ||
        (egl.eglQueryContext(display, context, EGL_CONTEXT_PRIORITY_LEVEL_IMG, &level) &&
         level == level_of(wanted)))
        return {};
    return refusal(
        Errc::unsupported,
        "the driver does not grant this context_priority; a high one often needs CAP_SYS_NICE");
}

Result<std::unique_ptr<NativeContext>> Device::create_context(const PixelFormat& format,
                                                              const ContextRecipe& recipe) {
    if (auto server = status(); !server)
        return std::move(server).error();
    auto context = std::make_unique<Context>(*this);
    const auto attributes = context_attributes(recipe.options);
    if (!attributes)
        return attributes.error();
    // The API is a setting of each thread, on which the application's own EGL code may rely.
    const EGLenum wanted =
        recipe.options.api == glport::Api::gles ? EGL_OPENGL_ES_API : EGL_OPENGL_API;
    const EGLenum former = egl.eglQueryAPI();
    if (former != wanted && !egl.eglBindAPI(wanted))
        return explain("eglBindAPI");
    context->handle =
        egl.eglCreateContext(display, config_of(format), recipe.share, attributes->data());
    auto created = context->handle ? check_priority(context->handle, recipe.options.priority)
                                   : explain("eglCreateContext");
    if (former != wanted && former != EGL_NONE)
        egl.eglBindAPI(former);
    if (created)
        return std::unique_ptr<NativeContext>(std::move(context));
    const auto code = created.error().native_code;
    if (code == EGL_BAD_MATCH || code == EGL_BAD_ATTRIBUTE || code == EGL_BAD_CONFIG)
        return version_refused(recipe.options, code);
    return std::move(created).error();
}

int Device::bind(std::uintptr_t draw, std::uintptr_t read, void* context) {
    return static_cast<int>(egl.eglMakeCurrent(display, reinterpret_cast<EGLSurface>(draw),
                                               reinterpret_cast<EGLSurface>(read), context));
}

bool Device::release() noexcept {
    return egl.eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

Error Device::binding_error() noexcept {
    return explain("eglMakeCurrent");
}

} // namespace glport::detail::egl
