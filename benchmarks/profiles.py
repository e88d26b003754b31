"""Times the start of `iodc check` with a cached profile, and without any.

Every figure is of a whole process that checks one slice. The commands take turns on one core, and
the least of the runs counts. It needs Linux.
"""

from __future__ import annotations

import argparse
import compileall
import os
import sys
import tempfile
from pathlib import Path

import pydicom.examples

import iodc
import iodc_codegen
import iodc_validators
from benchmarks.speed import Cost, measure
from iodc.compiled import cache_folders, shipped

PROFILE = """version: 1
name: Acme CT
iods: [ct_image]
facts: {patient_is_animal: false}
dictionary:
  AcmeDoseIndex: {tag: "(0029,xx10)", creator: ACME 1.0, vr: DS, vm: 1}
attributes:
  - {keyword: InstitutionName, type: 1}
  - {keyword: PatientSex, enumerated: [F, M]}
  - {keyword: AcmeDoseIndex, type: 1, checks: this > 0}
"""
_WITHOUT = "none"


def run(folder: Path, runs: int) -> None:
    for package in (iodc, iodc_codegen, iodc_validators):  # As pip does when it installs them.
        compileall.compile_dir(package.__path__[0], quiet=1)
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    os.environ[cache_folders.VARIABLE] = str(folder / "cache")
    (profile := folder / "acme.yaml").write_text(PROFILE, encoding="utf-8")
    image = str(pydicom.examples.get_path("ct"))
    plain = [sys.executable, "-m", "iodc", "check", "--no-config", image]
    given = {profile.name: str(profile)} | {name: name for name in shipped.profiles()}
    commands = {_WITHOUT: plain} | {k: [*plain, "--profile", v] for k, v in given.items()}
    first = {name: measure("iodc", [command]) for name, command in commands.items()}
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            costs[name].append(measure("iodc", [command]))
    best = {name: min(each.seconds for each in costs[name]) for name in costs}
    print("| Profile | First run | Later runs | Ratio to none |\n|---|--:|--:|--:|")
    for name, seconds in best.items():
        ratio = seconds / best[_WITHOUT]
        print(f"| {name} | {first[name].seconds:.2f} s | {seconds:.3f} s | {ratio:.2f} |")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=30)
    args = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory(prefix="iodc-") as folder:
            run(Path(folder), max(args.runs, 1))
    except (iodc.IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
