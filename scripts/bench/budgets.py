"""What is measured besides races: short files without -O, and the judge's own time."""

import tempfile
from pathlib import Path

import race
import scale
from measure import Run, duel, print_header, print_row, seconds, verdict

COURSERA_FORMATS = ("coursera", "mismatches", "phone-book", "hash-chains")
UNOPTIMISED_SECONDS = 2
JUDGING_MS = 5
CASES = 200


def unoptimised(binary: str, cache: Path) -> bool:
    """Coursera builds without -O. Each kind runs at full size with three seeds."""
    print_header("task", "slowest kind", "seconds", "target", "verdict")
    all_hold = True
    for task in (task for task in scale.tasks(binary) if task.endswith(COURSERA_FORMATS)):
        program = race.build(race.bundle(binary, f"--short {task}"), cache / "main", ["rustc"])
        times = [
            (seconds(Run(program, scale.generate(binary, task, kind, size, cache / "usual.in", seed).data)), kind)
            for kind, size in scale.kinds(binary, task)
            for seed in range(3)
        ]
        slowest, kind = max(times)
        print_row(task, kind, f"{slowest:.2f}", UNOPTIMISED_SECONDS, verdict(slowest < UNOPTIMISED_SECONDS))
        all_hold &= slowest < UNOPTIMISED_SECONDS
    return all_hold


def judging(binary: str) -> bool:
    """`fixedset test` on small cases, against a shell loop that only runs the solution on them."""
    with tempfile.TemporaryDirectory() as name:
        for case in range(CASES):
            Path(name, f"{case}.in").write_text("1\n5\n1\n5\n")
            Path(name, f"{case}.out").write_text("Yes\n")
        judged = [binary, "test", name, "--command", f"'{binary}'"]
        bare = ["sh", "-c", 'for case in "$1"/*.in; do "$0" < "$case"; done', binary, name]
        _, judged_ms, bare_ms = duel(Run(judged, Path(name, "0.in")), Run(bare, Path(name, "0.in")))
    added = (judged_ms - bare_ms) / CASES
    print_header("ms added to a case", "target", "ms of the solution", "verdict")
    print_row(f"{added:.1f}", JUDGING_MS, f"{bare_ms / CASES:.1f}", verdict(added < JUDGING_MS))
    return added < JUDGING_MS
