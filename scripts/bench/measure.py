"""Times whole processes in turn, so that a noisy machine slows them all alike."""

import hashlib
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

Command = list[str]


class Run(NamedTuple):
    command: Command
    data: Path


class Duel(NamedTuple):
    """The median of the pairwise time ratios, and the median of each time."""

    ratio: float
    first_ms: float
    second_ms: float


def seconds(run: Run) -> float:
    """The output goes to a new file, as it does on a judge."""
    with run.data.open("rb") as stdin, tempfile.TemporaryFile() as stdout:
        start = time.perf_counter()
        subprocess.run(run.command, stdin=stdin, stdout=stdout, check=True)
        return time.perf_counter() - start


def duel(first: Run, second: Run, budget_seconds: float = 3, least_rounds: int = 9) -> Duel:
    rounds = min(max(int(budget_seconds / (seconds(first) + seconds(second))), least_rounds), 101) | 1
    pairs = [(seconds(first), seconds(second)) for _ in range(rounds)]
    first_ms, second_ms = (1e3 * statistics.median(column) for column in zip(*pairs))
    return Duel(statistics.median(a / b for a, b in pairs), first_ms, second_ms)


def digest_and_megabytes(run: Run) -> tuple[bytes, float]:
    """A digest of the output, and the peak resident memory."""
    with run.data.open("rb") as stdin:
        done = subprocess.run(["/usr/bin/time", "-f", "%M", *run.command], stdin=stdin, capture_output=True, check=True)
    return hashlib.sha256(done.stdout).digest(), int(done.stderr.split()[-1]) / 1024


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(*names: str) -> None:
    print_row(*names)
    print("|---" * len(names) + "|")


def verdict(holds: bool) -> str:
    return "ok" if holds else "SHORT"
