#!/usr/bin/env bash
# usage: bench.sh [race|bundle|scale] [--chart FILE] [ROW_PREFIX...]
#
#   race     fixedset against tuned C++ (the default); --chart draws the ratios as SVG
#   bundle   each bundle, built with rustc -O, against the installed program
#   scale    each mode at its usual size and at ten times that, on every kind of input
# Needs Python 3.10 and GNU time, and for the race g++ and Boost 1.81
# (Debian: apt-get install python3 time g++ libboost1.81-dev). Exits 1 if a row misses its target.
set -u
# shellcheck source=scripts/common.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

offer_help "$@"
find_fixedset
python3 -B "$root/scripts/bench/main.py" "$fixedset" "$root/target/bench" "$@"
