#!/usr/bin/env bash
# usage: stress.sh [--rounds N] [--time-limit SECONDS] SOURCE|'COMMAND' [MODE] [OPTIONS]
#
# Runs "fixedset stress", whose --help has all the options.
set -u
# shellcheck source=scripts/common.sh
. "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

offer_help "$@"
find_fixedset
exec "$fixedset" stress "$@"
