# shellcheck shell=bash disable=SC2154
# The steps of scripts/test-package, which sets root, work, prefix and build.

consumer=$work/consumer

fail() {
    echo "package: FAILED: $*" >&2
    exit 1
}

# quietly COMMAND...: keeps the output in $work/log, and shows it only on failure.
quietly() {
    [[ ! ${VERBOSE:-} ]] || echo "[$SECONDS s] $*" >&2
    "$@" >"$work/log" 2>&1 || {
        tail -n 60 "$work/log" >&2
        fail "$*"
    }
}

# expect_output START TARGET COMMAND...: the command succeeds there, and a line starts with START.
expect_output() {
    quietly "$root/scripts/run-on" "${@:2}"
    grep -q "^$1" "$work/log" || fail "expected '$1' from ${*:3}, not: $(<"$work/log")"
}

# A repository of the working tree as it is now, committed or not, and a copy of the consumer.
snapshot_checkout() {
    mkdir "$work/source"
    cp -r "$root"/{CMakeLists.txt,LICENSE,cmake,include,src,tools,samples,tests} "$work/source"
    git -C "$work/source" init -q -b main
    git -C "$work/source" add .
    git -C "$work/source" -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false \
        commit -q --no-verify -m Snapshot
    cp -r "$root/tests/package/consumer" "$consumer"
}

# hide_headers PATTERN...: sets `hidden` to CMake options under which /usr/include lacks these.
hide_headers() {
    local sysroot=$work/$scenario-sysroot pattern
    mkdir -p "$sysroot/usr/include"
    ln -s /usr/include/* "$sysroot/usr/include"
    rm "$sysroot/usr/include/GL"
    cp -rs /usr/include/GL "$sysroot/usr/include"
    for pattern in "$@"; do
        # shellcheck disable=SC2086 # The pattern is a glob.
        rm "$sysroot"/usr/include/$pattern
    done
    # shellcheck disable=SC2034
    hidden=(-DCMAKE_{C,CXX}_FLAGS="-isysroot $sysroot" -DCMAKE_FIND_ROOT_PATH="$sysroot"
        -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY)
}

# configure SOURCE BUILD OPTION...: a launcher in the environment would also serve CMake's own
# probes, and give them the include paths of an earlier run.
configure() {
    local cache
    cache=$(command -v ccache || true)
    quietly env -u CMAKE_C_COMPILER_LAUNCHER -u CMAKE_CXX_COMPILER_LAUNCHER \
        cmake -S "$1" -B "$2" -DCMAKE_{C,CXX}_COMPILER_LAUNCHER="$cache" "${@:3}"
}

# The work folder's name changes with each run, and ccache must not mind.
build_with_cache() {
    CCACHE_BASEDIR=$work quietly cmake --build "$1" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
}

install_and_move() {
    quietly cmake --install "$1" --prefix "$work/first-prefix"
    mv "$work/first-prefix" "$prefix"
    libdir=$(dirname "$(find "$prefix" -name pkgconfig)")
    if grep -rlI -e "$root" -e "$work" "$prefix"; then
        fail "these installed files name a folder of this machine"
    fi
}

# build_consumer WAY OPTION...
build_consumer() {
    configure "$consumer" "$build" -DVIA="$1" "${@:2}"
    build_with_cache "$build"
}

# run_parts TARGET FOLDER
run_parts() {
    quietly "$root/scripts/run-on" "$1" "$2/use_sdl"
    quietly "$root/scripts/run-on" "$1" "$2/use_win32"
}

# use_pkg_config TARGET [sdl] [win32]: builds and runs the consumers with no CMake.
use_pkg_config() {
    local part flags compile
    for part in core "${@:2}"; do
        compile=(c++ -std=c++17 "$consumer/$part.cpp")
        [[ $part != win32 ]] || compile=(cc "$consumer/win32.c")
        part=glport-$part
        PKG_CONFIG_PATH=$libdir/pkgconfig quietly pkg-config --cflags --libs "${part%-core}"
        read -r -a flags <"$work/log"
        quietly "${compile[@]}" "${flags[@]}" -Wl,-rpath,"$libdir" -o "$work/$part"
        quietly "$root/scripts/run-on" "$1" "$work/$part"
    done
}

# Each cpp block of the README is a whole program.
write_readme_examples() {
    awk -v folder="$consumer" '/^```/ { file = /^```cpp/ ? folder "/readme" ++count ".cpp" : ""; next }
        file { print > file }' "$root/README.md"
    [[ -s $consumer/readme1.cpp ]] || fail "README.md has no cpp block"
}
