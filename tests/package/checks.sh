# shellcheck shell=bash disable=SC2154
# What scripts/test-package demands of an installed or embedded glport.

# refuse REASON GREP-ARGUMENT...: fails if grep finds anything in its input.
refuse() {
    if grep "${@:2}" >&2; then
        fail "$1"
    fi
}

check_public_headers() {
    local header
    for header in "$prefix"/include/glport/*.hpp; do
        quietly c++ -std=c++17 -fno-exceptions -fno-rtti -Wall -Wextra -Wpedantic -Wshadow -Wconversion \
            -Werror -fsyntax-only -I"$prefix/include" -include "$header" -xc++ /dev/null \
            -MD -MF "$work/includes"
        refuse "$header includes a platform header" \
            -iE '/(GL|EGL|GLES.|KHR|X11|xcb|SDL.|fmt)/|/wayland-|/windows\.h' "$work/includes"
    done
    [[ ! -e $prefix/include/windows.h ]] || fail "windows.h is on everyone's include path"
    [[ -e $prefix/include/glport-win32/Windows.h ]] || fail "the other spellings of windows.h are missing"
}

# find_package_refuses TEXT OPTION...
find_package_refuses() {
    if cmake "$build" "${@:2}" >"$work/log" 2>&1; then
        fail "find_package accepted ${*:2}"
    fi
    tr -s ' \n' ' ' <"$work/log" | grep -q "$1" || fail "expected '$1' in: $(<"$work/log")"
}

check_find_package_refusals() {
    find_package_refuses 'no component .vulkan' -DPARTS=vulkan
    find_package_refuses 'needs SDL2' -DPARTS=sdl -DCMAKE_DISABLE_FIND_PACKAGE_SDL2=ON
    ! has_sdl3 || find_package_refuses 'needs SDL3' -DPARTS=sdl3 -DCMAKE_DISABLE_FIND_PACKAGE_SDL3=ON
    find_package_refuses 'requested version' -DPARTS= -DWANTED_VERSION=99
}

# check_shared_library PART PATTERN: it has its SONAME, and all that it exports matches.
check_shared_library() {
    local name=libglport${1:+-$1}.so
    readelf -d "$libdir/$name" >"$work/dynamic"
    grep -q "SONAME.*\[$name\.[0-9]*\]" "$work/dynamic" || fail "$name has no versioned SONAME"
    nm -DC --defined-only --without-symbol-versions "$libdir/$name" |
        awk '$2 != "A"' | cut -d' ' -f3- >"$work/exports"
    [[ -s $work/exports ]] || fail "$name exports nothing"
    refuse "$name exports more than its API" -vE "$2" "$work/exports"
}

check_shared_core() {
    local name
    check_shared_library "" '^glport(::|_[a-z0-9_]+$)'
    # Each exported function's own name must stand in a public header.
    sed -E 's/\[abi:[a-z0-9]*\]//g; s/\(.*//; s/.*:://' "$work/exports" | sort -u >"$work/names"
    while read -r name; do
        grep -qF "$name(" "$prefix"/include/glport/*.h* || fail "libglport.so exports $name"
    done <"$work/names"
    refuse "libglport.so exports internals" -E '^glport::[a-z][a-z0-9_]*::' "$work/exports"
    grep NEEDED "$work/dynamic" >"$work/needed"
    refuse "libglport.so links more than the C and C++ runtimes" \
        -vE '\[(lib(c|m|dl|pthread|stdc\+\+|gcc_s)\.so|ld-linux)' "$work/needed"
}

check_nothing_leaks() {
    ctest --test-dir "$build" -N | grep -x 'Total Tests: 0' >/dev/null || fail "glport added tests to its parent"
    grep '"file":' "$build/compile_commands.json" >"$work/sources"
    refuse "glport builds more than its libraries" -E 'glport-src/(tests|samples|tools|bench)/' "$work/sources"
    grep '"command":.*/use_' "$build/compile_commands.json" >"$work/commands"
    refuse "glport's flags reach its parent" \
        -E -- ' -(W|O|fvisibility|fPIC|DFMT|DNOMINMAX|DNDEBUG|DGLPORT_[A-Z_]*BUILDING|std=[a-z]*\+\+2)|glport-src/src' "$work/commands"
    refuse "windows.h reaches those who did not ask for it" -E 'glport-win32.*/use_(glport|sdl)' "$work/commands"
    quietly cmake --install "$build" --prefix "$work/parent-prefix"
    [[ ! -e $work/parent-prefix ]] || fail "glport installs itself with its parent"
}
