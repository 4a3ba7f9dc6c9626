"""The benchmark's command line; bench.sh describes it."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

import budgets
import chart
import library
import race
import scale
from measure import print_header, print_row

SUITES = ("race", "bundle", "short", "release", "scale", "unoptimised", "judge", "library", "maps")


def main() -> bool:
    binary, cache = sys.argv[1], Path(sys.argv[2])
    parser = argparse.ArgumentParser(prog="bench.sh")
    parser.add_argument("--chart", type=Path)
    parser.add_argument("words", nargs="*")
    options = parser.parse_intermixed_args(sys.argv[3:])
    suite = options.words.pop(0) if options.words and options.words[0] in SUITES else "race"
    if suite == "release" and not options.words:
        parser.error("release takes the path of an earlier fixedset")
    release = options.words.pop(0) if suite == "release" else ""
    prefixes = tuple(options.words or [""])
    tasks = {task.replace(" --format ", "-"): task for task in scale.tasks(binary)}
    names = list(tasks) if suite == "scale" else [row.name for row in race.ROWS]
    if suite != "library" and not any(name.startswith(prefixes) for name in names):
        parser.error(f"no such row; choose from {', '.join(names)}")
    if options.chart and suite != "race":
        parser.error("--chart applies only to the race")

    cache.mkdir(parents=True, exist_ok=True)
    rows = [row for row in race.ROWS if row.name.startswith(prefixes)]
    match suite:
        case "bundle" | "short":
            return race.bundles(rows, binary, cache, os.environ.get("BUNDLE_RUSTC", "rustc"), suite == "short")
        case "release":
            return race.against_release(rows, binary, cache, release)
        case "scale":
            return scale.check([task for name, task in tasks.items() if name.startswith(prefixes)], binary, cache)
        case "unoptimised":
            return budgets.unoptimised(binary, cache)
        case "judge":
            return budgets.judging(binary)
        case "library":
            return library.check(binary, cache, prefixes)
        case "maps":
            return library.check(binary, cache, ("words",))
    all_hold, ratios = race.against_rivals(rows, binary, cache)
    headlines = chart.headlines(ratios)
    print()
    print_header("task", "times as fast as Boost", "as leaderboard code")
    for task, leaderboard, boost in headlines:
        print_row(task, f"{boost:.1f}", f"{leaderboard:.1f}" if leaderboard else "")
    if options.chart:
        options.chart.write_text(chart.svg(headlines), encoding="utf-8")
    return all_hold


if __name__ == "__main__":
    try:
        sys.exit(0 if main() else 1)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"bench.sh: {error}; --help lists what it needs")
