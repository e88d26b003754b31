"""Sums an archive up by rule, IOD and manufacturer, in bounded memory."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, TypeAlias

from iodc.findings import Report, Status
from iodc.reports.cases import Case, CaseKey, Family
from iodc.reports.causes import sequences
from iodc.reports.links import link
from iodc.reports.spread import Examples
from iodc.reports.wording import attribute, printable
from iodc.reports.writer import SEVERITIES, FileInfo

MOST_MANUFACTURERS = 200
MOST_CELLS = 10_000
MOST_EXAMPLES = 20_000
_EXAMPLES_FOR_A_CELL = 100
_LONGEST_NAME = 64

Origin: TypeAlias = tuple[str, str]
"""An IOD and a manufacturer."""


class _Cell:
    """The files of one origin that show one cause."""

    def __init__(self, first: Case) -> None:
        self.first = first.light()
        self.files = self.mendable = 0
        self.examples = Examples(_EXAMPLES_FOR_A_CELL)


class Tally:
    """Files by verdict and by rule are always exact; causes and examples have their limits."""

    def __init__(self) -> None:
        self._manufacturers: set[str] = set()
        self._verdicts: Counter[tuple[Origin, str, str]] = Counter()
        self._rules: Counter[tuple[Origin, str, str, str]] = Counter()
        self._cells: dict[tuple[Origin, CaseKey], _Cell] = {}
        self._families: Counter[tuple[Origin, Family]] = Counter()
        self._examples = 0
        self.texts: dict[str, int] = {}
        """The page's data gives most texts by their position here, since they repeat."""

    def add(self, report: Report, info: FileInfo, cases: Sequence[Case]) -> None:
        origin = self.origin(report.iod, report.status, info.manufacturer)
        mildest_first = sorted(cases, key=lambda case: case.gravity, reverse=True)
        severities = [finding.severity for finding in report.findings]
        default = "unchecked" if report.status == "not-checked" else "clean"
        verdict = min(severities, key=SEVERITIES.index, default=default)
        self._verdicts[origin, verdict, mildest_first[-1].category if cases else ""] += 1
        for rule, case in {case.finding.rule: case for case in mildest_first}.items():
            self._rules[origin, rule, case.finding.severity, case.category] += 1
        seen: dict[CaseKey, Family | None] = {}
        for case in cases:
            if len(self._cells) >= MOST_CELLS and (origin, case.key) not in self._cells:
                case = case.overflowing(None)
            if case.key not in seen:
                seen[case.key] = case.family
                self._count(origin, case, report.file or "", info)
        self._families.update({(origin, family) for family in seen.values() if family})

    def origin(self, iod: str | None, status: Status, manufacturer: str) -> Origin:
        iod = iod or ("(not checked)" if status == "not-checked" else "(no IOD)")
        name = manufacturer.strip()[:_LONGEST_NAME] or "(none)"
        if name not in self._manufacturers and len(self._manufacturers) >= MOST_MANUFACTURERS:
            return iod, "(others)"
        self._manufacturers.add(name)
        return iod, name

    def text(self, text: str) -> int:
        return self.texts.setdefault(printable(text), len(self.texts))

    def _count(self, origin: Origin, case: Case, file: str, info: FileInfo) -> None:
        key = origin, case.key
        cell = self._cells.get(key) or self._cells.setdefault(key, _Cell(case))
        cell.files += 1
        cell.mendable += case.finding.remedy is not None
        held = len(cell.examples)
        cell.examples.add(file, info.keys, case.finding, self._examples < MOST_EXAMPLES or not held)
        self._examples += len(cell.examples) - held

    def rule_ids(self) -> list[str]:
        return sorted({key[1] for key in self._rules})

    def to_json(self) -> dict[str, object]:
        families: dict[Family | None, int] = {}
        causes: dict[CaseKey, dict[str, Any]] = {}
        for (origin, key), cell in self._cells.items():
            if key not in causes:
                family = cell.first.family
                number = family and families.setdefault(family, len(families))
                causes[key] = {**_described(cell.first), "family": number}
            examples = [
                [self.text(file), self.text(f.path), f.count, self.text(f.message)]
                for file, f in cell.examples.all()
            ]
            causes[key]["cells"].append(
                _row(origin, cell.files, fixable=cell.mendable, examples=examples)
            )
        return {
            "verdicts": [
                _row(o, n, severity=s, category=c) for (o, s, c), n in self._verdicts.items()
            ],
            "rules": [
                _row(o, n, rule=r, severity=s, category=c)
                for (o, r, s, c), n in self._rules.items()
            ],
            "families": [
                _row(o, n, family=families[f]) for (o, f), n in sorted(self._families.items())
            ],
            "causes": list(causes.values()),
        }


def _row(origin: Origin, files: int, **more: object) -> dict[str, object]:
    return {"iod": printable(origin[0]), "maker": printable(origin[1]), "files": files, **more}


def _described(case: Case) -> dict[str, Any]:
    finding = case.finding
    return {
        "category": case.category,
        "gravity": case.gravity,
        "severity": finding.severity,
        "rule": finding.rule,
        "attribute": printable(attribute(finding)),
        "within": printable(sequences(finding.path)),
        "table": printable(finding.table),
        "link": link(finding.table),
        "cells": [],
    }
