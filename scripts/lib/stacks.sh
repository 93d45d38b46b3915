# shellcheck shell=bash disable=SC2034
# A stack is a driver with the servers and libraries around it. Each is a file in scripts/stacks,
# which docs/testing.md explains.

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
stacks_dir=$(realpath -m "${GLPORT_STACKS_DIR:-$checkout/build/stacks}")
# shellcheck source=scripts/lib/packages.sh
source "$checkout/scripts/lib/packages.sh"

# The status with which a script ends when its stack has left the archive that it came from.
status_stack_gone=69

stack_names() {
    local file
    echo system
    for file in "$checkout"/scripts/stacks/*.sh; do
        [[ $file == */system.sh ]] || basename "$file" .sh
    done
}

# load_stack NAME: reads the stack's file, over these defaults.
load_stack() {
    stack=$1
    stack_dir=$stacks_dir/$stack
    stack_targets=(wgl glx egl-x11 egl-wayland egl-headless)
    stack_renderer=.
    stack_api=gl
    stack_debian=
    stack_environment=()
    stack_has_own_driver=yes
    # shellcheck disable=SC2317 # Called by run-on.
    set_up_stack() { :; }
    if [[ $stack == */* || ! -f $checkout/scripts/stacks/$stack.sh ]]; then
        echo "There is no stack '$stack'. The stacks are: $(stack_names | xargs)" >&2
        exit 2
    fi
    # shellcheck source=/dev/null
    source "$checkout/scripts/stacks/$stack.sh"
}

# cannot_have_stack WHY_AND_CURE [STATUS]
cannot_have_stack() {
    echo "'$stack' cannot be set up. $1" >&2
    exit "${2:-1}"
}

# install_once FOLDER COMMAND...: runs the command that fills the folder, unless it once succeeded.
# What an interrupted attempt left is removed first, and other runs wait their turn.
install_once() {
    local folder=$1 lock
    shift
    [[ ! -e $folder/.installed ]] || return 0
    mkdir -p "$stacks_dir"
    exec {lock}>"$folder.lock"
    flock "$lock"
    if [[ ! -e $folder/.installed ]]; then
        rm -rf --one-file-system "$folder"
        "$@"
        touch "$folder/.installed"
    fi
    exec {lock}>&-
}

# install_from_conda FILE ARGUMENT...: makes the stack's folder a conda prefix, which must then hold
# the file. The arguments go to `micromamba create`.
install_from_conda() {
    local file=$stack_dir/$1
    shift
    command -v micromamba >/dev/null ||
        cannot_have_stack "It needs micromamba on PATH: see https://mamba.readthedocs.io."
    echo "Installing from conda-forge in $stack_dir: $*" >&2
    if ! micromamba create --yes --quiet --prefix "$stack_dir" --override-channels \
        --channel conda-forge "$@" >&2 || [[ ! -e $file ]]; then
        cannot_have_stack "micromamba did not install $file. Check that it reaches conda-forge."
    fi
}

# enter_stack COMMAND...: as enter_debian, if the stack has a Debian of its own.
enter_stack() {
    [[ -z $stack_debian ]] || enter_debian "$stack_debian" "$@"
}

# enter_debian SUITE[-ARCHITECTURE] COMMAND...: unless we are inside that Debian, replaces this
# process with the command, run inside.
enter_debian() {
    local debian=$1 folder=$stacks_dir/$1
    shift
    [[ ${GLPORT_INSIDE_DEBIAN:-} != "$debian" ]] || return 0
    ((EUID == 0)) ||
        cannot_have_stack "It lives in a chroot, which needs root. Run the command with sudo."
    unshare --mount true 2>/dev/null ||
        cannot_have_stack "It needs a mount namespace. In a container, allow CAP_SYS_ADMIN."
    install_once "$folder" install_debian "$debian" "$folder"
    # These name programs and libraries of the host.
    unset CMAKE_C_COMPILER_LAUNCHER CMAKE_CXX_COMPILER_LAUNCHER SDL3_ROOT
    # Its Wine would upgrade the host's prefix.
    GLPORT_INSIDE_DEBIAN=$debian GLPORT_WINEPREFIX=/var/lib/glport/wine \
        exec unshare --mount --propagation private "$checkout/scripts/lib/chroot" "$folder" "$@"
}

# install_debian SUITE[-ARCHITECTURE] FOLDER
install_debian() {
    local folder=$2 options=(--variant=minbase)
    [[ $1 != *-* ]] || options+=(--arch="${1#*-}")
    need_packages debootstrap
    command -v debootstrap >/dev/null || cannot_have_stack "It needs debootstrap on PATH."
    echo "Installing a minimal Debian $1 in $folder (log: $folder.log)" >&2
    debootstrap "${options[@]}" "${1%%-*}" "$folder" ${GLPORT_DEBIAN_MIRROR:+"$GLPORT_DEBIAN_MIRROR"} \
        >"$folder.log" 2>&1 ||
        cannot_have_stack "debootstrap failed: $(tail -n 1 "$folder.log")
GLPORT_DEBIAN_MIRROR names another mirror."
    configure_debian "$folder"
}

# The root reaches the archive as the host does, starts no service, and keeps no manuals.
configure_debian() {
    local folder=$1
    cp /etc/hosts "$folder/etc/hosts"
    if command -v apt-config >/dev/null; then
        apt-config dump | { grep -E '^Acquire::(https?::|Check-)' || true; } \
            >"$folder/etc/apt/apt.conf.d/50host"
    fi
    printf '%s\n' force-unsafe-io 'path-exclude=/usr/share/'{doc,man,locale}'/*' \
        >"$folder/etc/dpkg/dpkg.cfg.d/glport"
    printf '#!/bin/sh\nexit 101\n' >"$folder/usr/sbin/policy-rc.d"
    chmod +x "$folder/usr/sbin/policy-rc.d"
}

# check_renderer TARGET: prints what a program gets on the running servers, and fails if that is not
# the stack's driver.
check_renderer() {
    local platform report renderer
    case $1 in
    wgl | glx) platform=glx ;; # Wine draws through GLX.
    egl-x11) platform=x11_egl ;;
    egl-wayland) platform=wayland ;;
    egl-headless) platform=surfaceless_egl ;;
    esac
    report=$(env "${stack_environment[@]}" wflinfo --platform "$platform" --api "$stack_api" 2>&1) || {
        echo "The stack '$stack' gives no context on $1: $report" >&2
        return 1
    }
    renderer=$(sed -n 's/^OpenGL \(renderer\|version\) string: //p' <<<"$report" | paste -sd ' ')
    echo "Stack $stack on $1: $renderer" >&2
    [[ $renderer =~ $stack_renderer ]] || {
        echo "That is not the stack's renderer, which matches '$stack_renderer'." >&2
        return 1
    }
}
