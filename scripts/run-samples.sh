#!/usr/bin/env bash
# usage: run-samples.sh [--command CMD] [--time-limit SECONDS] [DIR...]
#
# Judges every NAME.in against NAME.out at or under each DIR (default: samples/), or one NAME.in.
# Each line of a folder's "args" file is one fixedset command line to try.
#   --command CMD           judge this shell command instead of fixedset
#   --time-limit SECONDS    for each case (default: 5)
# Exits 1 on any failure, on a missing .out and on finding no cases.
set -u
# shellcheck source=scripts/judge.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/judge.sh"

command='' folders=()
while [ $# -gt 0 ]; do
    taken=1
    case $1 in
        -h | --help) print_help ;;
        --command | --command=*) split_option "$@" && command=$value ;;
        --time-limit | --time-limit=*) split_option "$@" && set_time_limit "$value" ;;
        -*) misuse "unknown option $1; choose from --command, --time-limit, --help" ;;
        *.in) folders+=("$1") ;;
        *)
            [ ! -f "$1" ] || misuse "$1 is not a folder or a NAME.in; to judge a program, use --command"
            folders+=("$1")
            ;;
    esac
    shift "$taken"
done
[ ${#folders[@]} -gt 0 ] || folders=("$root/samples")
[ -n "$command" ] || find_fixedset

passed=0 failed=0
count() {
    if "$@"; then passed=$((passed + 1)); else failed=$((failed + 1)); fi
}

refuse() {
    printf 'FAIL %s\n' "$1"
    return 1
}

judge_input() {
    local input=$1 expected=${1%.in}.out label=${1#"$root"/} lines='' line words
    label=${label#./}
    if [ ! -f "$expected" ]; then
        count refuse "$label: missing ${expected##*/}"
    elif [ -n "$command" ]; then
        count judge "$label" "$input" "$expected" bash -c "$command"
    else
        [ ! -f "${input%/*}/args" ] || lines=$(normalised "${input%/*}/args" | grep .)
        while IFS= read -r line; do
            read -r -a words <<<"$line"
            count judge "$label ($line)" "$input" "$expected" "$fixedset" "${words[@]}"
        done <<<"${lines:-fixed-set}"
    fi
}

for folder in "${folders[@]}"; do
    inputs=''
    case $folder in */*) ;; *) folder=./$folder ;; esac
    [ ! -e "$folder" ] || inputs=$(find -L "$folder" -type f -name '*.in' | LC_ALL=C sort)
    if [ -z "$inputs" ]; then
        count refuse "$folder: no cases found (a case is NAME.in and NAME.out in a folder)"
        continue
    fi
    while IFS= read -r input; do judge_input "$input"; done <<<"$inputs"
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
