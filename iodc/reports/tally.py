"""Sums an archive up by rule, IOD and manufacturer, in bounded memory."""

from __future__ import annotations

from collections import Counter
from typing import Any, TypeAlias

from iodc.findings import Finding, Report
from iodc.reports.causes import Cause, cause_of, overflow, sequences, without_places
from iodc.reports.links import link
from iodc.reports.wording import attribute, printable
from iodc.reports.writer import SEVERITIES

MOST_MANUFACTURERS = 200
MOST_CELLS = 10_000
MOST_EXAMPLES = 20_000
_EXAMPLES_FOR_A_CELL = 100
_LONGEST_NAME = 64

Origin: TypeAlias = tuple[str, str]
"""An IOD and a manufacturer."""


class _Cell:
    """The files of one origin that show one cause."""

    def __init__(self) -> None:
        self.files = 0
        self.examples: list[tuple[str, Finding]] = []


class Tally:
    """Files by verdict and by rule are always exact; causes and examples have their limits."""

    def __init__(self) -> None:
        self._manufacturers: set[str] = set()
        self._verdicts: Counter[tuple[Origin, str]] = Counter()
        self._rules: Counter[tuple[Origin, str, str]] = Counter()
        self._cells: dict[tuple[Origin, Cause], _Cell] = {}
        self._examples = 0

    def add(self, report: Report, manufacturer: str) -> None:
        is_checked = report.status != "not-checked"
        iod = report.iod or ("(no IOD)" if is_checked else "(not checked)")
        origin = iod, self._manufacturer(manufacturer)
        severities = [finding.severity for finding in report.findings]
        default = "clean" if is_checked else "unchecked"
        self._verdicts[origin, min(severities, key=SEVERITIES.index, default=default)] += 1
        worst_last = sorted(report.findings, key=lambda f: -SEVERITIES.index(f.severity))
        for rule, severity in {f.rule: f.severity for f in worst_last}.items():
            self._rules[origin, rule, severity] += 1
        seen = set()
        for finding in report.findings:
            if len(self._cells) >= MOST_CELLS and (origin, cause_of(finding)) not in self._cells:
                finding = overflow(finding)
            if (cause := cause_of(finding)) not in seen:
                seen.add(cause)
                self._count(origin, cause, report.file or "", finding)

    def _manufacturer(self, name: str) -> str:
        name = name.strip()[:_LONGEST_NAME] or "(none)"
        if name not in self._manufacturers and len(self._manufacturers) >= MOST_MANUFACTURERS:
            return "(others)"
        self._manufacturers.add(name)
        return name

    def _count(self, origin: Origin, cause: Cause, file: str, finding: Finding) -> None:
        key = origin, cause
        cell = self._cells.get(key) or self._cells.setdefault(key, _Cell())
        cell.files += 1
        room = self._examples < MOST_EXAMPLES and len(cell.examples) < _EXAMPLES_FOR_A_CELL
        if room or not cell.examples:
            cell.examples.append((file, without_places(finding)))
            self._examples += 1

    def rule_ids(self) -> list[str]:
        return sorted({rule for _, rule, _ in self._rules})

    def to_json(self) -> dict[str, object]:
        """Examples give their texts as positions in "texts", since most of them repeat."""
        texts: dict[str, int] = {}

        def number(text: str) -> int:
            return texts.setdefault(printable(text), len(texts))

        causes: dict[Cause, dict[str, Any]] = {}
        for (origin, cause), cell in self._cells.items():
            examples = [
                [number(file), number(f.path), f.count, number(f.message)]
                for file, f in cell.examples
            ]
            if cause not in causes:
                causes[cause] = _described(cell.examples[0][1])
            causes[cause]["cells"].append(_row(origin, cell.files, examples=examples))
        return {
            "verdicts": [_row(o, n, severity=s) for (o, s), n in self._verdicts.items()],
            "rules": [_row(o, n, rule=r, severity=s) for (o, r, s), n in self._rules.items()],
            "causes": list(causes.values()),
            "texts": list(texts),
        }


def _row(origin: Origin, files: int, **more: object) -> dict[str, object]:
    return {"iod": printable(origin[0]), "maker": printable(origin[1]), "files": files, **more}


def _described(finding: Finding) -> dict[str, Any]:
    return {
        "severity": finding.severity,
        "rule": finding.rule,
        "attribute": printable(attribute(finding)),
        "within": printable(sequences(finding.path)),
        "table": printable(finding.table),
        "link": link(finding.table),
        "cells": [],
    }
