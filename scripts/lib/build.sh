# shellcheck shell=bash
# What the commands in scripts/ share. Sourcing it moves to the root of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
# shellcheck source=scripts/lib/packages.sh
source scripts/lib/packages.sh

# use_ccache: has new builds compile through ccache, if it is installed and no launcher is chosen.
use_ccache() {
    command -v ccache >/dev/null || return 0
    export CMAKE_C_COMPILER_LAUNCHER=${CMAKE_C_COMPILER_LAUNCHER-ccache}
    export CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER-ccache}
    export CCACHE_BASEDIR=${CCACHE_BASEDIR-$PWD}
}

# run_logged LOG COMMAND...: adds the output to the log, and shows its end if the command fails.
run_logged() {
    "${@:2}" >>"$1" 2>&1 || {
        tail -n 80 "$1" >&2
        return 1
    }
}

# build_preset PRESET [TARGET...]: configures and builds, and is quiet unless that fails.
build_preset() {
    local preset=$1 log=build/$1.log
    shift
    mkdir -p build
    echo "Building the $preset preset (log: $log)" >&2
    : >"$log"
    use_ccache
    run_logged "$log" cmake --preset "$preset" &&
        run_logged "$log" cmake --build --preset "$preset" --parallel "$(nproc)" ${1:+--target} "$@"
}
