"""Races fixedset against leaderboard.cpp and rivals.cpp, and its bundles and releases, on the same inputs."""

import hashlib
import random
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import workloads
from chart import Ratios
from measure import Command, Run, digest_and_megabytes, duel, print_header, print_row, verdict

HERE = Path(__file__).resolve().parent
BUNDLE_TARGET = 1.1
SHORT_TARGET = 5
# Against an earlier release, a row may be slower only within the noise.
RELEASE_TARGET = 1.05


class Rival(NamedTuple):
    source: str
    flags: Command


LEADERBOARD = Rival("leaderboard.cpp", ["-march=native"])
BOOST = Rival("rivals.cpp", [])


class Row(NamedTuple):
    """A target is the most that our time may be, as a share of that rival's."""

    name: str
    workload: Callable[[random.Random], str]
    args: str
    # The argument that names the task to either rival.
    task: str
    boost_target: float
    megabytes: int
    # None if leaderboard.cpp cannot solve this input.
    leaderboard_target: float | None = None


LONG_TEXTS = {
    "random": workloads.random_string,
    "fibonacci": workloads.fibonacci_string,
    "one-flaw": workloads.flawed_string,
}
JUDGE_TEXTS = {
    "random": workloads.judge_random,
    "binary": workloads.judge_binary,
    "all-equal": workloads.judge_equal,
    "fibonacci": workloads.judge_fibonacci,
    "one-flaw": workloads.judge_flawed,
}
OPERATIONS = {
    "few-keys": workloads.few_keys,
    "multiples": workloads.multiples,
    "mostly-reads": workloads.mostly_reads,
    "mostly-writes": workloads.mostly_writes,
}
OPEN = "open-addressing --format library-checker"
CHAINED = "chained --format library-checker"
CENTRES = "palindromes --format centres"

ROWS = [
    Row("fixed-set-judge", workloads.fixed_set, "", "fixed-set", 0.5, 8, 1),
    Row("fixed-set-hits", workloads.fixed_set_hits, "", "fixed-set", 1, 8, 1),
    Row("fixed-set-misses", workloads.fixed_set_misses, "", "fixed-set", 1, 8, 1),
    Row("fixed-set-dense", workloads.fixed_set_dense, "", "fixed-set", 1, 8, 1),
    Row("fixed-set-10x", workloads.fixed_set_10x, "", "fixed-set", 0.33, 40),
    Row("fixed-set-i32", workloads.fixed_set_i32, "", "fixed-set", 1, 8),
    Row("fixed-set-18-digits", workloads.fixed_set_18_digits, "", "fixed-set-64", 1, 8),
    Row("fixed-set-portable", workloads.fixed_set, "", "fixed-set", 0.85, 8),
    Row("substring-eq-random", workloads.random_text, "substring-eq", "substring-eq", 0.5, 24, 0.6),
    Row("substring-eq-periodic", workloads.periodic_text, "substring-eq", "substring-eq", 0.6, 24, 1),
    Row("lcp-random", workloads.random_text, "lcp", "lcp", 0.5, 24),
    Row("lcp-periodic", workloads.periodic_text, "lcp", "lcp", 0.5, 24),
    Row("find-random", workloads.random_search, "find", "find", 1, 24),
    Row("find-all-equal", workloads.equal_search, "find", "find", 1, 24),
    *(Row(f"z-function-{name}", text, "z-function", "z-function", 1, 24, 1) for name, text in JUDGE_TEXTS.items()),
    *(Row(f"period-{name}", text, "period", "period", 1, 32) for name, text in LONG_TEXTS.items()),
    *(Row(f"centres-{name}", text, CENTRES, "centres", 1, 32, 1) for name, text in JUDGE_TEXTS.items()),
    Row("common-random", workloads.unrelated_texts, "common-substring", "common-substring", 0.05, 64),
    Row("common-long", workloads.related_texts, "common-substring", "common-substring", 0.05, 64),
    Row("common-fibonacci", workloads.fibonacci_texts, "common-substring", "common-substring", 0.75, 64),
    Row("common-one-flaw", workloads.flawed_texts, "common-substring", "common-substring", 0.75, 64),
    Row("open-integers", workloads.integer_map, OPEN, "integer-map", 0.6, 48, 1.15),
    *(Row(f"open-{name}", rows, OPEN, "integer-map", 1, 48, 1.15) for name, rows in OPERATIONS.items()),
    Row("open-words", workloads.word_map, "open-addressing", "word-map", 0.6, 48),
    Row("chained-integers", workloads.integer_map, CHAINED, "integer-map", 0.75, 48, 1.15),
    *(Row(f"chained-{name}", rows, CHAINED, "integer-map", 1, 48, 1.15) for name, rows in OPERATIONS.items()),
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


def bundle(binary: str, args: str) -> str:
    return subprocess.check_output([binary, "bundle", *args.split()], text=True, stderr=subprocess.DEVNULL)


def build(source: str, program: Path, compiler: Command) -> Command:
    program.with_suffix(".rs").write_text(source)
    subprocess.run([*compiler, "--crate-name", "main", program.with_suffix(".rs"), "-o", program], check=True)
    return [str(program)]


def rival_run(rival: Rival, row: Row, data: Path, cache: Path) -> Run:
    def compile_rival(path: Path) -> None:
        subprocess.run(["g++", "-O2", "-std=c++17", *rival.flags, HERE / rival.source, "-o", path], check=True)

    return Run([str(cached(cache, Path(rival.source).stem, rival.source, compile_rival)), row.task], data)


def our_run(row: Row, binary: str, cache: Path) -> Run:
    def write(path: Path) -> None:
        path.write_text(row.workload(random.Random(1)))

    data = cached(cache, row.workload.__name__, "workloads.py", write)
    if not row.name.endswith("portable"):
        return Run([binary, *row.args.split()], data)
    # The installed program always takes the best path, so a bundle is told that there is no AVX2.
    source, detection = bundle(binary, row.args), 'is_x86_feature_detected!("avx2")'
    if detection not in source:
        raise SystemExit(f"{row.name}: the bundle no longer has {detection}")
    return Run(
        build(
            source.replace(detection, "false"),
            cache / f"portable-{hashlib.sha256(binary.encode()).hexdigest()[:8]}",
            ["rustc", "-O"],
        ),
        data,
    )


def require_same_output(row: Row, first: Run, second: Run) -> tuple[float, float]:
    """Returns the peak memory of each."""
    (output, megabytes), (expected, other_megabytes) = digest_and_megabytes(first), digest_and_megabytes(second)
    if output != expected:
        raise SystemExit(f"{row.name}: the outputs differ")
    return megabytes, other_megabytes


class Result(NamedTuple):
    """Of a race against one rival."""

    ratio: float
    our_ms: float
    our_megabytes: float
    holds: bool
    # The ratio, its target, and the rival's time and memory.
    cells: list[str]


def against(rival: Rival, target: float, row: Row, ours: Run, cache: Path) -> Result:
    theirs = rival_run(rival, row, ours.data, cache)
    megabytes, rival_megabytes = require_same_output(row, ours, theirs)
    ratio, our_ms, rival_ms = duel(ours, theirs)
    cells = [f"{ratio:.2f}", f"{target:g}", f"{rival_ms:.1f}", f"{rival_megabytes:.0f}"]
    return Result(ratio, our_ms, megabytes, ratio <= target and megabytes <= row.megabytes, cells)


def can_run_leaderboard() -> bool:
    processor = Path("/proc/cpuinfo")
    return processor.exists() and "avx2" in processor.read_text().split()


def against_rivals(rows: list[Row], binary: str, cache: Path) -> tuple[bool, list[Ratios]]:
    has_leaderboard = can_run_leaderboard()
    if not has_leaderboard:
        print("leaderboard.cpp needs Linux and AVX2, so only Boost is raced here.\n")
    of_a_rival = "target", "its ms", "its MB"
    print_header("row", "ms", "MB", "target MB", "/ leaderboard", *of_a_rival, "/ Boost", *of_a_rival, "verdict")
    all_hold, ratios = True, []
    for row in rows:
        ours = our_run(row, binary, cache)
        leader = None
        if has_leaderboard and row.leaderboard_target:
            leader = against(LEADERBOARD, row.leaderboard_target, row, ours, cache)
        boost = against(BOOST, row.boost_target, row, ours, cache)
        first = leader or boost
        holds = first.holds and boost.holds
        own_cells = f"{first.our_ms:.1f}", f"{first.our_megabytes:.0f}", row.megabytes
        leader_cells = leader.cells if leader else [""] * len(boost.cells)
        print_row(row.name, *own_cells, *leader_cells, *boost.cells, verdict(holds))
        all_hold &= holds
        ratios.append(Ratios(row.name, leader.ratio if leader else None, boost.ratio))
    return all_hold, ratios


def paired(rows: list[Row], target: float, runs: Callable[[Row], tuple[Run, Run]]) -> bool:
    """Times the first run of each row against the second."""
    print_header("row", "ratio", "target", "ms", "other ms", "verdict")
    all_hold = True
    for row in rows:
        first, second = runs(row)
        require_same_output(row, first, second)
        ratio, first_ms, second_ms = duel(first, second)
        print_row(row.name, f"{ratio:.2f}", target, f"{first_ms:.1f}", f"{second_ms:.1f}", verdict(ratio <= target))
        all_hold &= ratio <= target
    return all_hold


def bundles(rows: list[Row], binary: str, cache: Path, rustc: str, short: bool) -> bool:
    """Tuned bundles race the installed program, and short files the Boost rival."""

    def runs(row: Row) -> tuple[Run, Run]:
        installed = our_run(row, binary, cache)
        program = build(bundle(binary, row.args + " --short" * short), cache / "main", [rustc, "-O"])
        return Run(program, installed.data), rival_run(BOOST, row, installed.data, cache) if short else installed

    return paired(
        [row for row in rows if not row.name.endswith("portable")], SHORT_TARGET if short else BUNDLE_TARGET, runs
    )


def against_release(rows: list[Row], binary: str, cache: Path, release: str) -> bool:
    def is_known(row: Row) -> bool:
        return subprocess.run([release, *row.args.split(), "--help"], capture_output=True, check=False).returncode == 0

    known = list(filter(is_known, rows))
    return paired(known, RELEASE_TARGET, lambda row: (our_run(row, binary, cache), our_run(row, release, cache)))
