# shellcheck shell=bash disable=SC2034
# Debian 13's Zink on lavapipe. It presents through a Vulkan swapchain, as drivers of GPUs do, and
# has swap control, buffer age and damage.
stack_debian=trixie
stack_targets=(glx egl-x11 egl-wayland egl-headless)
stack_renderer='^zink .*llvmpipe'
stack_environment=(LIBGL_ALWAYS_SOFTWARE=1 MESA_LOADER_DRIVER_OVERRIDE=zink GALLIUM_DRIVER=zink
    LIBGL_KOPPER_DRI2=1)

set_up_stack() {
    need_packages drivers runtime vulkan
}
