#pragma once

// Workaround::present_through_copy. A wl_surface takes one swapchain, and EGL lets one thread at a
// time bind its EGLSurface. So no caller binds that: each thread draws offscreen, and its swap
// copies the frame across on the GPU. A subsurface for each thread would save the copy, but a
// client cannot ask for the scale of its parent, nor show it before the parent has a frame.

#include "egl/wayland_window.hpp"

namespace glport::detail::egl {

Result<std::unique_ptr<WindowDrawable>> open_copied_window(Device& device,
                                                           wayland::Connection& connection,
                                                           const WindowRecipe& recipe,
                                                           void* surface, Size size);

} // namespace glport::detail::egl
