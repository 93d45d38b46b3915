# shellcheck shell=bash disable=SC2034
# Debian 13 in a chroot: Mesa 25.0's llvmpipe, Weston 14, Wine 10, SDL 2.32 and SDL 3.2.
stack_debian=trixie
stack_renderer='^llvmpipe .* Mesa 25\.0'

set_up_stack() {
    need_packages drivers runtime sdl3
    [[ $1 != wgl ]] || need_packages wine-runtime
}
