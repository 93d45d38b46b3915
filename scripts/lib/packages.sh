# shellcheck shell=bash
# The Debian packages that each job needs, and how to get them.

packages_of() {
    case $1 in
    build)
        echo g++ cmake ninja-build pkg-config libfmt-dev libegl-dev libgl-dev libglx-dev \
            libx11-dev libxcb1-dev libwayland-dev libstb-dev libfreetype-dev libfontconfig-dev
        ;;
    drivers) echo libgl1-mesa-dri libglx-mesa0 libegl-mesa0 libgles2 xvfb ;;
    renderer) echo waffle-utils ;;
    wine) echo g++-mingw-w64-x86-64-posix "$(packages_of wine-runtime)" ;;
    wine-runtime) echo wine wine64 libosmesa6 ;;
    # All that CMake needs to configure the tests, whichever of them are then built.
    test-headers) echo doctest-dev wayland-protocols libxres-dev libxtst-dev python3 ;;
    conformance) echo "$(packages_of test-headers)" weston xcompmgr ;;
    test)
        echo git libsdl2-dev libimgui-dev libepoxy-dev libglew-dev libgles-dev libglu1-mesa-dev \
            xdotool openbox khronos-api mono-mcs mono-runtime python3 fonts-liberation2 \
            fonts-dejavu-core libglfw3-dev qt6-base-dev qt6-qpa-plugins libgtk-3-dev apitrace xclip \
            x11-utils procps
        ;;
    bench) echo libbenchmark-dev libsdl2-dev libglfw3-dev libwaffle-dev strace valgrind python3 ;;
    docs) echo doxygen python3 ;;
    lint) echo clang-format clang-tidy shellcheck python3 ;;
    # What test programs that were built elsewhere need in a stack's own Debian.
    runtime)
        echo libegl1 libgl1 libopengl0 weston libxres1 libxtst6 libsdl2-2.0-0 libepoxy0 libglew2.2 \
            libglu1-mesa xcompmgr xdotool openbox python3 fonts-liberation2 fonts-dejavu-core
        ;;
    vulkan) echo mesa-vulkan-drivers ;;
    sdl2) echo libsdl2-dev libglu1-mesa-dev ;;
    sdl3) echo libsdl3-dev ;;
    clang-14) echo clang-14 ;;
    clang-19-libc++) echo clang-19 libc++-19-dev libc++abi-19-dev ;;
    ccache) echo ccache ;;
    angle) echo libxnvctrl0 ;;
    debootstrap) echo debootstrap debian-archive-keyring ;;
    *) echo "There is no group of packages '$1'." >&2 && return 1 ;;
    esac
}

# missing_packages PACKAGE...
missing_packages() {
    local package installed
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Package}:${Architecture} \n' "$@" \
        2>/dev/null | grep '^installed ' || true)
    for package in "$@"; do
        [[ $installed == *" $package "* ]] || echo "$package"
    done
}

# need_packages GROUP...: installs what is missing on Debian, and lists it on other systems.
need_packages() {
    local group names wanted=() missing as_root=()
    for group in "$@"; do
        names=$(packages_of "$group") || return
        read -r -a wanted <<<"${wanted[*]} $names"
    done
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. You need your system's equivalents of:"
        echo "  ${wanted[*]}"
        return
    fi >&2
    mapfile -t missing < <(missing_packages "${wanted[@]}")
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get${GLPORT_INSIDE_DEBIAN:+ in the chroot}: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    # apt-get fails at once if another is downloading, so runs take turns on this lock.
    local apt=("${as_root[@]}" flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive
        apt-get -qq -o DPkg::Lock::Timeout=600)
    "${apt[@]}" update >&2 || echo "apt-get update failed; using the old lists." >&2
    "${apt[@]}" install -y --no-install-recommends --no-remove "${missing[@]}" >/dev/null
}
