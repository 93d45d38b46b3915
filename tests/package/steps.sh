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
    cp -r "$root"/tests/package/{consumer,c_consumer} "$work"
    cp "$root/tests/guest/one_core.cpp" "$consumer"
    cp "$root/samples/c/clear.c" "$work/c_consumer"
}

# pkg-config also looks in the prefix that CMake takes SDL3 from, but only for SDL3: that prefix
# may hold another SDL2.
sdl3_pc_path=${SDL3_ROOT:+$SDL3_ROOT/lib/pkgconfig}

has_sdl3() {
    PKG_CONFIG_PATH=$sdl3_pc_path pkg-config --exists sdl3
}

# Sets `parts` to the optional libraries that can be built here, and `all_parts` to their option.
find_parts() {
    parts=(sdl win32)
    if has_sdl3; then
        parts+=(sdl3)
    else
        echo "package: SDL3 was not found, so glport::sdl3 is not tested (see SDL3_ROOT)"
    fi
    # shellcheck disable=SC2034
    all_parts=-DPARTS=$(IFS=';' && echo "${parts[*]}")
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
    local part
    for part in "${parts[@]}" one_core; do
        quietly "$root/scripts/run-on" "$1" "$2/use_$part"
    done
}

# run_with_pkg_config TARGET PACKAGES COMPILER ARGUMENT...: builds a program with no CMake, and runs it.
run_with_pkg_config() {
    local flags path=$libdir/pkgconfig
    [[ $2 != *sdl3 ]] || path+=:$sdl3_pc_path
    PKG_CONFIG_PATH=$path quietly pkg-config --cflags --libs "$2"
    read -r -a flags <"$work/log"
    quietly "${@:3}" "${flags[@]}" -Wl,-rpath,"$libdir" -o "$work/program"
    quietly "$root/scripts/run-on" "$1" "$work/program"
}

# use_pkg_config TARGET PART...
use_pkg_config() {
    local part
    run_with_pkg_config "$1" glport c++ -std=c++17 "$consumer/core.cpp"
    for part in "${@:2}"; do
        if [[ $part == win32 ]]; then
            run_with_pkg_config "$1" glport-win32 cc "$consumer/win32.c"
            quietly c++ -std=c++17 -I"$prefix"/include{,/glport-win32} -c "$consumer/one_core.cpp" \
                -o "$work/one_core.o"
            run_with_pkg_config "$1" 'glport glport-win32' c++ "$work/one_core.o"
            run_with_pkg_config "$1" 'glport-win32 glport' c++ "$work/one_core.o"
        else
            run_with_pkg_config "$1" "glport-$part" c++ -std=c++17 "$consumer/$part.cpp"
        fi
    done
}

# use_from_c TARGET: a C program, through CMake and through pkg-config.
use_from_c() {
    configure "$work/c_consumer" "$build-c" -DCMAKE_PREFIX_PATH="$prefix"
    build_with_cache "$build-c"
    quietly "$root/scripts/run-on" "$1" "$build-c/clear"
    run_with_pkg_config "$1" glport cc -std=c99 -Wall -Wextra -Wpedantic -Werror "$work/c_consumer/clear.c"
}

# Each cpp block of the README is a whole program.
write_readme_examples() {
    awk -v folder="$consumer" '/^```/ { file = /^```cpp/ ? folder "/readme" ++count ".cpp" : ""; next }
        file { print > file }' "$root/README.md"
    [[ -s $consumer/readme1.cpp ]] || fail "README.md has no cpp block"
}
