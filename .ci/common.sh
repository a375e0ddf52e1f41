# shellcheck shell=bash
# What the stages share. A stage runs from the top of the repository, and works in build/ci/STAGE.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

work=$PWD/build/ci/$(basename "$0")
release=build/release
export CMAKE_GENERATOR=Ninja
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
export CTEST_PARALLEL_LEVEL=$CMAKE_BUILD_PARALLEL_LEVEL

fail() {
    echo "$(basename "$0"): $*" >&2
    exit 1
}

# Ends a stage that cannot run on this machine. .ci/run reports it as skipped.
skip() {
    echo "$(basename "$0"): skipped: $*" >&2
    exit 77
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || { echo "$output" && fail "failed: $*"; }
}

# Empties the stage's folder, for a stage that must start from nothing.
start_afresh() {
    rm -rf "$work"
    mkdir -p "$work"
}

# Builds targets with warnings as errors and each folder compiled as one file. Stages that run side
# by side may share FOLDER.
#   build_in FOLDER TARGETS [CMAKE OPTION...]
build_in() {
    local targets
    read -ra targets <<<"$2"
    mkdir -p "$1"
    quietly flock "$1/.lock" cmake -S . -B "$1" -DTSHEG_WERROR=ON -DCMAKE_UNITY_BUILD=ON \
        -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 "${@:3}"
    quietly flock "$1/.lock" cmake --build "$1" --target "${targets[@]}" -- -k 0
}

# Builds targets as users get them, in the folder that tools/run uses.
build_release() {
    tools/setup command
    build_in $release "$*" -DBUILD_TESTING=OFF
}

# Builds targets in the stage's folder, with the given compiler flags alone and assertions on.
#   build_with FLAGS TARGETS [CMAKE OPTION...]
build_with() {
    tools/setup command test
    build_in "$work" "$2" -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="$1" "${@:3}"
}

# Drops CTest's lines for each case that starts or passes.
only_news() { awk '!/^ +Start +[0-9]+: |^ *[0-9]+\/[0-9]+ Test .*(  Passed|\*Skipped) +[0-9.]+ sec$/'; }

run_tests() { ctest --test-dir "$work" --output-on-failure --no-tests=error "$@" | only_news; }

# Runs one of docs/examples, which all print the same.
check_example() { "$@" | diff docs/examples/output.txt - || fail "wrong output from: $*"; }

# Builds and runs the examples against the library under a prefix, by CMake and by pkg-config.
check_consumers() {
    local flags
    rm -rf "$work/examples"
    quietly cmake -S docs/examples -B "$work/examples" -DCMAKE_PREFIX_PATH="$1"
    quietly cmake --build "$work/examples"
    check_example "$work/examples/mask_cpp"
    check_example "$work/examples/mask_c"

    read -ra flags < <(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs tsheg)
    gcc -std=c99 -Wall -Wextra -Wpedantic -Werror docs/examples/mask.c "${flags[@]}" -o "$work/mask"
    check_example env LD_LIBRARY_PATH="$1/lib" "$work/mask"
    echo "The examples build and run against ${1#"$work/"}."
}

# Checks that an installed command masks a comment, a .docx and compressed files, away from the
# checkout. Its paths must be absolute.
#   check_command PROGRAM [ARGUMENT...]
check_command() (
    docx=(python3 "$PWD/tests/package/sample_docx.py")
    mask=("$@" mask -w words.txt)
    masked='*་*འི་འོད།'
    away=$(mktemp -d)
    trap 'rm -rf "$away"' EXIT
    cd "$away"
    echo ཉི་མ >words.txt
    echo ཉི་མའི་འོད། >comment.txt
    [[ $("${mask[@]}" comment.txt) == "$masked" ]] || fail "$* does not mask a comment"

    "${docx[@]}" letter.docx
    "${mask[@]}" letter.docx -o masked.docx
    [[ $("${docx[@]}" --text masked.docx) == "$masked" ]] || fail "$* does not mask a .docx"

    gzip comment.txt
    "${mask[@]}" comment.txt.gz -o masked.txt.zst
    [[ $(od -An -N4 -tx1 masked.txt.zst) == ' 28 b5 2f fd' && $("${mask[@]}" masked.txt.zst) == "$masked" ]] ||
        fail "$* does not mask compressed files"
    echo "The command masks a comment, a .docx, and from gzip to zstd."
)

# Writes each of a page's code blocks in a language to $work/block_N.EXTENSION.
#   extract_blocks PAGE LANGUAGE EXTENSION
extract_blocks() {
    rm -f "$work"/block_*."$3"
    awk -v fence="\`\`\`$2" -v stem="$work/block_" -v extension="$3" '
        /^```/ { file = ($0 == fence) ? stem (++count) "." extension : ""; next }
        file { print > file }
        END { exit !count }' "$1" || fail "$1 has no $2 block"
}
