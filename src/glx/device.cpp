#include "glx/device.hpp"

#include "driver/errors.hpp"
#include "support/compiler.hpp"

#include <cstdlib>

namespace glport::detail::glx {
namespace {

class Context final : public NativeContext {
public:
    explicit Context(Device& device) noexcept : device_(device) {}
    ~Context() override {
        if (!handle)
            return;
        const x11::OwnCalls own_calls(*device_.connection);
        device_.glx.glXDestroyContext(device_.display, static_cast<GLXContext>(handle));
        if (device_.connection->lost())
            device_.connection->sync();
    }

private:
    Device& device_;
};

GLPORT_NOINLINE int bind_on_borrowed(Device& device, GLXDrawable draw, GLXDrawable read,
                                     GLXContext context) noexcept {
    const x11::OwnCalls own_calls(*device.connection);
    return device.glx.glXMakeContextCurrent(device.display, draw, read, context);
}

} // namespace

Result<std::unique_ptr<NativeDevice>> Device::open(std::unique_ptr<x11::Connection> connection,
                                                   int screen) {
    Version version;
    // libglvnd knows the server's version even when it has no driver.
    if (!api().glXQueryVersion(connection->display, &version.major, &version.minor) ||
        !api().glXQueryExtensionsString(connection->display, screen))
        return refusal(Errc::backend_unavailable,
                       "the X server '{}' has no GLX, or no driver for it "
                       "could be loaded",
                       DisplayString(connection->display));
    if (version < Version{1, 3})
        return refusal(Errc::backend_unavailable,
                       "the X server has GLX {}.{}, and glport needs 1.3", version.major,
                       version.minor);
    auto device = std::make_unique<Device>(std::move(connection), screen,
                                           text("{}.{}", version.major, version.minor));
    if (auto working = device->check_contexts_work(); !working)
        return std::move(working).error();
    return std::unique_ptr<NativeDevice>(std::move(device));
}

Device::Device(std::unique_ptr<x11::Connection> its_connection, int screen, std::string version)
    : ArbDevice(Backend::glx), connection(std::move(its_connection)), display(connection->display),
      screen_(screen), version_(std::move(version)),
      vendor_(or_empty(glx.glXGetClientString(display, GLX_VENDOR))),
      extensions_(or_empty(glx.glXQueryExtensionsString(display, screen))) {
    binding_display = display;
    declare_extensions("GLX_", extensions_.c_str(), glx.glXCreateContextAttribsARB != nullptr);
    declare(Capability::windows, true);
    declare(Capability::separate_read, true);
    declare(Capability::swap_interval, has("GLX_EXT_swap_control") || has("GLX_MESA_swap_control"));
    declare(Capability::buffer_age, has("GLX_EXT_buffer_age"));
    declare(Capability::xcb, true);
    if (has("GLX_MESA_query_renderer"))
        mesa_driver = or_empty(
            glx.glXQueryRendererStringMESA(display, screen, 0, GLX_RENDERER_DEVICE_ID_MESA));
}

// G16. GLX opens also where it would have to render indirectly, which most servers refuse. A trial
// costs milliseconds, so it is left out where the driver is known to render directly.
Result<void> Device::check_contexts_work() {
    const bool nvidia_direct = connection->is_local() && vendor_.starts_with("NVIDIA") &&
                               !std::getenv("__GL_FORCE_INDIRECT");
    if (!mesa_driver.empty() || nvidia_direct || connection->borrowed)
        return {};
    const auto all = formats(nullptr);
    if (!all)
        return all.error();
    if (all->empty())
        return refusal(Errc::backend_unavailable, "the driver has no RGBA format");
    if (const auto context = create_context(all->front(), {}); !context)
        return native_error(Errc::backend_unavailable, context.error().native_code,
                            "GLX can make no context, as when it cannot render directly and the X "
                            "server refuses indirect rendering ({})",
                            context.error().message);
    return {};
}

DeviceInfo Device::info() const {
    return {Backend::glx, Platform::x11, vendor_, version_, extensions_, display, nullptr};
}

Result<std::unique_ptr<NativeContext>> Device::create_context(const PixelFormat& format,
                                                              const ContextRecipe& recipe) {
    if (auto status = connection->status(); !status)
        return std::move(status).error();
    auto context = std::make_unique<Context>(*this);
    auto* const share = static_cast<GLXContext>(recipe.share);
    const int render_type = format.floating_point ? GLX_RGBA_FLOAT_TYPE_ARB : GLX_RGBA_TYPE;
    auto attributes = arb_context_attributes(recipe.options);
    if (!attributes)
        return std::move(attributes).error();
    if (format.floating_point)
        attributes->add(GLX_RENDER_TYPE, render_type);

    const x11::Creation creation(*connection);
    if (creates_with_attributes())
        context->handle = glx.glXCreateContextAttribsARB(display, config_of(format), share, True,
                                                         attributes->data());
    else
        context->handle =
            glx.glXCreateNewContext(display, config_of(format), render_type, share, True);
    if (context->handle && !connection->lost())
        return std::unique_ptr<NativeContext>(std::move(context));
    // Drivers do not agree on the X error for a version that they lack, and some raise none.
    Error error = connection->failure(creates_with_attributes() ? "glXCreateContextAttribsARB"
                                                                : "glXCreateNewContext");
    if (error.code == Errc::driver_error && recipe.options.version > Version{1, 0})
        return version_refused(recipe.options, error.native_code);
    return error;
}

// GLX_ARB_create_context allows it from GL 3.0, so the capability is not declared for all contexts.
bool Device::binds_surfaceless(const ContextOptions& options) const noexcept {
    return creates_with_attributes() && options.api == glport::Api::opengl &&
           options.version >= Version{3, 0};
}

int Device::bind(std::uintptr_t draw, std::uintptr_t read, void* context) {
    if (connection->is_private_and_alive()) [[likely]]
        return glx.glXMakeContextCurrent(display, draw, read, static_cast<GLXContext>(context));
    if (connection->lost())
        return False;
    return bind_on_borrowed(*this, draw, read, static_cast<GLXContext>(context));
}

bool Device::release() noexcept {
    if (connection->borrowed)
        return bind_on_borrowed(*this, None, None, nullptr);
    return glx.glXMakeContextCurrent(display, None, None, nullptr);
}

Error Device::binding_error() noexcept {
    return connection->failure("glXMakeContextCurrent");
}

} // namespace glport::detail::glx
