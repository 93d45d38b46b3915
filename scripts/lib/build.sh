# shellcheck shell=bash
# What the commands in scripts/ share. Sourcing it moves to the root of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
# shellcheck source=scripts/lib/packages.sh
source scripts/lib/packages.sh

# build_preset PRESET [TARGET...]: configures and builds, and is quiet unless that fails.
build_preset() {
    local preset=$1 log=build/$1.log
    shift
    mkdir -p build
    echo "Building the $preset preset (log: $log)" >&2
    { cmake --preset "$preset" && cmake --build --preset "$preset" --parallel "$(nproc)" \
        ${1:+--target} "$@"; } >"$log" 2>&1 || {
        tail -n 80 "$log" >&2
        return 1
    }
}
