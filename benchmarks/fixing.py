"""Runs `iodc fix` on real files, holds it to its promises, and counts the errors removed."""

from __future__ import annotations

import argparse
import hashlib
import json
import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pydicom
from pydicom.uid import DeflatedExplicitVRLittleEndian

import iodc
from benchmarks.compare import files_in
from benchmarks.peers import SHARED, dciodvfy_errors
from iodc.item import format_tag

_PIXELS = ("PixelData", "FloatPixelData", "DoubleFloatPixelData")


@dataclass
class Outcome:
    counts: Counter[str] = field(default_factory=Counter)
    broken: list[str] = field(default_factory=list)
    """The promises that were not kept."""
    mispredicted: list[str] = field(default_factory=list)
    """The findings that had a remedy and stayed, or had none and went."""


def measure(folder: Path, work: Path, *, with_peer: bool = True) -> Outcome:
    outcome, first, second = Outcome(), work / "first", work / "second"
    digests = _digests(folder)
    for source, target in ((folder, first), (first, second)):
        _iodc("fix", source, "-o", target, "--log", f"{target}.jsonl")
    if _digests(folder) != digests:
        outcome.broken.append("an input was changed")
    fixed = _digests(first)
    if fixed.keys() != digests.keys():
        outcome.broken.append("the output has other files than the input")
    outcome.broken += [
        f"{n}: a second run changes it" for n, _ in fixed.items() - _digests(second).items()
    ]
    _compare_findings(_findings(folder), _findings(first), outcome)
    outcome.counts["files"] = len(digests)
    for name in digests.keys() & fixed.keys():
        is_changed = fixed[name] != digests[name]
        outcome.counts["files changed"] += is_changed
        if is_changed and not has_same_pixels(folder / name, first / name):
            outcome.broken.append(f"{name}: pydicom reads other pixels")
        if with_peer and not _is_deflated(folder / name):
            old = set(dciodvfy_errors(folder / name))
            new = set(dciodvfy_errors(first / name)) if is_changed else old
            outcome.counts.update({"dciodvfy before": len(old), "dciodvfy after": len(new)})
            outcome.broken += [f"{name}: new from dciodvfy: {error}" for error in new - old]
    return outcome


def _compare_findings(before: dict[Any, Any], after: dict[Any, Any], outcome: Outcome) -> None:
    for key, finding in before.items():
        if finding["severity"] == "error":
            outcome.counts["iodc before"] += 1
            outcome.counts[f"removed by {finding['remedy']}"] += key not in after
        if finding["severity"] != "note" and bool(finding["remedy"]) == (key in after):
            outcome.mispredicted.append(f"{key}: remedy {finding['remedy']}")
    errors = [key for key, finding in after.items() if finding["severity"] == "error"]
    outcome.counts["iodc after"] = len(errors)
    outcome.broken += [f"new from iodc: {key}" for key in errors if key not in before]


def _findings(folder: Path) -> dict[Any, Any]:
    """With the rules between instances."""
    found = {}
    for line in _iodc("check", folder, "--format", "json").splitlines():
        report = json.loads(line)
        for finding in report.get("findings", ()):
            name = str(Path(report["file"]).relative_to(folder))
            place = finding["requirement"], finding["path"], finding["tag"], finding["position"]
            found[name, finding["rule"], *place] = finding | {"remedy": None}
    for file in files_in(folder):
        for each in iodc.validate(file).findings:
            tag = None if each.tag is None else format_tag(each.tag)
            key = str(file.relative_to(folder)), each.rule, each.requirement, each.path, tag
            found.get((*key, each.position), {})["remedy"] = each.remedy
    return found


def _iodc(*arguments: object) -> str:
    command = [sys.executable, "-m", "iodc", *map(str, arguments), "--no-config"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stdout + done.stderr)
    return done.stdout


def _digests(folder: Path) -> dict[str, bytes]:
    return {
        str(file.relative_to(folder)): hashlib.sha256(file.read_bytes()).digest()
        for file in files_in(folder)
    }


def _is_deflated(file: Path) -> bool:
    """dciodvfy takes the packed bytes for elements."""
    return DeflatedExplicitVRLittleEndian.encode() in file.read_bytes()[:1024]


def has_same_pixels(old: Path, new: Path) -> bool:
    """As far as pydicom can read the old file: a fix may make pixels decodable that were not."""
    before = _pixels(old)
    return _pixels(new)[: len(before)] == before


def _pixels(file: Path) -> list[object]:
    found: list[object] = []
    with warnings.catch_warnings(), suppress(Exception):
        warnings.simplefilter("ignore")
        dataset = pydicom.dcmread(file, force=True)
        found.append([dataset.get(keyword) for keyword in _PIXELS])
        array = dataset.pixel_array
        found.append((array.shape, array.dtype, array.tobytes()))
    return found


def table(outcomes: Iterable[tuple[str, Outcome]]) -> Iterator[str]:
    yield "| Files | Changed | Errors from iodc | Removed | Errors from dciodvfy | Removed |"
    yield "|---|--:|--:|--:|--:|--:|"
    for name, outcome in outcomes:
        counts, cells = outcome.counts, []
        for tool in ("iodc", "dciodvfy"):
            before, after = counts[f"{tool} before"], counts[f"{tool} after"]
            cells += [f"{before:,}", f"{before - after:,} ({1 - after / (before or 1):.0%})"]
        yield f"| {name}, {counts['files']} | {counts['files changed']} | {' | '.join(cells)} |"


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path)
    folders = parser.parse_args(argv).folders or [SHARED / "corpus", SHARED / "vendors"]
    outcomes = []
    for folder in folders:
        with tempfile.TemporaryDirectory() as work:
            outcomes.append((folder.name, measure(folder, Path(work))))
    for name, outcome in outcomes:
        for line in (*outcome.broken, *outcome.mispredicted):
            print(f"{name}: {line}")
    print(*table(outcomes), sep="\n")
    return int(any(outcome.broken for _, outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main())
