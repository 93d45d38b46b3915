#include "egl/device.hpp"

#include "driver/errors.hpp"

namespace glport::detail::egl {
namespace {

class Context final : public NativeContext {
public:
    explicit Context(const Device& device) noexcept : device_(device) {}
    ~Context() override {
        if (handle)
            device_.egl.eglDestroyContext(device_.display, handle);
    }

private:
    const Device& device_;
};

} // namespace

Device::Device(SharedDisplay shared)
    : NativeDevice(Backend::egl), display(shared.handle()), shared_(std::move(shared)),
      extensions_(or_empty(egl.eglQueryString(display, EGL_EXTENSIONS))),
      version_(or_empty(egl.eglQueryString(display, EGL_VERSION))), egl_1_5_(version_ >= "1.5") {
    binding_display = display;
    const char* apis = egl.eglQueryString(display, EGL_CLIENT_APIS);
    const bool desktop = has_word(apis, "OpenGL");
    const bool gles = has_word(apis, "OpenGL_ES");
    const bool attributes = egl_1_5_ || has("EGL_KHR_create_context");
    declare(Capability::opengl, desktop);
    declare(Capability::core_profile, desktop && attributes);
    declare(Capability::forward_compatible, desktop && attributes);
    declare(Capability::gles2, gles);
    declare(Capability::gles3, gles && attributes);
    declare(Capability::debug_context, attributes);
    declare(Capability::no_error, has("EGL_KHR_create_context_no_error"));
    declare(Capability::robustness, attributes && has("EGL_EXT_create_context_robustness"));
    declare(Capability::flush_control, has("EGL_KHR_context_flush_control"));
    declare(Capability::separate_read, true);
    declare(Capability::native_surfaceless, has("EGL_KHR_surfaceless_context"));
    declare(Capability::gpu_selection, can_list_gpus());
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
    return {Backend::egl, Platform::headless, or_empty(egl.eglQueryString(display, EGL_VENDOR)),
            version_,     extensions_,        nullptr,
            display};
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

Attributes Device::context_attributes(const ContextOptions& options) const {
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
    return list;
}

Result<std::unique_ptr<NativeContext>> Device::create_context(const PixelFormat& format,
                                                              const ContextRecipe& recipe) {
    if (auto server = status(); !server)
        return std::move(server).error();
    auto context = std::make_unique<Context>(*this);
    const Attributes attributes = context_attributes(recipe.options);
    // The API is a setting of each thread, on which the application's own EGL code may rely.
    const EGLenum wanted =
        recipe.options.api == glport::Api::gles ? EGL_OPENGL_ES_API : EGL_OPENGL_API;
    const EGLenum former = egl.eglQueryAPI();
    if (former != wanted && !egl.eglBindAPI(wanted))
        return explain("eglBindAPI");
    context->handle =
        egl.eglCreateContext(display, config_of(format), recipe.share, attributes.data());
    Result<void> created;
    if (!context->handle)
        created = explain("eglCreateContext");
    if (former != wanted && former != EGL_NONE)
        egl.eglBindAPI(former);
    if (created)
        return std::unique_ptr<NativeContext>(std::move(context));
    const auto code = created.error().native_code;
    if (code == EGL_BAD_MATCH || code == EGL_BAD_ATTRIBUTE || code == EGL_BAD_CONFIG)
        return version_refused(recipe.options, code);
    return std::move(created).error();
}

int Device::bind(std::uintptr_t draw, std::uintptr_t read, void* context) noexcept {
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
