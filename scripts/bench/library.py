"""Builds library.rs in both ways that a user would, and prints its rows side by side."""

import json
import subprocess
from pathlib import Path

import race
from measure import Command, print_header, print_row, verdict

SOURCE = race.HERE / "library.rs"


def with_path_dependency(cache: Path) -> Command:
    crate = cache / "library"
    crate.mkdir(exist_ok=True)
    # A JSON string is a TOML string too.
    source, project = (json.dumps(str(path)) for path in (SOURCE, race.HERE.parent.parent))
    (crate / "Cargo.toml").write_text(
        '[workspace]\n[package]\nname = "library"\nversion = "0.0.0"\nedition = "2021"\n'
        f'[[bin]]\nname = "library"\npath = {source}\n'
        f"[dependencies]\nfixedset = {{ path = {project} }}\n"
    )
    subprocess.run(["cargo", "build", "--quiet", "--release", "--target-dir", "target"], cwd=crate, check=True)
    return [str(crate / "target/release/library")]


def as_bundle(binary: str, cache: Path) -> Command:
    source = subprocess.check_output([binary, "bundle", SOURCE], text=True)
    return race.build(source, cache / "bundled", ["rustc", "--edition", "2021", "-O"])


def check(binary: str, cache: Path, prefixes: tuple[str, ...]) -> bool:
    programs = with_path_dependency(cache), as_bundle(binary, cache)
    reports = [subprocess.check_output([*program, *prefixes], text=True).splitlines() for program in programs]
    if not reports[0]:
        raise SystemExit("bench.sh: no such row; run bench.sh library to see them all")
    print_header("row", "as a dependency", "as a bundle", "target", "verdict")
    all_hold = True
    for lines in zip(*reports):
        name, target, _ = lines[0].split()
        ratios = [float(line.split()[-1]) for line in lines]
        holds = max(ratios) <= float(target)
        print_row(name, *(f"{ratio:.2f}" for ratio in ratios), target, verdict(holds))
        all_hold &= holds
    return all_hold
