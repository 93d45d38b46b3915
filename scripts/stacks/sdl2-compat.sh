# shellcheck shell=bash disable=SC2034,SC2154
# The system's driver with sdl2-compat, the SDL2 on top of SDL3 that many distributions ship.
# Its folder also has what a build needs of SDL3.
stack_targets=(glx egl-x11 egl-wayland)
stack_has_own_driver=
stack_environment=("LD_LIBRARY_PATH=$stack_dir/lib")

set_up_stack() {
    # Earlier versions of the package are SDL2 itself. With all its dependencies, conda's libEGL and
    # libX11 would replace the system's.
    install_once "$stack_dir" install_from_conda lib/libSDL2-2.0.so.0 \
        --no-deps 'sdl2>=2.32.50' sdl3 libiconv wayland libffi libxkbcommon
}
