"""Shows how iodc's time and memory grow with ten times the input (`make growth`).

Every figure is of a whole process, and the least of the runs counts. It fails if ten times the
input costs more than twelve times as much, or if many studies fill the main process's memory.
The ratio without the start is only shown: a difference of short times is too noisy to judge by.
It needs Linux.
"""

from __future__ import annotations

import argparse
import compileall
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from pydicom import Dataset

import iodc
import iodc_validators
from benchmarks import sized
from benchmarks.reports import sized as reports
from benchmarks.speed import Cost, measure
from benchmarks.workloads import built

FACTOR = 10
MOST_GROWTH = 12
MOST_MEGABYTES = 200
STUDIES = "studies"
_CHECK = ("check", "--no-config")
# The accounts of a child process include its workers, so the main process reports on itself.
_OWN_PEAK = """
import re, sys
from iodc.cli import main
code = main(sys.argv[1:])
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1], file=sys.stderr)
sys.exit(code)
"""
# Scheduler and worker are threads, so that the process's accounts include them.
_ON_DASK = """
import sys
from distributed import LocalCluster
from iodc.cli import main
local = dict(protocol="tcp", host="127.0.0.1", scheduler_port=0, dashboard_address="127.0.0.1:0")
with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **local) as cluster:
    sys.exit(main([*sys.argv[1:], "--scheduler", cluster.scheduler_address]))
"""


@dataclass(frozen=True)
class Dimension:
    name: str
    size: int
    write: Callable[[int, Path], object]
    suffix: str = ""
    on_dask: bool = False

    def input(self, size: int) -> Path:
        name = f"{self.name.replace(' ', '-')}-{size}{self.suffix}"
        return built(name, partial(self.write, size))


def _in_one_file(name: str, size: int, make: Callable[[int], Dataset]) -> Dimension:
    return Dimension(name, size, lambda n, path: path.write_bytes(sized.encoded(make(n))), ".dcm")


def _faulty(make: Callable[[int, bool], Dataset]) -> Callable[[int], Dataset]:
    return lambda count: make(count, True)


DIMENSIONS = (
    _in_one_file("ROIs", 400, sized.rois),
    _in_one_file("ROIs", 4000, sized.rois),
    _in_one_file("ROIs with dangling references", 400, sized.dangling_rois),
    _in_one_file("ROIs with dangling references", 4000, sized.dangling_rois),
    _in_one_file("ROIs without numbers", 4000, sized.unnumbered_rois),
    _in_one_file("segments with gapped numbers", 3000, sized.gapped_segments),
    _in_one_file("SR content items", 4000, sized.content_items),
    _in_one_file("TID 1500 groups", 500, reports.groups),
    _in_one_file("TID 1500 groups with a fault each", 500, _faulty(reports.groups)),
    _in_one_file("TID 1500 measurements", 1000, reports.measurements),
    _in_one_file("TID 1500 measurements with a fault each", 1000, _faulty(reports.measurements)),
    _in_one_file("TID 10011 events", 200, reports.dose_events),
    _in_one_file("TID 10011 events with a fault each", 200, _faulty(reports.dose_events)),
    _in_one_file("faulty places in one file", 4000, sized.faulty_content_items),
    Dimension("files with findings", 2000, sized.faulty_files),
    Dimension("zip members", 2000, sized.zip_members, ".zip"),
    Dimension("zip members under Dask", 2000, sized.zip_members, ".zip", on_dask=True),
    _in_one_file("references in one file", 4000, sized.references),
    Dimension("files with references", 2000, sized.referring_files),
    Dimension("files with wrong references", 2000, partial(sized.referring_files, is_wrong=True)),
    Dimension("files", 2000, sized.files),
)


@dataclass(frozen=True)
class Growth:
    start: Cost
    """With an input of size 1."""
    small: Cost
    large: Cost

    @property
    def time(self) -> float:
        return self.large.cpu_seconds / self.small.cpu_seconds

    @property
    def memory(self) -> float:
        return self.large.megabytes / self.small.megabytes

    @property
    def is_linear(self) -> bool:
        return max(self.time, self.memory) <= MOST_GROWTH

    def cells(self) -> list[str]:
        small, large = (c.cpu_seconds - self.start.cpu_seconds for c in (self.small, self.large))
        return [
            *(f"{c.cpu_seconds:.2f} s, {c.megabytes:.0f} MB" for c in (self.small, self.large)),
            f"{self.time:.1f}",
            f"{large / small:.1f}" if small > 0 else "?",
            f"{self.memory:.1f}",
        ]


def growth(dimension: Dimension, runs: int) -> Growth:
    paths = [dimension.input(size) for size in (1, dimension.size, FACTOR * dimension.size)]
    command = [sys.executable, "-m", "iodc", *_CHECK, "-j", "1"]
    if dimension.on_dask:
        command = [sys.executable, "-c", _ON_DASK, *_CHECK]
    turns = [[measure("iodc", [[*command, str(path)]]) for path in paths] for _ in range(runs)]
    by_size = zip(*turns, strict=True)
    return Growth(*(min(costs, key=lambda cost: cost.cpu_seconds) for costs in by_size))


def grow_linearly(dimensions: Sequence[Dimension], runs: int) -> bool:
    heads = ["What grows", "Size", "CPU time, memory", f"At {FACTOR} times the size"]
    heads += ["Time ratio", "Without the start", "Memory ratio"]
    print(f"| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
    verdicts = []
    for dimension in dimensions:
        found = growth(dimension, runs)
        print(
            f"| {dimension.name} | {dimension.size:,} | {' | '.join(found.cells())} |", flush=True
        )
        verdicts.append(found.is_linear)
    return all(verdicts)


def main_process_megabytes(path: Path) -> float:
    command = [sys.executable, "-c", _OWN_PEAK, *_CHECK, "-j", "2", str(path)]
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    if done.returncode != 0:
        raise iodc.IodcError(f"{path} did not pass: {done.stderr}")
    return int(done.stderr.split()[-1]) / 1024


def studies_fit(count: int) -> bool:
    peak = main_process_megabytes(Dimension(STUDIES, count, sized.studies).input(count))
    print(
        f"\n{count:,} studies, 2 jobs: {peak:.0f} MB in the main process (limit {MOST_MEGABYTES})"
    )
    return peak <= MOST_MEGABYTES


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--studies", type=int, default=300_000, help="0 skips this part")
    parser.add_argument("--only", default="", help="the parts whose name has this in it")
    args = parser.parse_args()
    chosen = [each for each in DIMENSIONS if args.only in each.name]
    with_studies = args.studies > 0 and args.only in STUDIES
    if not (chosen or with_studies):
        parser.error(f"no part has {args.only!r} in its name")
    for package in (iodc, iodc_validators):  # As pip does when it installs them.
        compileall.compile_dir(package.__path__[0], quiet=1)
    try:
        are_linear = not chosen or grow_linearly(chosen, max(args.runs, 1))
        do_fit = not with_studies or studies_fit(args.studies)
    except (iodc.IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0 if are_linear and do_fit else 1


if __name__ == "__main__":
    sys.exit(main())
