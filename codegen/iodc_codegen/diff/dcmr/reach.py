"""The IODs that a template or a context group reaches, in either schema."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.templates.mentions import named_by_row
from iodc_codegen.schema.dcmr.members import included
from iodc_codegen.schema.dcmr.model import walk
from iodc_codegen.schema.traverse import iods_by_table

_ROOT = "ContentTemplateSequence"


class Reach:
    def __init__(self, before: Analysis, after: Analysis) -> None:
        self._sides = _Side(before), _Side(after)
        self.everywhere = tuple(sorted(before.schema.iods.keys() | after.schema.iods.keys()))

    def of_template(self, id_: str) -> tuple[str, ...]:
        return tuple(sorted({iod for side in self._sides for iod in side.templates.get(id_, ())}))

    def of_group(self, id_: str) -> tuple[str, ...]:
        return tuple(sorted({iod for side in self._sides for iod in side.groups.get(id_, ())}))


class _Side:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._schema = analysis.schema
        self._dcmr = analysis.schema.dcmr

    @cached_property
    def templates(self) -> Mapping[str, set[str]]:
        """A report may declare any root template, whatever its IOD demands."""
        roots = frozenset(id_ for id_, each in self._dcmr.templates.items() if each.root)
        starts: dict[frozenset[str], list[str]] = defaultdict(list)
        for iod in self._schema.iods.values():
            invoked = self._analysis.template_uses.of_iod(iod)
            named = frozenset(id_ for each in invoked for id_ in each.use.templates)
            starts[named | roots if self._is_report(iod.id) else named].append(iod.id)
        found: dict[str, set[str]] = defaultdict(set)
        for ids, iods in starts.items():
            for id_ in self._included(ids):
                found[id_].update(iods)
        return found

    @cached_property
    def groups(self) -> Mapping[str, set[str]]:
        named: dict[str, set[str]] = defaultdict(set)
        for id_, iods in self.templates.items():
            for _, row in walk(self._dcmr.templates[id_].rows):
                for name in named_by_row(id_, row):
                    if name.startswith("CID "):
                        named[name.removeprefix("CID ")] |= iods
        users = iods_by_table(self._schema)
        for use in self._schema.code_uses:
            for group in use.groups:
                named[group].update([use.iod] if use.iod else users.get(use.table, ()))
        found: dict[str, set[str]] = defaultdict(set)
        for group, iods in named.items():
            for id_ in included(self._dcmr.groups, [group]):
                found[id_] |= iods
        return found

    def _is_report(self, iod: str) -> bool:
        tables = (self._analysis.table(use.module) for use in self._schema.iods[iod].modules)
        return any(_ROOT in table.by_keyword for table in tables)

    def _included(self, ids: Iterable[str]) -> set[str]:
        reached: set[str] = set()
        pending = list(ids)
        while pending:
            if (id_ := pending.pop()) not in reached and id_ in self._dcmr.templates:
                reached.add(id_)
                pending += (row.include for _, row in walk(self._dcmr.templates[id_].rows))
        return reached
