# shellcheck shell=bash disable=SC2034,SC2154
# ANGLE on SwiftShader, from Debian's Chromium: OpenGL ES only, with no libglvnd and no Mesa.
stack_targets=(egl-x11 egl-headless)
stack_renderer='^ANGLE .*SwiftShader'
stack_api=gles2
stack_environment=("LD_LIBRARY_PATH=$stack_dir/lib" ANGLE_DEFAULT_PLATFORM=swiftshader)

# In Chromium 156 the two libraries are stubs.
install_angle() {
    local version
    command -v apt-get >/dev/null || cannot_have_stack "It needs Debian's apt-get."
    need_packages angle
    version=$(apt-cache madison chromium-common | awk '$3 + 0 <= 150 { print $3; exit }')
    [[ $version ]] || cannot_have_stack "The archive has no chromium-common 150 or older. Add one \
from snapshot.debian.org to apt's sources." "$status_stack_gone"
    echo "Unpacking chromium-common $version in $stack_dir" >&2
    mkdir -p "$stack_dir/lib"
    (cd "$stack_dir" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" \
        "chromium-common=$version") ||
        cannot_have_stack "chromium-common $version could not be downloaded. Run apt-get update."
    dpkg-deb --fsys-tarfile "$stack_dir"/*.deb | tar -x -C "$stack_dir/lib" --strip-components=4 \
        --wildcards './usr/lib/chromium/lib*.so*' './usr/lib/chromium/*_icd.json'
    rm "$stack_dir"/*.deb
    ln -s libEGL.so "$stack_dir/lib/libEGL.so.1"
    ln -s libGLESv2.so "$stack_dir/lib/libGLESv2.so.2"
}

set_up_stack() {
    install_once "$stack_dir" install_angle
}
