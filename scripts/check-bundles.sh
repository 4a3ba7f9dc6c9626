#!/usr/bin/env bash
# usage: check-bundles.sh [--short] [--cover] [TOOLCHAIN...]
#
# Bundles every command line in samples/*/args, builds it, and judges it on its samples.
#   --short   the short files, on the samples that a judge could send
#   --cover   only the bundles that add a source file, and -O only with the first toolchain
# The toolchains (default: all, skipping those that are not installed):
#   plain 2018 2021 2024   the current rustc -O, with no edition and with each; 2021 denies warnings
#   1.63 1.63-2021         $OLD_RUSTC (default: /usr/bin/rustc), with no edition and with 2021
#   i686 windows           $OLD_RUSTC for 32-bit Linux, and for Windows under wine
#   1.36                   for --short: $OLDEST_RUSTC, which is a step older than Coursera's
#   lint                   for --short: rustfmt, and clippy with its check for Rust 1.37
# A toolchain that is named here but not installed is a failure.
set -u
# shellcheck source=scripts/common.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

offer_help "$@"
old_rustc=${OLD_RUSTC:-/usr/bin/rustc}
work=$(mktemp -d "${TMPDIR:-/tmp}/fixedset.XXXXXX") || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP
export WINEDEBUG=-all

# Sets $compile to the compiler's command line and $launch to the program's.
choose_toolchain() {
    launch=$(printf %q "$work/main.exe")
    case $1 in
        plain) compile=(rustc) ;;
        2018 | 2024) compile=(rustc --edition "$1") ;;
        2021) compile=(rustc --edition 2021 -D warnings) ;;
        1.63) compile=("$old_rustc") ;;
        1.63-2021) compile=("$old_rustc" --edition 2021) ;;
        i686) compile=("$old_rustc" --target i686-unknown-linux-gnu) ;;
        windows) compile=("$old_rustc" --target x86_64-pc-windows-gnu) launch="wine $launch" ;;
        1.36) compile=("${OLDEST_RUSTC:-rustc}") ;;
        lint) compile=(lint) ;;
        *) misuse "unknown toolchain $1; see --help" ;;
    esac
}

lint() {
    echo 'msrv = "1.37"' >"$work/clippy.toml"
    rustfmt --check "$work/main.rs" &&
        clippy-driver --edition 2021 -D warnings --emit metadata --out-dir "$work" "$work/main.rs" &&
        CLIPPY_CONF_DIR=$work clippy-driver --edition 2021 -D warnings -D clippy::incompatible_msrv -o "$work/main.exe" "$work/main.rs"
}

build() {
    "${compile[@]}" -C "opt-level=$optimisation" -o "$work/main.exe" "$work/main.rs" >"$work/log" 2>&1
}

is_installed() {
    case $1 in
        1.*) "${compile[0]}" --version 2>/dev/null | grep -qF " ${1%-*}." || return 1 ;;
        # Wine's server must outlast the cases, or the judge would end it with each of them.
        windows) wineserver -p60 >/dev/null 2>&1 ;;
    esac
    echo 'fn main() {}' >"$work/main.rs"
    build && bash -c "$launch" >/dev/null 2>&1
}

# Succeeds if the bundle has a module that no earlier one had; for a short file, a line.
adds_something() {
    local pattern='mod [a-z_0-9]+[{]|solvers::[a-z_:]+::'
    [ -z "$short" ] || pattern='^[^/].*'
    { grep -oE "$pattern" "$work/main.rs" && cat "$work/seen"; } | sort -u >"$work/more"
    ! cmp -s "$work/more" "$work/seen" && mv "$work/more" "$work/seen"
}

short='' cover='' toolchains=()
for argument in "$@"; do
    case $argument in
        --short) short=--short ;;
        --cover) cover=yes ;;
        *) choose_toolchain "$argument" && toolchains+=("$argument") ;;
    esac
done
named=${#toolchains[@]}
[ "$named" -gt 0 ] || toolchains=(plain 2018 2021 2024 1.63 1.63-2021 i686 windows ${short:+1.36 lint})
find_fixedset
optimisation=3 passed=0 failed=0 skipped=0
for toolchain in "${toolchains[@]}"; do
    choose_toolchain "$toolchain"
    if ! is_installed "$toolchain"; then
        echo "SKIP $toolchain: '${compile[*]}' cannot build and run a program here"
        if [ "$named" -gt 0 ]; then failed=$((failed + 1)); else skipped=$((skipped + 1)); fi
        continue
    fi
    : >"$work/seen"
    for args in "$root"/samples/*/args; do
        case $short$args in --short*-unusual/args) continue ;; esac
        while read -r -a words <&3; do
            "$fixedset" bundle ${short:+"$short"} "${words[@]}" >"$work/main.rs" 2>"$work/log" || : >"$work/main.rs"
            [ -z "$cover" ] || [ ! -s "$work/main.rs" ] || adds_something || continue
            if build && "$fixedset" test --time-limit 30 --command "$launch" "${args%/args}" >"$work/log"; then
                echo "ok   $toolchain: ${words[*]}"
                passed=$((passed + 1))
            else
                echo "FAIL $toolchain: ${words[*]}"
                head -n 30 "$work/log"
                failed=$((failed + 1))
            fi
        done 3<"$args"
    done
    [ -z "$cover" ] || optimisation=0
done
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
