"""Checks that time and memory grow as the algorithms say, on every kind of generated input."""

import subprocess
from pathlib import Path

from measure import Run, digest_and_megabytes, duel, print_header, print_row, verdict

# Ten times the input, a logarithm, and a table that has left the cache; quadratic work gives 100.
TIME_GROWTH = 35
# Arrays double, so ten times the entries can take sixteen times the room.
MEMORY_GROWTH = 16
QUERY_MEGABYTES = 0.5


# For the tasks whose queries are streamed: the line of the input that holds their number.
# None stands for the line after as many entries as the first line says.
COUNT_LINES: dict[str, int | None] = {
    "fixed-set": 2,
    "fixed-map": None,
    "substring-eq --format ranges": 1,
    "lcp --format ranges": 1,
    "compare --format ranges": 1,
    "chained --format phone-book": 0,
    "chained --format hash-chains": 1,
    "open-addressing --format library-checker": 0,
}


def choices(binary: str, args: str) -> list[str]:
    """The names that a usage error lists."""
    message = subprocess.run([binary, *args.split()], capture_output=True, text=True, check=False).stderr
    return [name for name in message.strip().partition("choose from ")[2].split(", ") if name]


def tasks(binary: str) -> list[str]:
    """Every format of every mode, as the program lists them."""
    formats = {mode: choices(binary, f"{mode} --format ?") for mode in choices(binary, "gen ?")}
    return [f"{mode} --format {name}" if name else mode for mode, names in formats.items() for name in names or [""]]


def kinds(binary: str, task: str) -> list[tuple[str, int]]:
    lines = subprocess.check_output([binary, "gen", *task.split(), "--list"], text=True).splitlines()
    return [(kind, int(size)) for kind, size in map(str.split, lines)]


def generate(binary: str, task: str, kind: str, size: int, path: Path, seed: int = 1) -> Run:
    options = ["--kind", kind, "--size", str(size), "--seed", str(seed), "--output", str(path)]
    subprocess.run([binary, "gen", *task.split(), *options], check=True, stderr=subprocess.DEVNULL)
    return Run([binary, *task.split(), "--seed", "1"], path)


def cost_of_more_queries(usual: Run, count_line: int | None, path: Path) -> float:
    """The extra megabytes when the same queries come ten times over."""
    data = usual.data.read_bytes()
    if count_line is None:
        count_line = 1 + int(data.partition(b"\n")[0])
    *head, count, queries = data.split(b"\n", count_line + 1)
    path.write_bytes(b"\n".join([*head, count + b"0", queries * 10]))
    return digest_and_megabytes(Run(usual.command, path))[1] - digest_and_megabytes(usual)[1]


def check(chosen: list[str], binary: str, cache: Path) -> bool:
    """Prints the slowest kind of each task, and any other that falls short."""
    print_header(
        "task", "slowest kind", "size", "ms", "ms at 10x", "growth", "MB", "MB at 10x", "MB for 10x queries", "verdict"
    )
    all_hold = True
    for task in chosen:
        results = []
        for kind, size in kinds(binary, task):
            usual = generate(binary, task, kind, size, cache / "usual.in")
            large = generate(binary, task, kind, 10 * size, cache / "large.in")
            growth, large_ms, usual_ms = duel(large, usual, budget_seconds=0.2, least_rounds=3)
            megabytes, large_megabytes = digest_and_megabytes(usual)[1], digest_and_megabytes(large)[1]
            extra = cost_of_more_queries(usual, COUNT_LINES[task], large.data) if task in COUNT_LINES else None
            holds = (
                growth <= TIME_GROWTH
                and large_megabytes <= MEMORY_GROWTH * megabytes
                and (extra or 0) <= QUERY_MEGABYTES
            )
            times = f"{usual_ms:.1f}", f"{large_ms:.1f}", f"{growth:.1f}"
            memory = f"{megabytes:.0f}", f"{large_megabytes:.0f}", "" if extra is None else f"{extra:+.1f}"
            results.append((large_ms, holds, (task, kind, size, *times, *memory, verdict(holds))))
            all_hold &= holds
        for rank, (_, holds, cells) in enumerate(sorted(results, reverse=True)):
            if rank == 0 or not holds:
                print_row(*cells)
    return all_hold
