#!/usr/bin/env bash
# usage: bench.sh [SUITE] [--chart FILE] [ROW_PREFIX...]
#
#   race             fixedset against two rivals in C++, leaderboard code and Boost (the default);
#                    --chart draws one figure for each task as SVG
#   bundle           each tuned bundle, built with rustc -O, against the installed program
#   short            each short file, built with rustc -O, against the Boost rival
#   release PROGRAM  fixedset against an earlier build of it
#   scale            each format at its usual size and at ten times that, on every kind of input
#   unoptimised      Coursera's short files without -O, on every kind of input
#   judge            the time that fixedset test adds to a small case
#   library          the library against code written by hand and the standard library's maps
#   maps             only its rows for maps of words
# Needs Python 3.10 and GNU time, and for the race g++ and Boost 1.81
# (Debian: apt-get install python3 time g++ libboost1.81-dev). Exits 1 if a row misses its target.
set -u
# shellcheck source=scripts/common.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

offer_help "$@"
find_fixedset
python3 -B "$root/scripts/bench/main.py" "$fixedset" "$root/target/bench" "$@"
