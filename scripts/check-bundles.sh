#!/usr/bin/env bash
# usage: check-bundles.sh [TOOLCHAIN...]
#
# Bundles every command line in samples/*/args, builds it, and judges it on its samples.
# The toolchains (default: all, skipping those that are not installed):
#   plain 2018 2021 2024   the current rustc -O, with no edition and with each; 2021 denies warnings
#   1.63 1.63-2021         $OLD_RUSTC (default: /usr/bin/rustc), with no edition and with 2021
#   i686 windows           $OLD_RUSTC for 32-bit Linux, and for Windows under wine
# A toolchain that is named here but not installed is a failure.
set -u
# shellcheck source=scripts/judge.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/judge.sh"

old_rustc=${OLD_RUSTC:-/usr/bin/rustc}
export WINEDEBUG=-all

# Sets $compile to the compiler's command line and $launch to the program's.
choose_toolchain() {
    launch=("$work/main.exe")
    case $1 in
        plain) compile=(rustc) ;;
        2018 | 2024) compile=(rustc --edition "$1") ;;
        2021) compile=(rustc --edition 2021 -D warnings) ;;
        1.63) compile=("$old_rustc") ;;
        1.63-2021) compile=("$old_rustc" --edition 2021) ;;
        i686) compile=("$old_rustc" --target i686-unknown-linux-gnu) ;;
        windows) compile=("$old_rustc" --target x86_64-pc-windows-gnu) launch=(wine "$work/main.exe") ;;
        -h | --help) print_help ;;
        *) misuse "unknown toolchain $1; see --help" ;;
    esac
}

build() {
    "${compile[@]}" -O -o "$work/main.exe" "$work/main.rs" >"$work/log" 2>&1
}

is_installed() {
    case $1 in
        1.63*) "$old_rustc" --version 2>/dev/null | grep -q ' 1\.63\.' || return 1 ;;
    esac
    echo 'fn main() {}' >"$work/main.rs"
    build && "${launch[@]}" >/dev/null 2>&1
}

# check FOLDER ARGUMENTS...
check() {
    local folder=$1 input
    shift
    "$fixedset" bundle "$@" >"$work/main.rs" 2>"$work/log" && build || return 1
    for input in "$folder"/*.in; do
        judge "${input#"$root"/}" "$input" "${input%.in}.out" "${launch[@]}" >"$work/log" || return 1
    done
}

named=$#
[ $# -gt 0 ] || set -- plain 2018 2021 2024 1.63 1.63-2021 i686 windows
for toolchain in "$@"; do choose_toolchain "$toolchain"; done
find_fixedset
time_limit=30 passed=0 failed=0 skipped=0
for toolchain in "$@"; do
    choose_toolchain "$toolchain"
    if ! is_installed "$toolchain"; then
        echo "SKIP $toolchain: '${compile[*]}' cannot build and run a program here"
        if [ "$named" -gt 0 ]; then failed=$((failed + 1)); else skipped=$((skipped + 1)); fi
        continue
    fi
    for args in "$root"/samples/*/args; do
        while read -r -a words <&3; do
            if check "${args%/args}" "${words[@]}" </dev/null; then
                echo "ok   $toolchain: ${words[*]}"
                passed=$((passed + 1))
            else
                echo "FAIL $toolchain: ${words[*]}"
                head -n 30 "$work/log"
                failed=$((failed + 1))
            fi
        done 3<"$args"
    done
done
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
