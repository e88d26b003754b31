"""Times iodc, dciodvfy, dicom-validator and pydicom's bare read on one core (`make bench`).

Every figure is of whole processes, start included. The tools take turns, and the least of the
runs counts. It needs Linux, for its CPU affinity and its accounts of child processes.
"""

from __future__ import annotations

import argparse
import compileall
import json
import os
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import iodc
import iodc_validators
from benchmarks import peers, workloads

Commands = Sequence[Sequence[str]]
TOOLS = ("iodc", "dciodvfy", "dicom-validator", "pydicom read")
_BARE_READ = """
import contextlib, sys, pydicom
for path in sys.argv[1:]:
    with contextlib.suppress(Exception):
        pydicom.dcmread(path, stop_before_pixels=True, force=True)
"""
# A child's peak memory starts at its parent's, so a small process starts the tools.
_MEASURE = """
import json, os, sys, time
quiet = [(os.POSIX_SPAWN_OPEN, int(n), os.devnull, os.O_WRONLY, 0) for n in sys.argv[1:]]
seconds = cpu = peak = worst = 0
for line in sys.stdin:
    command = json.loads(line)
    start = time.perf_counter()
    child = os.posix_spawn(command[0], command, os.environ, file_actions=quiet)
    _, status, usage = os.wait4(child, 0)
    seconds += time.perf_counter() - start
    cpu += usage.ru_utime + usage.ru_stime
    peak = max(peak, usage.ru_maxrss)
    worst = max(worst, abs(os.waitstatus_to_exitcode(status)))
print(seconds, cpu, peak, worst)
"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    cpu_seconds: float


@dataclass(frozen=True)
class Workload:
    name: str
    build: Callable[[], Path | Sequence[Path]]
    tools: Sequence[str] = TOOLS


WORKLOADS = (
    Workload("2,000 slices", lambda: workloads.slices(2000)),
    Workload("20,000 slices", lambda: workloads.slices(20_000), ["iodc"]),
    Workload("2,000 slices with findings", lambda: workloads.faulty_slices(2000)),
    Workload("corpus and vendors", lambda: (workloads.CORPUS, workloads.VENDORS)),
    Workload("enhanced CT, 2,000 frames", lambda: workloads.enhanced(2000)),
    Workload("enhanced CT, 20,000 frames", lambda: workloads.enhanced(20_000)),
    Workload("segmentation, 2,000 frames", lambda: workloads.segmentation(2000)),
    Workload("segmentation, 20,000 frames", lambda: workloads.segmentation(20_000)),
    Workload("one slice, cold start", lambda: workloads.slices(2000) / "000000.dcm"),
    Workload("4 GB of pixel data", workloads.huge, ["iodc", "pydicom read"]),
)


def commands(tool: str, paths: Sequence[Path], dicom_validator: Sequence[str]) -> Commands:
    found = (each for path in paths for each in (path, *sorted(path.rglob("*"))))
    files = [str(each) for each in found if each.is_file()]
    if tool == "iodc":
        return [[sys.executable, "-m", "iodc", "check", "--jobs", "1", *map(str, paths)]]
    if tool == "dciodvfy":
        return [[peers.dciodvfy_program(), file] for file in files]
    if tool == "dicom-validator":
        return [[*dicom_validator, *files]]
    return [[sys.executable, "-c", _BARE_READ, *files]]


def measure(tool: str, to_run: Commands) -> Cost:
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    done = subprocess.run(
        [sys.executable, "-S", "-c", _MEASURE, *("1" if tool == "iodc" else "12")],
        input="\n".join(map(json.dumps, to_run)),
        env=environment,
        capture_output=True,
        text=True,
        check=True,
    )
    seconds, cpu_seconds, kilobytes, worst_exit = map(float, done.stdout.split())
    # A traceback ends with the same code as a run that found errors.
    if tool == "iodc" and (worst_exit > 1 or "Traceback" in done.stderr):
        raise iodc.IodcError(f"this did not run: {' '.join(to_run[0])}")
    return Cost(seconds, kilobytes / 1024, cpu_seconds)


def row(name: str, costs: Mapping[str, Cost]) -> str:
    ours = costs["iodc"]
    cells = [name, f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB"]
    for tool in TOOLS[1:]:
        if theirs := costs.get(tool):
            time, memory = theirs.seconds / ours.seconds, theirs.megabytes / ours.megabytes
            cells.append(f"{time:.1f} / {memory:.1f}")
        else:
            cells.append("not run")
    return f"| {' | '.join(cells)} |"


def run(chosen: Sequence[Workload], runs: int) -> None:
    for package in (iodc, iodc_validators):  # As pip does when it installs them.
        compileall.compile_dir(package.__path__[0], quiet=1)
    dicom_validator = peers.dicom_validator_command(peers.DOCBOOK)
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    print("Each peer's time / peak memory is a multiple of iodc's: above 1, iodc is ahead.\n")
    print(f"| Workload | {' | '.join(TOOLS)} |\n{'|---' * (len(TOOLS) + 1)}|")
    for workload in chosen:
        built = workload.build()
        paths = [built] if isinstance(built, Path) else built
        best: dict[str, Cost] = {}
        for _ in range(runs):
            for tool in workload.tools:
                cost = measure(tool, commands(tool, paths, dicom_validator))
                best[tool] = min(best.get(tool, cost), cost, key=lambda each: each.seconds)
        print(row(workload.name, best), flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only", default="", help="the workloads whose name has this in it")
    args = parser.parse_args()
    try:
        run([each for each in WORKLOADS if args.only in each.name], max(args.runs, 1))
    except (iodc.IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
