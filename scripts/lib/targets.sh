# shellcheck shell=bash
# The targets that scripts/conformance and scripts/soak run on. Needs scripts/lib/build.sh.

all_targets=(wgl glx egl-x11 egl-wayland egl-headless)

preset_of() {
    if [[ $1 == wgl ]]; then echo mingw; else echo dev; fi
}

# choose_targets [TARGET...]: sets `targets` to these, or to all, and fails on an unknown one.
choose_targets() {
    local target
    targets=()
    for target in "$@"; do
        if [[ " ${all_targets[*]} " != *" $target "* ]]; then
            echo "There is no target '$target'. The targets are: ${all_targets[*]}" >&2
            return 1
        fi
        [[ " ${targets[*]} " == *" $target "* ]] || targets+=("$target")
    done
    (($#)) || targets=("${all_targets[@]}")
}

# prepare_targets CMAKE_TARGET: installs what `targets` need, and builds this for them.
prepare_targets() {
    local groups=(build drivers conformance)
    [[ " ${targets[*]} " != *" wgl "* ]] || groups+=(wine)
    need_packages "${groups[@]}"
    [[ ${targets[*]} == wgl ]] || build_preset dev "$1"
    [[ ${groups[*]} != *wine ]] || build_preset mingw "$1"
}
