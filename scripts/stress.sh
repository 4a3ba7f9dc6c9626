#!/usr/bin/env bash
# usage: stress.sh [--rounds N] [--time-limit SECONDS] 'COMMAND' [MODE] [OPTIONS]
#
# Runs COMMAND against fixedset on generated tests of every kind, smallest first, up to the
# judge's maximum. Saves the first failure under ./stress-failures/ and exits 1.
#   --rounds N              tests of each kind at each size (default: 3)
#   --time-limit SECONDS    for each test (default: 5)
#   --format NAME           the judge's wording, as for fixedset; so are --probe and --hash
#   --kind NAME             only this kind, even one beyond the judge's constraints
#   --size N                the largest size
#   --seed N                the first seed (default: 1)
set -u
# shellcheck source=scripts/judge.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/judge.sh"

whole_number() {
    case $value in
        *[!0-9]* | 0?* | ???????????????????*) misuse "$option takes a whole number below 10^18, not '$value'" ;;
    esac
    [ "$value" -ge "$1" ] || misuse "$option must be at least $1"
}

rounds=3 seed=1 kinds='' largest='' words=() format='' table=()
while [ $# -gt 0 ]; do
    case $1 in
        -h | --help) print_help ;;
        -*) split_option "$@" ;;
        *) option='' value=$1 taken=1 ;;
    esac
    case $option in
        '') words+=("$value") ;;
        --rounds) whole_number 1 && rounds=$value ;;
        --time-limit) set_time_limit "$value" ;;
        --seed) whole_number 0 && seed=$value ;;
        --size) whole_number 1 && largest=$value ;;
        --kind) kinds=$value ;;
        --format) format=$value ;;
        --probe | --hash) table+=("$option" "$value") ;;
        *) misuse "unknown option $option; see --help" ;;
    esac
    shift "$taken"
done
case ${#words[@]} in
    1 | 2) command=${words[0]} mode=${words[1]-fixed-set} ;;
    *) misuse "give one quoted COMMAND and at most one MODE; see --help" ;;
esac
case $mode in *[./]*) misuse "$mode is not a mode; quote the whole command, as in '$command $mode'" ;; esac
task=("$mode")
[ -z "$format" ] || task+=(--format "$format")
solver=("${task[@]}" ${table[@]+"${table[@]}"})

find_fixedset
"$fixedset" gen "${task[@]}" --list >"$work/kinds" || exit 2
kinds=${kinds:-$(cut -d ' ' -f 1 "$work/kinds")}
largest=${largest:-$(sed -n '1s/.* //p' "$work/kinds")}
# A size past the limit should be refused now, not after all the smaller ones have run.
"$fixedset" gen "${task[@]}" --size "$largest" 2>"$work/errors" | :
[ "${PIPESTATUS[0]}" -ne 2 ] || misuse "$(cat "$work/errors")"

save_failure() {
    local name=$mode${format:+-$format}-$1
    local folder=stress-failures/$name
    mkdir -p "$folder" && cp "$work/case.in" "$work/case.out" "$folder/" && echo "${solver[*]}" >"$folder/args" &&
        echo "Saved the case in $folder; run-samples.sh --command replays it"
    echo "Regenerate it with: fixedset ${generate[*]}"
}

passed=0
for size in 1 2 3 5 10 30 100 300 1000 3000 10000 30000 100000 1000000 10000000 "$largest"; do
    [ "$size" -le "$largest" ] || continue
    for kind in $kinds; do
        for ((round = 0; round < rounds; round++, seed++)); do
            generate=(gen "${task[@]}" --kind "$kind" --size "$size" --seed "$seed")
            { "$fixedset" "${generate[@]}" >"$work/case.in" && "$fixedset" "${solver[@]}" <"$work/case.in" >"$work/case.out"; } \
                2>"$work/errors" || misuse "$(tail -n 1 "$work/errors")"
            if ! judge "$kind, size $size, seed $seed" "$work/case.in" "$work/case.out" bash -c "$command" >"$work/verdict"; then
                cat "$work/verdict"
                ! grep -q '^    exit code 12[67]$' "$work/verdict" || misuse "cannot run '$command'"
                save_failure "$kind-$size-$seed"
                exit 1
            fi
            passed=$((passed + 1))
        done
    done
    echo "size $size: ok"
    [ "$size" -lt "$largest" ] || break
done
echo "$passed passed, 0 failed"
