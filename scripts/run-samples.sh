#!/usr/bin/env bash
# usage: run-samples.sh [SOURCE | --command CMD] [--time-limit SECONDS] [DIR...]
#
# Runs "fixedset test" on each DIR (default: samples/), without its figures for memory.
# Your own solution is not asked samples/*-unusual, unless you name those folders.
# "fixedset test --help" has the layouts and all the options.
set -u
# shellcheck source=scripts/common.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

offer_help "$@"
find_fixedset
exec "$fixedset" test --checkout "$root" "$@"
