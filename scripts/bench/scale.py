"""Checks that time and memory grow as the algorithms say, on every kind of generated input."""

import subprocess
from pathlib import Path
from typing import NamedTuple

from measure import Run, digest_and_megabytes, duel, print_header, print_row, verdict

# Ten times the input, a logarithm, and a table that has left the cache; quadratic work gives 100.
TIME_GROWTH = 35
# Arrays double, so ten times the entries can take sixteen times the room.
MEMORY_GROWTH = 16
QUERY_MEGABYTES = 0.5


class Mode(NamedTuple):
    name: str
    args: str
    # The line of the input that holds the number of queries, if there is one.
    count_line: int | None


MODES = [
    Mode("fixed-set", "fixed-set", 2),
    Mode("fixed-map", "fixed-map", 100_001),
    Mode("substring-eq", "substring-eq", 1),
    Mode("lcp", "lcp", 1),
    Mode("compare", "compare", 1),
    Mode("find", "find --format cses", None),
    Mode("z-function", "z-function", None),
    Mode("chained", "chained --format phone-book", 0),
    Mode("chained-hash-chains", "chained --format hash-chains", 1),
    Mode("open-addressing", "open-addressing --format library-checker", 0),
    Mode("open-addressing-pat", "open-addressing --format pat", None),
]


def generate(binary: str, mode: Mode, kind: str, size: int, path: Path) -> Run:
    options = ["--kind", kind, "--size", str(size), "--seed", "1", "--output", str(path)]
    subprocess.run([binary, "gen", *mode.args.split(), *options], check=True, stderr=subprocess.DEVNULL)
    return Run([binary, *mode.args.split(), "--seed", "1"], path)


def cost_of_more_queries(usual: Run, count_line: int, path: Path) -> float:
    """The extra megabytes when the same queries come ten times over."""
    *head, count, queries = usual.data.read_bytes().split(b"\n", count_line + 1)
    path.write_bytes(b"\n".join([*head, count + b"0", queries * 10]))
    return digest_and_megabytes(Run(usual.command, path))[1] - digest_and_megabytes(usual)[1]


def check(modes: list[Mode], binary: str, cache: Path) -> bool:
    """Prints the slowest kind of each mode, and any other that falls short."""
    print_header(
        "mode", "slowest kind", "size", "ms", "ms at 10x", "growth", "MB", "MB at 10x", "MB for 10x queries", "verdict"
    )
    all_hold = True
    for mode in modes:
        results = []
        for line in subprocess.check_output([binary, "gen", *mode.args.split(), "--list"], text=True).splitlines():
            kind, size = line.split()
            usual = generate(binary, mode, kind, int(size), cache / "usual.in")
            large = generate(binary, mode, kind, 10 * int(size), cache / "large.in")
            growth, large_ms, usual_ms = duel(large, usual, budget_seconds=1, least_rounds=3)
            megabytes, large_megabytes = digest_and_megabytes(usual)[1], digest_and_megabytes(large)[1]
            extra = None if mode.count_line is None else cost_of_more_queries(usual, mode.count_line, large.data)
            holds = (
                growth <= TIME_GROWTH
                and large_megabytes <= MEMORY_GROWTH * megabytes
                and (extra or 0) <= QUERY_MEGABYTES
            )
            times = f"{usual_ms:.1f}", f"{large_ms:.1f}", f"{growth:.1f}"
            memory = f"{megabytes:.0f}", f"{large_megabytes:.0f}", "no queries" if extra is None else f"{extra:+.1f}"
            results.append((large_ms, holds, (mode.name, kind, size, *times, *memory, verdict(holds))))
            all_hold &= holds
        for rank, (_, holds, cells) in enumerate(sorted(results, reverse=True)):
            if rank == 0 or not holds:
                print_row(*cells)
    return all_hold
