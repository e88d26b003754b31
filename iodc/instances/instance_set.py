"""Holds the summaries of a run, and judges them together."""

from __future__ import annotations

import struct
from collections import defaultdict
from collections.abc import Iterator, Sequence

from iodc.dictionary import Dictionary
from iodc.errors import IodcError
from iodc.findings import Finding, Step
from iodc.instances.declarations import InstanceRule
from iodc.instances.demands import JUDGES, Disagreement, Party
from iodc.instances.summary import GROUP_BYTES, Summary

_RECORD = struct.Struct(f"<{GROUP_BYTES}sHII")
"""The group's digest, and the numbers of the rule, the statement and the file."""


class InstanceSet:
    """The findings do not depend on the order in which the files are added."""

    def __init__(self, rules: Sequence[InstanceRule], dictionary: Dictionary) -> None:
        self._rules = tuple(rules)
        self._rule_numbers = {each.rule.id: number for number, each in enumerate(self._rules)}
        self._dictionary = dictionary
        self._files: list[str] = []
        self._statements: dict[str, int] = {}
        # Packed, and split by the group's first byte: only one part is ever unpacked at a time.
        self._records: defaultdict[int, bytearray] = defaultdict(bytearray)

    def add(self, file: str, summary: Summary) -> None:
        for rule, group, statement in summary.records:
            if rule not in self._rule_numbers:
                raise IodcError(f"{file}: its summary is from validators with a rule {rule!r}")
            digest = bytes.fromhex(group)
            number = self._statements.setdefault(statement, len(self._statements))
            self._records[digest[0]] += _RECORD.pack(
                digest, self._rule_numbers[rule], number, len(self._files)
            )
        self._files.append(file)

    def findings(self) -> Iterator[tuple[str, Finding]]:
        """Sorted by file, then by rule in the order of their declaration."""
        statements = list(self._statements)
        faults = [
            fault
            for records in self._records.values()
            for group in self._groups(records, statements)
            for fault in self._judge(group)
        ]
        faults.sort(key=lambda f: (f[1].file, f[0], f[1].path, f[1].tag or 0, f[1].message))
        reported: set[tuple[str, int | None]] = set()
        for number, fault in faults:
            if self._rules[number].demand == "same":
                # Groups nest, so one odd value can stand out in several of them.
                if (fault.file, fault.tag) in reported:
                    continue
                reported.add((fault.file, fault.tag))
            yield fault.file, self._finding(fault, self._rules[number].within or 0)

    def _groups(
        self, records: bytearray, statements: Sequence[str]
    ) -> Iterator[dict[int, list[Party]]]:
        """Each group's parties, by the number of the rule that they answer."""
        groups: defaultdict[bytes, defaultdict[tuple[int, int], set[str]]]
        groups = defaultdict(lambda: defaultdict(set))
        for digest, rule, statement, file in _RECORD.iter_unpack(records):
            groups[digest][rule, statement].add(self._files[file])
        for group in groups.values():
            parties: defaultdict[int, list[Party]] = defaultdict(list)
            for (rule, statement), files in group.items():
                text, path = statements[statement], ""
                if sequence := self._rules[rule].within:
                    number, _, text = text.partition(" ")
                    path = f"{self._dictionary.label(sequence)}[{number}]"
                parties[rule].append(Party(text, min(files), files, path))
            yield parties

    def _judge(self, group: dict[int, list[Party]]) -> Iterator[tuple[int, Disagreement]]:
        broken: set[str] = set()
        for number, parties in sorted(group.items()):
            rule = self._rules[number]
            if broken.isdisjoint(rule.unless):
                parties.sort(key=lambda party: (party.file, party.path, party.statement))
                for fault in JUDGES[rule.demand](rule, parties):
                    broken.add(rule.rule.id)
                    yield number, fault

    def _finding(self, fault: Disagreement, within: int) -> Finding:
        number = fault.path.partition("[")[2].rstrip("]")
        step = Step(within, self._dictionary.keyword(within), int(number or 0))
        label = "" if fault.tag is None else self._dictionary.label(fault.tag) + " "
        return Finding(
            rule=fault.rule.id,
            severity=fault.rule.severity,
            path=fault.path,
            tag=fault.tag,
            keyword=None if fault.tag is None else self._dictionary.keyword(fault.tag),
            message=label + fault.message,
            table=fault.rule.section,
            count=fault.count,
            places=((step,) if number else (),),
        )
