"""Races fixedset against rivals.cpp, and bundles against fixedset, on the same inputs."""

import hashlib
import random
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import workloads
from measure import Run, digest_and_megabytes, duel, print_header, print_row, verdict

HERE = Path(__file__).resolve().parent
BUNDLE_TARGET = 1.1


class Row(NamedTuple):
    name: str
    workload: Callable[[random.Random], str]
    args: str
    rival: str
    ratio: float | None
    megabytes: int


ROWS = [
    Row("fixed-set-judge", workloads.fixed_set, "", "fixed-set", 0.5, 8),
    Row("fixed-set-10x", workloads.fixed_set_10x, "", "fixed-set", 0.33, 40),
    Row("substring-eq-random", workloads.random_text, "substring-eq", "substring-eq", 0.5, 24),
    Row("substring-eq-periodic", workloads.periodic_text, "substring-eq", "substring-eq", 0.6, 24),
    Row("lcp-random", workloads.random_text, "lcp", "lcp", 0.5, 24),
    Row("lcp-periodic", workloads.periodic_text, "lcp", "lcp", 0.5, 24),
    Row("find-random", workloads.random_search, "find", "find", 1, 24),
    Row("find-all-equal", workloads.equal_search, "find", "find", 1, 24),
    Row("z-function-random", workloads.random_string, "z-function", "z-function", 1, 24),
    Row("z-function-all-equal", workloads.equal_string, "z-function", "z-function", 1, 24),
    Row("z-function-one-flaw", workloads.flawed_string, "z-function", "z-function", None, 24),
    Row("open-integers", workloads.integer_map, "open-addressing --format library-checker", "integer-map", 0.6, 48),
    Row("open-words", workloads.word_map, "open-addressing", "word-map", 0.6, 48),
    Row("chained-integers", workloads.integer_map, "chained --format library-checker", "integer-map", 0.75, 48),
    Row("chained-words", workloads.word_map, "chained", "word-map", 0.75, 48),
]


def cached(cache: Path, name: str, source: str, make: Callable[[Path], object]) -> Path:
    """Makes a file once for each version of the source that defines it."""
    path = cache / f"{name}-{hashlib.sha256((HERE / source).read_bytes()).hexdigest()[:8]}"
    if not path.exists():
        draft = path.with_suffix(".part")
        make(draft)
        draft.rename(path)
    return path


def our_run(row: Row, binary: str, cache: Path) -> Run:
    def write(path: Path) -> None:
        path.write_text(row.workload(random.Random(1)))

    return Run([binary, *row.args.split()], cached(cache, row.workload.__name__, "workloads.py", write))


def require_same_output(row: Row, first: Run, second: Run) -> tuple[float, float]:
    """Returns the peak memory of each."""
    (output, megabytes), (expected, other_megabytes) = digest_and_megabytes(first), digest_and_megabytes(second)
    if output != expected:
        raise SystemExit(f"{row.name}: the outputs differ")
    return megabytes, other_megabytes


def against_rivals(rows: list[Row], binary: str, cache: Path) -> tuple[bool, dict[str, float]]:
    def build(path: Path) -> None:
        subprocess.run(["g++", "-O2", "-std=c++17", HERE / "rivals.cpp", "-o", path], check=True)

    rivals = cached(cache, "rivals", "rivals.cpp", build)
    print_header("row", "ratio", "target", "ms", "rival ms", "MB", "target MB", "rival MB", "verdict")
    all_hold, ratios = True, {}
    for row in rows:
        ours = our_run(row, binary, cache)
        theirs = Run([str(rivals), row.rival], ours.data)
        megabytes, rival_megabytes = require_same_output(row, ours, theirs)
        ratio, our_ms, rival_ms = duel(ours, theirs)
        holds = (row.ratio is None or ratio <= row.ratio) and megabytes <= row.megabytes
        memory = f"{megabytes:.0f}", row.megabytes, f"{rival_megabytes:.0f}"
        print_row(
            row.name, f"{ratio:.2f}", row.ratio or "none", f"{our_ms:.1f}", f"{rival_ms:.1f}", *memory, verdict(holds)
        )
        all_hold &= holds
        ratios[row.name] = ratio
    return all_hold, ratios


def bundles_against_binary(rows: list[Row], binary: str, cache: Path, rustc: str) -> bool:
    print_header("row", "bytes", "ratio", "target", "bundle ms", "binary ms", "verdict")
    all_hold = True
    for row in rows:
        source, program = cache / "main.rs", cache / "main"
        source.write_bytes(subprocess.check_output([binary, "bundle", *row.args.split()]))
        subprocess.run([rustc, "-O", source, "-o", program], check=True)
        installed = our_run(row, binary, cache)
        bundled = Run([str(program)], installed.data)
        require_same_output(row, bundled, installed)
        ratio, bundle_ms, binary_ms = duel(bundled, installed)
        holds = ratio <= BUNDLE_TARGET
        times = f"{bundle_ms:.1f}", f"{binary_ms:.1f}"
        print_row(row.name, source.stat().st_size, f"{ratio:.2f}", BUNDLE_TARGET, *times, verdict(holds))
        all_hold &= holds
    return all_hold
