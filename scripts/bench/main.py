"""The benchmark's command line; bench.sh describes it."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

import chart
import race
import scale


def main() -> bool:
    binary, cache = sys.argv[1], Path(sys.argv[2])
    parser = argparse.ArgumentParser(prog="bench.sh")
    parser.add_argument("--chart", type=Path)
    parser.add_argument("words", nargs="*")
    options = parser.parse_intermixed_args(sys.argv[3:])
    suite = options.words.pop(0) if options.words[:1] in (["race"], ["bundle"], ["scale"]) else "race"
    prefixes = tuple(options.words or [""])
    rows = [row for row in race.ROWS if row.name.startswith(prefixes)]
    modes = [mode for mode in scale.MODES if mode.name.startswith(prefixes)]
    if not (modes if suite == "scale" else rows):
        names = [mode.name for mode in scale.MODES] if suite == "scale" else [row.name for row in race.ROWS]
        parser.error(f"no such row; choose from {', '.join(names)}")
    if options.chart and suite != "race":
        parser.error("--chart applies only to the race")

    cache.mkdir(parents=True, exist_ok=True)
    if suite == "scale":
        return scale.check(modes, binary, cache)
    if suite == "bundle":
        return race.bundles_against_binary(rows, binary, cache, os.environ.get("BUNDLE_RUSTC", "rustc"))
    all_hold, ratios = race.against_rivals(rows, binary, cache)
    if options.chart:
        options.chart.write_text(chart.svg(ratios), encoding="utf-8")
    return all_hold


if __name__ == "__main__":
    try:
        sys.exit(0 if main() else 1)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"bench.sh: {error}; --help lists what it needs")
