# shellcheck shell=bash
# What the scripts share that build a package with its libraries inside. Each target has a toolchain
# file in tools/package/toolchains, and works in build/static/TARGET.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

# Prints the name of this machine's target, such as linux-x86_64.
this_target() { uname -sm | sed 's/Linux /linux-/; s/Darwin /macos-/; s/aarch64/arm64/'; }

# Makes others who need FOLDER wait until this shell ends. NUMBER is a free file descriptor.
#   lock NUMBER FOLDER
lock() {
    mkdir -p "$2"
    eval "exec $1>\"\$2/.lock\""
    if command -v flock >/dev/null; then flock "$1"; fi
}

# Installs the target's compiler and builds the bundled libraries. Sets `toolchain` and `static`,
# the target's folder, and holds that folder's lock.
prepare_target() {
    toolchain=$root/tools/package/toolchains/$1.cmake
    static=$root/build/static/$1
    if [[ $1 != *-* || ! -f $toolchain ]]; then
        echo "There is no target '$1'. The targets are:" \
            "$(cd "${toolchain%/*}" && echo ./*-*.cmake | sed 's/\.\///g; s/\.cmake//g')" >&2
        exit 2
    fi
    "$root/tools/setup" command
    case $1 in
    linux-*) "$root/tools/python/venv" zig ;;
    windows-*) "$root/tools/setup" windows ;;
    esac
    [[ $1 != linux-arm64 || $1 == "$(this_target)" ]] || "$root/tools/setup" arm64
    (lock 8 "$root/build/static" && "$root/tools/package/bundled/fetch")

    lock 8 "$static"
    [[ -f $static/build_bundled/build.ninja ]] ||
        cmake -S "$root/tools/package/bundled" -B "$static/build_bundled" -G Ninja --log-level=WARNING \
            --toolchain "$toolchain" -DCMAKE_BUILD_TYPE=None -DSOURCES="$root/build/static/sources"
    cmake --build "$static/build_bundled"
    cmake --install "$static/build_bundled" --prefix "$static/bundled" >/dev/null
}
