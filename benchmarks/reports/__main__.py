"""Runs iodc and PixelMed on the same structured reports (`make reports`).

A kind of error is a template's row and a class, such as "10011/5 absent". Each case on which the
tools disagree must have a verdict in report_verdicts.yaml. The run fails on one that has none, on
an error of ours in a valid report, on a probe that we miss, and below 50 times PixelMed's speed.
"""

from __future__ import annotations

import argparse
import re
import sys
import time
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import pydicom
from pydicom.errors import InvalidDicomError

import iodc
from benchmarks import compare
from benchmarks.compare import Case
from benchmarks.peers import SHARED, WORK
from benchmarks.reports import built, pixelmed, probes
from benchmarks.reports.pixelmed import Objection
from benchmarks.reports.probes import Probe

VERDICTS = compare.VERDICTS.with_name("report_verdicts.yaml")
_CASES = SHARED / "cases"
FOLDERS = (*compare.FOLDERS, _CASES, Path(pydicom.__file__).parent / "data/test_files")
LEAST_SPEED = 50
_MOST_TIMED_BYTES = 100_000
# An edit may shift an item's position or change a Code Meaning, and leave its error the same.
_INCIDENTAL = re.compile(r'^(within )?[\d.]+: |"[^"]*"')


def reports_in(folder: Path) -> Iterator[Path]:
    for file in compare.files_in(folder):
        try:
            with warnings.catch_warnings(action="ignore"):
                top = pydicom.dcmread(file, stop_before_pixels=True, specific_tags=["ValueType"])
        except (InvalidDicomError, OSError, ValueError, EOFError):
            continue
        if "ValueType" in top:
            yield file


def _written(folder: str, name: str, content: bytes) -> Path:
    path = WORK / "reports" / folder / f"{name}.dcm"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path


def _row(finding: iodc.Finding) -> str:
    word, *rest = finding.requirement.split("/")
    if word == "tid":
        return "/".join(rest[:-1]).upper()
    return "TREE" if finding.rule == "sr-content" else ""


def compare_on(files: Sequence[Path]) -> bool:
    """Our errors by PS3.3's tables are left to `make peers`."""
    small = [file for file in files if file.stat().st_size <= pixelmed.MOST_BYTES]
    theirs = {
        file: objections
        for file, objections in pixelmed.errors(small).items()
        if not any(each.kind == pixelmed.NOT_CHECKED for each in objections)
    }
    cases: dict[str, list[Case]] = {"iodc": [], "PixelMed": []}
    for file in files:
        findings = [each for each in iodc.validate(file).findings if _row(each)]
        errors = [each for each in findings if each.severity == "error"]
        objected = {each.row.upper() for each in theirs.get(file, ())}
        cases["iodc"] += [
            Case(f"{_row(each)} {each.rule}", file, each.message)
            for each in errors
            if _row(each) not in objected
        ]
        agreed = {_row(each): "warning" for each in findings if each.severity == "warning"}
        agreed |= {_row(each): "error" for each in errors}
        cases["PixelMed"] += [
            Case(f"{each.row.upper()} {each.kind}", file, each.text, agreed.get(each.row.upper()))
            for each in theirs.get(file, ())
        ]
    verdicts = compare.read_verdicts(VERDICTS)
    counts = {tool: compare.settle(tool, each, verdicts[tool]) for tool, each in cases.items()}
    print(f"\n{len(files)} reports, of which PixelMed fails on {len(files) - len(theirs)}.")
    return not compare.summarize(counts)


def _has_error(file: Path) -> bool:
    return not iodc.validate(file).ok


def score(bases: Mapping[str, Path]) -> bool:
    """On a probe, only those errors of PixelMed's count that it does not find in the base."""
    reports = {name: file for name, file in bases.items() if name != "slide"}  # It is an image.
    files = {
        probe: _written("probes", probe.name, probe.content())
        for probe in (*probes.FAULTS, *probes.VARIATIONS)
    }
    theirs = pixelmed.errors([*reports.values(), *files.values()])

    def kinds(objections: Sequence[Objection]) -> set[tuple[str, str]]:
        return {(each.row, _INCIDENTAL.sub("", each.text)) for each in objections}

    def objects(probe: Probe) -> bool:
        return bool(kinds(theirs[files[probe]]) - kinds(theirs[bases[probe.base]]))

    faults = probes.FAULTS
    wrong = {
        f"Faults missed, of {len(faults)}": (
            [each.name for each in faults if not _has_error(files[each])],
            [each.name for each in faults if not objects(each)],
        ),
        f"Valid reports rejected, of {len(reports)}": (
            [name for name, file in reports.items() if _has_error(file)],
            [name for name, file in reports.items() if theirs[file]],
        ),
        f"Valid variations rejected, of {len(probes.VARIATIONS)}": (
            [each.name for each in probes.VARIATIONS if _has_error(files[each])],
            [each.name for each in probes.VARIATIONS if objects(each)],
        ),
    }
    for title, names in wrong.items():
        print(f"\n{title}:")
        for tool, its in zip(("iodc", "PixelMed"), names, strict=True):
            print(f"  {tool}: {len(its)} {' '.join(its)}")
    return not any(ours for ours, _ in wrong.values())


def _our_seconds(file: Path) -> float:
    start = time.process_time()
    iodc.validate(file)
    return time.process_time() - start


def is_fast(warming: Sequence[Path], timed: Sequence[Path]) -> bool:
    """Other files warm the tools up, since iodc remembers the values that it has seen."""
    answers = zip(timed, pixelmed.run([*warming, *timed])[len(warming) :], strict=True)
    files = {file: each.cpu_seconds for file, each in answers if "not checked" not in each.output}
    for file in warming:
        iodc.validate(file)
    ours, theirs = sum(map(_our_seconds, files)), sum(files.values())
    print(
        f"\nWarm CPU time for {len(files)} reports: iodc {ours:.2f} s, PixelMed {theirs:.1f} s. "
        f"Ratio {theirs / ours:.0f} (at least {LEAST_SPEED})"
    )
    return theirs >= LEAST_SPEED * ours


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("files", "probes", "speed"))
    only = parser.parse_args().only
    try:
        public = [file for folder in FOLDERS for file in reports_in(folder)]
        bases = {file.stem: file for file in compare.files_in(probes.VALID_REPORTS)}
        made = {n: _written("highdicom", n, probes.base_content(n)) for n in built.REPORTS}
        cases, highdicom = [*reports_in(_CASES)], [*reports_in(WORK / "reports/highdicom")]
        timed = [f for f in public if f not in cases and f.stat().st_size <= _MOST_TIMED_BYTES]
        parts: dict[str, Callable[[], bool]] = {
            "speed": lambda: is_fast([*cases, *highdicom], timed),
            "files": lambda: compare_on([*public, *highdicom]),
            "probes": lambda: score(bases | made),
        }
        passed = [run() for name, run in parts.items() if only in (None, name)]
    except (iodc.IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
