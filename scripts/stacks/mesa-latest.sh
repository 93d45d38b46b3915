# shellcheck shell=bash disable=SC2034,SC2154
# The newest llvmpipe on conda-forge, which is built without Wayland and without OpenGL ES.
stack_targets=(glx egl-x11 egl-headless)
stack_renderer='^llvmpipe .* Mesa (2[6-9]|[3-9][0-9])\.'
stack_environment=("LD_LIBRARY_PATH=$stack_dir/lib"
    "__EGL_VENDOR_LIBRARY_DIRS=$stack_dir/share/glvnd/egl_vendor.d")

set_up_stack() {
    install_once "$stack_dir" install_from_conda lib/libEGL_mesa.so.0 mesa-llvmpipe
}
