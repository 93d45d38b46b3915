# shellcheck shell=bash disable=SC2034,SC2154
# The system's driver with sdl2-compat, the SDL2 on top of SDL3 that many distributions ship.
stack_targets=(glx egl-x11 egl-wayland)
stack_has_own_driver=
stack_environment=("LD_LIBRARY_PATH=$stack_dir/lib")

set_up_stack() {
    # Earlier versions of the package are SDL2 itself.
    install_once "$stack_dir" install_from_conda 'sdl2>=2.32.50'
}
