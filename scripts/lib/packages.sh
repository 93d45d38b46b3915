# shellcheck shell=bash
# The Debian packages that each job needs, and how to get them.

packages_of() {
    case $1 in
    build)
        echo g++ cmake ninja-build pkg-config libfmt-dev libegl-dev libgl-dev libglx-dev \
            libx11-dev libwayland-dev libstb-dev
        ;;
    drivers) echo libgl1-mesa-dri libglx-mesa0 libegl-mesa0 libgles2 xvfb ;;
    wine) echo g++-mingw-w64-x86-64-posix wine wine64 libosmesa6 ;;
    # With all that CMake needs to configure the tests, whichever of them are then built.
    conformance) echo doctest-dev weston wayland-protocols libxres-dev libxtst-dev ;;
    test)
        echo git libsdl2-dev libimgui-dev libepoxy-dev libglew-dev libgles-dev libglu1-mesa-dev \
            xdotool openbox khronos-api mono-mcs mono-runtime python3
        ;;
    bench) echo libbenchmark-dev libsdl2-dev libglfw3-dev libwaffle-dev valgrind python3 ;;
    lint) echo clang-format clang-tidy shellcheck python3 ;;
    *) return 1 ;;
    esac
}

# need_packages GROUP...: installs what is missing on Debian, and lists it on other systems.
need_packages() {
    local group package wanted=() missing=() as_root=()
    for group in "$@"; do
        read -r -a wanted <<<"${wanted[*]} $(packages_of "$group")"
    done
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. You need your system's equivalents of:"
        echo "  ${wanted[*]}"
        return
    fi >&2
    for package in "${wanted[@]}"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]})) || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2 || echo "apt-get update failed; using the old lists." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
