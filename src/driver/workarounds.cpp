#include "driver/workarounds.hpp"

#include "support/text.hpp"

#include <cstdlib>

namespace glport::detail {
namespace {

struct Identity {
    const DeviceInfo& device;
    const ContextInfo& context;
    std::string_view mesa_driver;

    [[nodiscard]] bool on(Backend backend) const noexcept { return device.backend == backend; }
    [[nodiscard]] bool on(Platform platform) const noexcept { return device.platform == platform; }
    [[nodiscard]] bool mesa() const noexcept {
        return device.vendor.starts_with("Mesa") ||
               context.version_string.find("Mesa") != std::string::npos;
    }
    [[nodiscard]] bool wine() const noexcept {
        return device.extensions.find("WGL_WINE_") != std::string::npos;
    }
    [[nodiscard]] bool angle() const noexcept {
        return device.version.find("ANGLE") != std::string::npos;
    }
    [[nodiscard]] bool zink() const noexcept { return mesa_driver.starts_with("zink"); }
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
     [](const Identity& driver) {
         return (driver.on(Platform::x11) || driver.on(Backend::wgl)) && driver.mesa_software();
     },
     "Mesa's software renderers measure an X window only at a swap, so the first frame after a "
     "resize would have the old size."},
    {GLPORT_NAMED(draw_to_back_left),
     [](const Identity& driver) { return driver.on(Backend::egl) && driver.mesa(); },
     "On Mesa's EGL pbuffers, glClearBuffer would do nothing to GL_BACK."},
    {GLPORT_NAMED(query_size_after_resize),
     [](const Identity& driver) {
         return driver.on(Backend::egl) && driver.on(Platform::x11) && driver.mesa();
     },
     "Mesa's EGL keeps a frame's size until it is asked for the window's, so a resize inside a "
     "frame would be missed."},
    {GLPORT_NAMED(new_surface_after_resize),
     [](const Identity& driver) { return driver.on(Platform::x11) && driver.angle(); },
     "ANGLE keeps a swapchain image until it is swapped, so a resize inside a frame would be "
     "missed."},
    {GLPORT_NAMED(use_default_visual),
     [](const Identity& driver) { return driver.on(Platform::x11) && driver.angle(); },
     "ANGLE names the first screen's visual for every config, so no window would open on another "
     "screen, or at a depth other than 24."},
    {GLPORT_NAMED(windows_on_default_server_only),
     [](const Identity& driver) { return driver.on(Platform::x11) && driver.angle(); },
     "ANGLE always connects to the X server that DISPLAY names, and would look for another "
     "server's window there."},
    {GLPORT_NAMED(release_before_destroy), [](const Identity& driver) { return driver.angle(); },
     "Destroying a context or a display of ANGLE's would spoil the thread's binding on another "
     "display."},
    {GLPORT_NAMED(swap_interval_after_swap),
     [](const Identity& driver) { return driver.on(Platform::x11) && driver.zink(); },
     "Zink makes a new swapchain for a new swap interval, which would lose the frame that is being "
     "drawn."},
    {GLPORT_NAMED(present_through_copy),
     [](const Identity& driver) {
         if (!driver.on(Platform::wayland))
             return false;
         if (driver.nvidia())
             return or_empty(std::getenv("__NV_DISABLE_EXPLICIT_SYNC")) != "1";
         return driver.zink() || !driver.mesa();
     },
     "A driver with a swapchain would end the connection when a second thread bound a Wayland "
     "window, so frames are drawn offscreen and copied."},
    {GLPORT_NAMED(opaque_by_region),
     [](const Identity& driver) {
         return driver.on(Platform::wayland) && driver.mesa_driver == "swrast";
     },
     "Mesa's software renderers list EGL_EXT_present_opaque and ignore it, so a window with alpha "
     "would be see-through."},
    {GLPORT_NAMED(acquire_before_copy),
     [](const Identity& driver) { return driver.on(Platform::wayland) && driver.zink(); },
     "Zink would crash in the copy of a frame to which nothing was drawn."},
    {GLPORT_NAMED(no_multisampled_windows),
     [](const Identity& driver) {
         return driver.on(Backend::egl) && driver.on(Platform::x11) && driver.zink();
     },
     "Through EGL on X11, Zink would show nothing of what is drawn to a multisampled window."},
    {GLPORT_NAMED(add_argb_formats),
     [](const Identity& driver) {
         return driver.on(Backend::egl) && driver.on(Platform::x11) && driver.mesa() &&
                !has_word(driver.device.extensions.c_str(), "EGL_EXT_config_select_group");
     },
     "Older versions of Mesa's EGL draw to windows with alpha but name no config for them, so no "
     "format would be transparent."},
    {GLPORT_NAMED(try_gles_before_declaring),
     [](const Identity& driver) { return !driver.on(Backend::wgl) && driver.mesa(); },
     "Mesa lists versions of OpenGL ES that it was built without, and asking for one would seem a "
     "lack of memory."},
    {GLPORT_NAMED(try_multisampled_pbuffers),
     [](const Identity& driver) { return driver.on(Platform::headless) && driver.mesa(); },
     "With no display, Mesa 25 and 26 list multisampled formats on which nothing can be drawn in "
     "software."},
    {GLPORT_NAMED(share_through_spare_context),
     [](const Identity& driver) { return driver.on(Backend::wgl) && !driver.mesa(); },
     "Windows drivers other than Mesa would refuse to share with a context that is current on "
     "another thread."},
    {GLPORT_NAMED(retry_failed_bind),
     [](const Identity& driver) { return driver.on(Backend::wgl) && driver.nvidia(); },
     "NVIDIA's Windows driver would now and then fail a bind that meets another thread's."},
    {GLPORT_NAMED(pbuffers_on_owner_thread),
     [](const Identity& driver) { return driver.on(Backend::wgl); },
     "In Mesa's Windows driver, which goes by many vendors' names, a pbuffer is a hidden window. "
     "It "
     "would end with the thread that made it, and no other thread could destroy it."},
    {GLPORT_NAMED(plain_bind_before_read_bind),
     [](const Identity& driver) { return driver.on(Backend::wgl) && !driver.wine(); },
     "Mesa's wglMakeContextCurrentARB does not tell opengl32.dll, so GL 1.1 calls would miss the "
     "context unless wglMakeCurrent came first."},
    {GLPORT_NAMED(swap_interval_at_each_swap),
     [](const Identity& driver) { return driver.on(Backend::wgl); },
     "Some Windows drivers keep a swap interval for each context, so a window would lose its own."},
    {GLPORT_NAMED(no_single_buffered_rgba8_pbuffers),
     [](const Identity& driver) { return driver.wine() && driver.mesa(); },
     "Mesa's software renderer copies such a pbuffer to the X server with the wrong depth, and "
     "Wine "
     "would end the process on the X error."},
};
#undef GLPORT_NAMED

} // namespace

Workarounds::Workarounds(const DeviceInfo& device, const ContextInfo& context,
                         std::string_view mesa_driver) {
    for (const Entry& entry : entries)
        if (entry.applies({device, context, mesa_driver}))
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
