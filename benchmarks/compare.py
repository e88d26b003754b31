"""Compares our errors with the peers' on the same files (`make peers`).

A kind of error is an attribute and a class: absent, empty, present or value (for our own errors,
the rule). Each case on which the tools disagree must have a verdict in verdicts.yaml, or the run
fails.
"""

from __future__ import annotations

import argparse
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

import yaml

import iodc
from benchmarks import peers
from benchmarks.peers import PeerError
from iodc_validators.dictionary import DICTIONARY

VERDICTS = Path(__file__).with_name("verdicts.yaml")
FOLDERS = (peers.SHARED / "corpus", peers.SHARED / "vendors")
_OURS = "iodc"
_WHOLE_FILE = "file"
_IN_REPORT = re.compile(r"$|ContentSequence\[")
_UNSETTLED = "UNSETTLED"
# A kind is counted once, under the first of these that one of its cases has.
_OUTCOMES = (_UNSETTLED, "missed", "warning", "error", "no error")
# None excuses a false error of ours: that fails the run until it is mended.
_OUR_VERDICTS = {"error"}
_PEER_VERDICTS = {"missed", "warning", "elsewhere", "no error"}


@dataclass(frozen=True)
class Case:
    """An error that one tool reports in one file."""

    kind: str
    file: Path
    text: str
    agreed: str | None = None
    """For a peer's error, the severity with which we report it too."""


@dataclass(frozen=True)
class Verdict:
    verdict: str
    why: str
    kinds: tuple[str, ...]
    files: tuple[str, ...]

    def covers(self, case: Case) -> bool:
        return any(fnmatchcase(case.kind, kind) for kind in self.kinds) and any(
            case.file.match(file) for file in self.files
        )


def read_verdicts(path: Path) -> dict[str, list[Verdict]]:
    """By the tool that is alone with an error."""
    verdicts: dict[str, list[Verdict]] = {}
    for tool, entries in yaml.safe_load(path.read_bytes()).items():
        verdicts[tool] = [
            Verdict(each["verdict"], each["why"], tuple(each["kinds"]), tuple(each["files"]))
            for each in entries
        ]
        known = _OUR_VERDICTS if tool == _OURS else _PEER_VERDICTS
        if unknown := sorted({each.verdict for each in verdicts[tool]} - known):
            raise iodc.IodcError(f"{path}: {unknown[0]!r} is no verdict on an error of {tool}")
    return verdicts


def files_in(folder: Path) -> list[Path]:
    """Whatever their names: a DICOMDIR has no suffix, nor has much that scanners write."""
    files = sorted(file for file in folder.rglob("*") if file.is_file())
    if not files:
        raise iodc.IodcError(f"{folder}: no files")
    return files


def _findings(ours: iodc.Report) -> list[iodc.Finding]:
    """These peers do not check a report's templates. `make reports` settles those findings."""
    return [
        each
        for each in ours.findings
        if not (each.rule.startswith("template-") and _IN_REPORT.match(each.path))
    ]


def our_cases(file: Path, ours: iodc.Report, errors: Iterable[PeerError]) -> Iterator[Case]:
    """Our errors on attributes to which no peer objects."""
    reported = {error.tag for error in errors}
    for each in _findings(ours):
        if each.severity == "error" and each.tag not in reported:
            yield Case(f"{_name(each.tag)} {each.rule}", file, each.message)


def peer_cases(file: Path, ours: iodc.Report, errors: Iterable[PeerError]) -> Iterator[Case]:
    own = [finding for finding in _findings(ours) if finding.severity == "error"]
    found = {f.tag for f in own} | {tag for f in own for _, tag, _, _ in f.alternatives}
    modules = (f.expected for f in own if f.rule == "module-missing" and f.expected)
    in_absent_modules = {name for expected in modules for name in expected.values}
    warned = {f.tag for f in _findings(ours) if f.severity == "warning"}
    is_refused = ours.iod is None and not ours.ok and len(ours.findings) == 1
    for error in errors:
        name, agreed = _name(error.tag), None
        is_in_absent_module = error.kind == "absent" and name in in_absent_modules
        if error.tag in found or is_in_absent_module or is_refused:
            agreed = "error"
        elif error.kind == "present" and error.tag in warned:
            agreed = "warning"
        yield Case(f"{name} {error.kind}", file, error.text, agreed)


def _name(tag: int | None) -> str:
    if tag is None:
        return _WHOLE_FILE
    if tag & 0xFFFF == 0:
        return "GroupLength"
    return "private" if tag & 0x10000 else DICTIONARY.label(tag)


def settle(tool: str, cases: Iterable[Case], verdicts: Sequence[Verdict]) -> Counter[str]:
    """Print the disagreements, and count the kinds by their outcome."""
    outcomes: dict[str, set[str]] = defaultdict(set)
    disputed: dict[tuple[str, Verdict | None], dict[Path, str]] = defaultdict(dict)
    for case in cases:
        if case.agreed:
            outcomes[case.kind].add(case.agreed)
            continue
        verdict = next((each for each in verdicts if each.covers(case)), None)
        outcome = verdict.verdict if verdict else _UNSETTLED
        outcomes[case.kind].add("error" if outcome == "elsewhere" else outcome)
        disputed[case.kind, verdict].setdefault(case.file, case.text)
    print(f"\n{tool} alone:")
    for (kind, verdict), texts in sorted(disputed.items(), key=lambda item: item[0][0]):
        if verdict:
            print(f"  {kind} ({len(texts)}): {verdict.verdict}. {verdict.why}")
        else:
            for file, text in texts.items():
                print(f"  {kind}: {_UNSETTLED} {file.parent.name}/{file.name}: {text[:200]}")
    used = {verdict for _, verdict in disputed}
    for each in verdicts:
        if each not in used:
            print(f"  no case here for the verdict on {', '.join(each.kinds)}")
    return Counter(min(each, key=_OUTCOMES.index) for each in outcomes.values())


def judge(
    reports: Mapping[Path, iodc.Report],
    errors: Mapping[str, Mapping[Path, Sequence[PeerError]]],
    verdicts: Mapping[str, Sequence[Verdict]],
) -> int:
    """Print the comparison, and return the number of kinds that are unsettled."""
    cases: dict[str, list[Case]] = {tool: [] for tool in (_OURS, *errors)}
    for file, ours in reports.items():
        cases[_OURS] += our_cases(file, ours, (e for each in errors.values() for e in each[file]))
        for peer, theirs in errors.items():
            cases[peer] += peer_cases(file, ours, theirs[file])
    counts = {tool: settle(tool, each, verdicts[tool]) for tool, each in cases.items()}
    print(f"\n{len(reports)} files.")
    return summarize(counts)


def summarize(counts: Mapping[str, Counter[str]]) -> int:
    """Print each tool's kinds, and return the number of those that are unsettled."""
    print("Kinds of error, by outcome:")
    for tool, count in counts.items():
        figures = ", ".join(f"{count[each]} {each}" for each in _OUTCOMES if count[each])
        print(f"  {tool}{' alone' if tool == _OURS else ''}: {count.total()} ({figures})")
    return sum(count[_UNSETTLED] for count in counts.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, default=FOLDERS)
    parser.add_argument("--docbook", type=Path, default=peers.DOCBOOK)
    args = parser.parse_args()
    try:
        verdicts = read_verdicts(VERDICTS)
        files = [file for folder in args.folders for file in files_in(folder)]
        errors = {
            "dciodvfy": {file: list(peers.dciodvfy_errors(file)) for file in files},
            "dicom-validator": peers.dicom_validator_errors(args.docbook, files),
        }
        return 1 if judge({file: iodc.validate(file) for file in files}, errors, verdicts) else 0
    except (iodc.IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
