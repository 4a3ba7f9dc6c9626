# shellcheck shell=bash
# Judging code that the other scripts source. It needs only bash 3.2 and POSIX tools.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d "${TMPDIR:-/tmp}/fixedset.XXXXXX") || exit 2
time_limit=5
running=''
trap 'stop_running; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP

misuse() {
    echo "${0##*/}: $1" >&2
    exit 2
}

# Prints the comment at the top of the running script.
print_help() {
    sed -n '2,/^[^#]/s/^# \{0,1\}//p' "$0"
    exit 0
}

# Sets $option and $value from "--name value" or "--name=value", and $taken to 2 or 1.
# shellcheck disable=SC2034
split_option() {
    case $1 in
        *=*) option=${1%%=*} value=${1#*=} taken=1 ;;
        *) option=$1 value=${2-} taken=2 ;;
    esac
    [ -n "$value" ] || misuse "$option needs a value"
}

set_time_limit() {
    case $1 in
        *[!0-9.]* | *.*.*) ;;
        *[1-9]*) time_limit=$1 && return ;;
    esac
    misuse "--time-limit takes a positive number of seconds, not '$1'"
}

# Sets $fixedset to the program: $FIXEDSET if that is set, otherwise a fresh release build.
find_fixedset() {
    fixedset=${FIXEDSET-}
    [ -z "$fixedset" ] || return 0
    cargo build --release --manifest-path "$root/Cargo.toml" --message-format=json-render-diagnostics \
        >"$work/build" 2>"$work/errors" || {
        cat "$work/errors" >&2
        misuse "cannot build fixedset; set FIXEDSET to use an installed one"
    }
    fixedset=$(sed -n 's/.*"executable":"\([^"]*\)".*/\1/p' "$work/build")
}

stop_running() {
    local group
    for group in $running; do kill -KILL -- "-$group" 2>/dev/null; done
    running=''
}

# Runs a command on an input. It gets a process group, so that the time limit reaches its children.
run_limited() {
    local input=$1 program status
    shift
    set -m
    # The cap of 1 GiB keeps a program that prints forever from filling the disk.
    (
        ulimit -f 1048576
        exec "$@"
    ) <"$input" >"$work/output" 2>"$work/errors" &
    program=$!
    (sleep "$time_limit" && : >"$work/late" && kill -KILL -- "-$program") </dev/null >/dev/null 2>&1 &
    running="$program $!"
    disown "$!"
    set +m
    wait "$program"
    status=$?
    stop_running
    return "$status"
}

# Prints a file with LF line ends and no blanks before them.
normalised() {
    LC_ALL=C tr '\000' '?' <"$1" | LC_ALL=C awk '{
        sub(/\r$/, "")
        count = split($0, lines, "\r")
        for (i = 1; i <= count || i == 1; i++) { line = lines[i]; sub(/[ \t]+$/, "", line); print line }
    }'
}

# Prints how the output differs from the expected file, or nothing if it does not.
differences() {
    cmp -s "$1" "$work/output" && return
    normalised "$1" >"$work/expected"
    normalised "$work/output" | EXPECTED="$work/expected" LC_ALL=C awk '
        function show(text, present, from) {
            if (!present) return "the end of the output"
            return (from > 1 ? "..." : "") "\"" substr(text, from, 60) "\"" (length(text) >= from + 60 ? "..." : "")
        }
        function differ(wanted, has_wanted, got, has_got,    same, step) {
            if (count++) return
            for (step = 2 ^ 30; step >= 1; step /= 2)
                if (same + step <= length(got) && substr(wanted, same + 1, step) == substr(got, same + 1, step))
                    same += step
            same = same < 50 ? 1 : same - 20
            first = "line " line ": expected " show(wanted, has_wanted, same) ", got " show(got, has_got, same)
        }
        {
            line++
            present = (getline wanted < ENVIRON["EXPECTED"]) > 0
            if (!present || wanted "" != $0 "") differ(wanted, present, $0, 1)
        }
        END {
            while ((getline wanted < ENVIRON["EXPECTED"]) > 0) { line++; differ(wanted, 1, "", 0) }
            if (count) print first "; " count (count == 1 ? " line differs" : " lines differ")
        }'
}

# judge LABEL INPUT EXPECTED COMMAND...: prints AC, WA, RE or TLE, and succeeds only for AC.
judge() {
    local label=$1 input=$2 expected=$3 TIMEFORMAT=%3R status verdict=AC detail=''
    shift 3
    rm -f "$work/late"
    { time run_limited "$input" "$@" 2>/dev/null; } 2>"$work/time"
    status=$?
    if [ -e "$work/late" ]; then
        verdict=TLE detail="stopped after $time_limit s"
    elif [ "$status" -ne 0 ]; then
        # Python, C++ and Rust all name the cause near the end.
        verdict=RE detail=$(echo "exit code $status" && LC_ALL=C grep -a . "$work/errors" | tail -n 3 | cut -b 1-200)
    else
        detail=$(differences "$expected") || detail='the outputs could not be compared'
        [ -z "$detail" ] || verdict=WA
    fi
    printf '%-3s %7ss  %s\n' "$verdict" "$(tail -n 1 "$work/time")" "$label"
    [ -z "$detail" ] || printf '%s\n' "$detail" | LC_ALL=C sed 's/^/    /'
    [ "$verdict" = AC ]
}
