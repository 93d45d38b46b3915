#include "wgl/extensions.hpp"

#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "wgl/binding.hpp"

#include <set>

namespace glport::win32 {
namespace {

struct Extension {
    const char* name;
    std::optional<Capability> needs;
};

constexpr Extension extensions[] = {
    {"WGL_ARB_context_flush_control", Capability::flush_control},
    {"WGL_ARB_create_context"},
    {"WGL_ARB_create_context_no_error", Capability::no_error},
    {"WGL_ARB_create_context_profile", Capability::core_profile},
    {"WGL_ARB_create_context_robustness", Capability::robustness},
    {"WGL_ARB_extensions_string"},
    {"WGL_ARB_framebuffer_sRGB", Capability::srgb},
    {"WGL_ARB_make_current_read", Capability::separate_read},
    {"WGL_ARB_multisample", Capability::multisample},
    {"WGL_ARB_pbuffer"},
    {"WGL_ARB_pixel_format"},
    {"WGL_ARB_pixel_format_float", Capability::float_formats},
    {"WGL_ARB_render_texture"},
    {"WGL_EXT_create_context_es2_profile", Capability::gles2},
    {"WGL_EXT_create_context_es_profile", Capability::gles2},
    {"WGL_EXT_extensions_string"},
    {"WGL_EXT_framebuffer_sRGB", Capability::srgb},
    {"WGL_EXT_swap_control"},
    {"WGL_EXT_swap_control_tear", Capability::adaptive_swap_interval},
};

/// Programs keep the pointer.
struct ExtensionStrings {
    std::mutex mutex;
    std::set<std::string> given_out;
};

const char* extension_string(const Device& device) {
    std::string list;
    // Programs search for the name with its space.
    for (const Extension& extension : extensions)
        if (!extension.needs || device.supports(*extension.needs))
            list.append(extension.name).append(" ");
    auto& strings = immortal<ExtensionStrings>();
    const std::lock_guard lock(strings.mutex);
    return strings.given_out.insert(std::move(list)).first->c_str();
}

const char* wglGetExtensionsStringARB(HDC dc) {
    return guarded([&]() -> const char* {
        const Binding* const binding = current_binding();
        if (binding && binding->draw_dc == dc)
            return extension_string(*binding->draw->format->device);
        const Formats* const formats = formats_of(dc);
        return formats ? extension_string(*formats->front().device) : nullptr;
    });
}

const char* wglGetExtensionsStringEXT() {
    return wglGetExtensionsStringARB(wglGetCurrentDC());
}

} // namespace

PROC extension_function(const Device& device, std::string_view name) noexcept {
    const struct {
        NamedFunction function;
        std::optional<Capability> needs;
    } functions[] = {
        {{"wglBindTexImageARB", wglBindTexImageARB}},
        {{"wglChoosePixelFormatARB", wglChoosePixelFormatARB}},
        {{"wglCreateContextAttribsARB", wglCreateContextAttribsARB}},
        {{"wglCreatePbufferARB", wglCreatePbufferARB}},
        {{"wglDestroyPbufferARB", wglDestroyPbufferARB}},
        {{"wglGetCurrentReadDCARB", wglGetCurrentReadDCARB}, Capability::separate_read},
        {{"wglGetExtensionsStringARB", wglGetExtensionsStringARB}},
        {{"wglGetExtensionsStringEXT", wglGetExtensionsStringEXT}},
        {{"wglGetPbufferDCARB", wglGetPbufferDCARB}},
        {{"wglGetPixelFormatAttribfvARB", wglGetPixelFormatAttribfvARB}},
        {{"wglGetPixelFormatAttribivARB", wglGetPixelFormatAttribivARB}},
        {{"wglGetSwapIntervalEXT", wglGetSwapIntervalEXT}},
        {{"wglMakeContextCurrentARB", wglMakeContextCurrentARB}, Capability::separate_read},
        {{"wglQueryPbufferARB", wglQueryPbufferARB}},
        {{"wglReleasePbufferDCARB", wglReleasePbufferDCARB}},
        {{"wglReleaseTexImageARB", wglReleaseTexImageARB}},
        {{"wglSetPbufferAttribARB", wglSetPbufferAttribARB}},
        {{"wglSwapIntervalEXT", wglSwapIntervalEXT}},
    };
    for (const auto& [function, needs] : functions)
        if (function.name == name && (!needs || device.supports(*needs)))
            return function.address;
    return nullptr;
}

} // namespace glport::win32
