"""Compares our errors with the peers' on the same files (`make peers`).

A kind of error is an attribute and a class: absent, empty, present or value. Each kind on which
the tools disagree must have a verdict in verdicts.yaml, or the run fails.
"""

from __future__ import annotations

import argparse
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import yaml

import iodc
from benchmarks import peers
from benchmarks.peers import PeerError
from iodc_validators.dictionary import DICTIONARY

VERDICTS = Path(__file__).with_name("verdicts.yaml")
_WHOLE_FILE = "file"


@dataclass
class Tally:
    """By kind, each with the files and messages that show it."""

    agreed: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    theirs_only: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    def add(self, file: Path, errors: Iterable[PeerError], ours: iodc.Report) -> None:
        found = {finding.tag for finding in ours.findings if finding.severity == "error"}
        absent_modules = " ".join(f.message for f in ours.findings if f.rule == "module-missing")
        warned = {f.tag for f in ours.findings if f.severity == "warning"}
        is_refused = ours.iod is None and not ours.ok and len(ours.findings) == 1
        for error in errors:
            name = _name(error.tag)
            is_found = (
                error.tag in found
                or (error.kind == "absent" and f" {name}" in absent_modules)
                or (error.kind == "present" and error.tag in warned)
                or is_refused
            )
            side = self.agreed if is_found else self.theirs_only
            side[f"{name} {error.kind}"].append(f"{file.name}: {error.text}")


def _name(tag: int | None) -> str:
    if tag is None:
        return _WHOLE_FILE
    if tag & 0xFFFF == 0:
        return "GroupLength"
    return "private" if tag & 0x10000 else DICTIONARY.label(tag)


def _settle(title: str, kinds: Mapping[str, list[str]], verdicts: Mapping[str, str]) -> list[str]:
    """Print the kinds, and return those without a verdict."""
    print(f"\n{title}: {len(kinds)} kinds")
    for kind, cases in sorted(kinds.items()):
        print(f"  {kind} ({len(cases)}): {verdicts.get(kind) or 'UNSETTLED ' + cases[0][:200]}")
    return [kind for kind in kinds if kind not in verdicts]


def _verdicts(section: Sequence[Mapping[str, Sequence[str]]]) -> dict[str, str]:
    return {kind: f"{each['verdict']}. {each['why']}" for each in section for kind in each["kinds"]}


def compare(files: Sequence[Path], docbook: Path) -> int:
    runners: dict[str, Callable[[Path], Iterable[PeerError]]] = {
        "dciodvfy": peers.dciodvfy_errors,
        "dicom-validator": peers.dicom_validator_errors(docbook, files).__getitem__,
    }
    tallies = {name: Tally() for name in runners}
    ours_only: dict[str, list[str]] = defaultdict(list)
    for file in files:
        ours, reported = iodc.validate(file), set()
        for name, run in runners.items():
            errors = list(run(file))
            tallies[name].add(file, errors, ours)
            reported |= {error.tag for error in errors}
        for each in ours.findings:
            if each.severity == "error" and each.tag not in reported:
                ours_only[f"{_name(each.tag)} {each.rule}"].append(f"{file.name}: {each.message}")
    written = yaml.safe_load(VERDICTS.read_text())
    unsettled = _settle("iodc alone", ours_only, _verdicts(written["iodc"]))
    for name, tally in tallies.items():
        verdicts = _verdicts(written[name])
        unsettled += _settle(f"{name} alone", tally.theirs_only, verdicts)
        said = {kind: verdicts.get(kind, "missed").partition(".")[0] for kind in tally.theirs_only}
        missed = {kind for kind, verdict in said.items() if verdict == "missed"}
        warned = {kind for kind, verdict in said.items() if verdict == "warning"}
        right = tally.agreed.keys() | {k for k, verdict in said.items() if verdict != "no error"}
        print(
            f"iodc finds {len(right - missed)} of the {len(right)} kinds that {name} rightly finds;"
            f" {len(warned)} of them as warnings"
        )
    print(f"\n{len(files)} files; {len(unsettled)} kinds unsettled")
    return 1 if unsettled else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=peers.SHARED / "corpus")
    parser.add_argument("--docbook", type=Path, default=peers.DOCBOOK)
    args = parser.parse_args()
    try:
        if not (files := sorted(args.folder.rglob("*.dcm"))):
            raise iodc.IodcError(f"{args.folder}: no .dcm files")
        return compare(files, args.docbook)
    except (iodc.IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
