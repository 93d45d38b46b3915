#include "glx/device.hpp"

namespace glport::detail {
namespace glx {

Api::Api() {
    GLPORT_GLX_FUNCTIONS(GLPORT_REQUIRE)
    if (!glXGetProcAddressARB)
        return;
#define GLPORT_LOOK_UP(type, name)                                                                 \
    name = reinterpret_cast<type>(glXGetProcAddressARB(reinterpret_cast<const GLubyte*>(#name)));
    GLPORT_GLX_EXTENSIONS(GLPORT_LOOK_UP)
#undef GLPORT_LOOK_UP
}

Api& api() {
    return Loaded<Api>::table();
}

namespace {

Result<std::unique_ptr<NativeDevice>> open(const DeviceOptions& options) {
    auto connection = x11::Connection::open(options);
    if (!connection)
        return std::move(connection).error();
    if (auto loaded = Loaded<Api>::load(); !loaded)
        return std::move(loaded).error();
    const int screen = (*connection)->screen;
    return Device::open(*std::move(connection), screen);
}

Result<std::unique_ptr<NativeDevice>> open_foreign(const NativeBinding& binding) {
    if (auto loaded = Loaded<x11::Api>::load(); !loaded)
        return std::move(loaded).error();
    auto connection =
        std::make_unique<x11::Connection>(static_cast<Display*>(binding.display), true);
    int screen = connection->screen;
    {
        const x11::OwnCalls own_calls(*connection);
        api().glXQueryContext(connection->display, static_cast<GLXContext>(binding.context),
                              GLX_SCREEN, &screen);
    }
    return Device::open(std::move(connection), screen);
}

NativeBinding current() noexcept {
    if (!Library::in_use<Api>(library_names))
        return {};
    void* const context = api().glXGetCurrentContext();
    if (!context)
        return {};
    return {Backend::glx, api().glXGetCurrentDisplay(), context, api().glXGetCurrentDrawable(),
            api().glXGetCurrentReadDrawable()};
}

bool make_current(const NativeBinding& binding) noexcept {
    auto* const display = static_cast<Display*>(binding.display);
    // The application's window may be gone by now, and its display ends the process on an error.
    const x11::Guard guard(binding.context ? display : nullptr);
    return api().glXMakeContextCurrent(display, binding.draw, binding.read,
                                       static_cast<GLXContext>(binding.context));
}

Proc proc_address(const char* name) noexcept {
    const auto look_up = api().glXGetProcAddressARB;
    return look_up ? look_up(reinterpret_cast<const GLubyte*>(name)) : nullptr;
}

} // namespace
} // namespace glx

extern const Driver glx_driver = {Backend::glx, glx::open,         glx::open_foreign,
                                  glx::current, glx::make_current, glx::proc_address,
                                  nullptr};

} // namespace glport::detail
