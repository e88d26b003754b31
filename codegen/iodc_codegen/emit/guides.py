"""Writes what only a message asks of a table: what its items hold, and its lists of values."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from iodc_codegen.analysis.fixed_values import fixed_values
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.requirements import Requirement, ValueList
from iodc_codegen.analysis.rows import RuleRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.emit.predicates import condition, expressions
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.syntax import inline
from iodc_codegen.emit.text import literal, tuple_of

_MOST_TERMS = 9
"""One more than a message shows, which tells it that there are more."""


class GuideWriter:
    """Both mappings are by the keywords that lead from the table's top level."""

    def __init__(self, file: SourceFile) -> None:
        self._file = file
        self._values: dict[str, list[str]] = defaultdict(list)

    def add_items(self, site: Site, tables: Sequence[str]) -> None:
        if tables:
            self._file.guide["items"][_key(*site.within)] = tuple_of([*dict.fromkeys(tables)])

    def add_list(self, listed: ValueList) -> None:
        when = "" if listed.when.always else condition(self._file, listed.when)
        values = listed.values[:_MOST_TERMS] if listed.kind == "defined" else listed.values
        self._add(listed.requirement, listed.kind, values, listed.position or 0, when)

    def add_fixed(self, requirement: Requirement, iods: Sequence[str] = ()) -> None:
        if (fixed := fixed_values(requirement)) is None:
            return
        only_in = [n.Call("iod", tuple(map(n.Name, iods)))] if iods else []
        code = expressions(self._file, requirement.holds.setting)
        if test := code.known_true(n.conjunction(*only_in, fixed.when)):
            when = "" if test is True else f"lambda item: {inline(test)}"
            self._add(requirement, "enumerated", fixed.values, fixed.position, when)

    def add_rules(self, rules: Iterable[RuleRow]) -> None:
        for row in rules:
            with row.setting.blamed():
                self.add_fixed(row.requirements[0], row.rule.iods if row.rule.tables else ())

    def _add(
        self,
        requirement: Requirement,
        kind: str,
        values: Sequence[str | int | float],
        position: int,
        when: str,
    ) -> None:
        parts = [literal(kind), *map(literal, values)]
        parts += [f"position={position}"] * bool(position) + [f"when={when}"] * bool(when)
        key = _key(*requirement.site.within, requirement.subject)
        self._values[key].append(f"rt.Listed({', '.join(parts)})")
        self._file.guide["values"][key] = f"[{', '.join(self._values[key])}]"


def _key(*keywords: str) -> str:
    return literal("/".join(keywords))
