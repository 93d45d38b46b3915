/// \file
/// Optional features, which depend on the driver.

#pragma once

#include <glport/export.hpp>

#include <vector>

namespace glport {

/// An optional feature. Ask with Device::supports; a request for a missing one is refused by name.
enum class Capability {
    windows,                ///< Window surfaces.
    opengl,                 ///< Desktop GL contexts.
    core_profile,           ///< Profile::core.
    gles2,                  ///< OpenGL ES 2 contexts.
    gles3,                  ///< OpenGL ES 3 contexts.
    debug_context,          ///< ContextOptions::debug.
    forward_compatible,     ///< ContextOptions::forward_compatible.
    no_error,               ///< ContextOptions::no_error.
    robustness,             ///< ContextOptions::robust.
    flush_control,          ///< ReleaseBehavior::none.
    multisample,            ///< Formats with samples.
    srgb,                   ///< sRGB formats.
    float_formats,          ///< Floating-point formats.
    single_buffer,          ///< Formats with no back buffer.
    separate_read,          ///< A read surface other than the draw surface.
    native_surfaceless,     ///< Surfaceless binds need no hidden buffer. They work either way.
    shared_back_buffer,     ///< Threads bound to one surface at once draw into the same buffer.
    swap_interval,          ///< Surface::set_swap_interval.
    adaptive_swap_interval, ///< Negative swap intervals.
    buffer_age,             ///< Surface::buffer_age.
    swap_with_damage,       ///< Surface::swap_with_damage.
    gpu_selection,          ///< list_gpus, DeviceOptions::gpu and DeviceOptions::drm_node.
    transparent_windows,    ///< Formats for NativeWindow::transparent.
    gles1,                  ///< OpenGL ES 1.1 contexts.
    stereo,                 ///< Formats with left and right buffers.
    context_priority,       ///< ContextOptions::priority.
    native_attributes,      ///< NativeAttributes, for contexts and surfaces.
    xcb,                    ///< DeviceOptions::xcb_connection and NativeWindow::xcb.
    color_spaces,           ///< SurfaceOptions::color_space.
};

/// Every capability that this release knows. Any thread.
GLPORT_API std::vector<Capability> all_capabilities();

/// The enumerator's name, such as "buffer_age".
GLPORT_API const char* to_string(Capability capability) noexcept;

} // namespace glport
