# shellcheck shell=bash
# What the other scripts source. It needs only bash 3.2 and POSIX tools.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)

misuse() {
    echo "${0##*/}: $1" >&2
    exit 2
}

# Prints the comment at the top of the running script, if an argument asks for it.
offer_help() {
    local argument
    for argument in "$@"; do
        case $argument in -h | --help) sed -n '2,/^[^#]/s/^# \{0,1\}//p' "$0" && exit 0 ;; esac
    done
}

# Sets $fixedset to the program: $FIXEDSET if that is set, otherwise a fresh release build.
find_fixedset() {
    local messages
    fixedset=${FIXEDSET-}
    [ -z "$fixedset" ] || return 0
    messages=$(cargo build --quiet --release --manifest-path "$root/Cargo.toml" --message-format=json-render-diagnostics) ||
        misuse "cannot build fixedset; set FIXEDSET to use an installed one"
    fixedset=$(sed -n 's/.*"executable":"\([^"]*\)".*/\1/p' <<<"$messages")
}
