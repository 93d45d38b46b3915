#include "driver/workarounds.hpp"

namespace glport::detail {
namespace {

struct Identity {
    const DeviceInfo& device;
    const ContextInfo& context;

    [[nodiscard]] bool on(Backend backend) const noexcept { return device.backend == backend; }
    [[nodiscard]] bool on(Platform platform) const noexcept { return device.platform == platform; }
    [[nodiscard]] bool mesa() const noexcept {
        return device.vendor.starts_with("Mesa") ||
               context.version_string.find("Mesa") != std::string::npos;
    }
    [[nodiscard]] bool nvidia() const noexcept { return device.vendor.starts_with("NVIDIA"); }
    [[nodiscard]] bool mesa_software() const noexcept {
        return context.renderer.starts_with("llvmpipe") || context.renderer.starts_with("softpipe");
    }
};

struct Entry {
    Workaround workaround;
    const char* name;
    bool (*applies)(const Identity& driver);
    const char* reason;
};

#define GLPORT_NAMED(name) Workaround::name, #name
constexpr Entry entries[] = {
    {GLPORT_NAMED(unshared_drawable_buckets),
     [](const Identity& driver) { return driver.on(Backend::glx) && !driver.nvidia(); },
     "Mesa's GLX does not lock its table of drawables, so a swap beside another thread's bind "
     "could hang or crash."},
    {GLPORT_NAMED(swap_after_resize),
     [](const Identity& driver) { return driver.on(Platform::x11) && driver.mesa_software(); },
     "Mesa's software renderers measure an X window only at a swap, so the first frame after a "
     "resize would have the old size."},
    {GLPORT_NAMED(draw_to_back_left),
     [](const Identity& driver) { return driver.on(Backend::egl) && driver.mesa(); },
     "On Mesa's EGL pbuffers, glClearBuffer would do nothing to GL_BACK."},
    {GLPORT_NAMED(one_egl_surface_per_wl_surface),
     [](const Identity& driver) { return driver.on(Platform::wayland) && driver.nvidia(); },
     "NVIDIA's driver would end the connection when a wl_surface got a second EGLSurface."},
    {GLPORT_NAMED(share_through_spare_context),
     [](const Identity& driver) { return driver.on(Backend::wgl) && !driver.mesa(); },
     "Windows drivers other than Mesa would refuse to share with a context that is current on "
     "another thread."},
};
#undef GLPORT_NAMED

} // namespace

Workarounds::Workarounds(const DeviceInfo& device, const ContextInfo& context) {
    for (const Entry& entry : entries)
        if (entry.applies({device, context}))
            bits_ |= 1U << static_cast<unsigned>(entry.workaround);
}

std::vector<WorkaroundInfo> Workarounds::describe() const {
    std::vector<WorkaroundInfo> described;
    for (const Entry& entry : entries)
        if (has(entry.workaround))
            described.push_back({entry.name, entry.reason});
    return described;
}

} // namespace glport::detail
