"""Where the IODs need an attribute, as a formula for a rule that holds anywhere."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.rows import AttributeRow, Level
from iodc_codegen.schema.traverse import iods_by_table

_TOP = ""


class Need(NamedTuple):
    """One row for the attribute, as some IODs reach it."""

    holder: str
    """The enclosing sequence, if any."""
    iods: Collection[str]
    type: str
    is_optional: bool = False
    """It is at the top of a module that may be left out as a whole."""


def needs_of(analysis: Analysis, keywords: Collection[str]) -> Mapping[str, list[Need]]:
    found: dict[str, list[Need]] = defaultdict(list)
    for level, need in _levels(analysis):
        for keyword in level.by_keyword.keys() & keywords:
            rows = level.by_keyword[keyword]
            found[keyword] += (need._replace(type=row.presence.level) for row in rows)
    return found


def _levels(analysis: Analysis) -> Iterator[tuple[Level, Need]]:
    users, of_groups = iods_by_table(analysis.schema), []
    for table, iods in users.items():
        for row in analysis.table(table).walk():
            if isinstance(row, AttributeRow):
                yield row.inner, Need(row.name, iods, "")
                of_groups += [row.name] * row.inner.holds_groups
    for iod in analysis.schema.iods:
        for use in analysis.modules(iod):
            yield analysis.table(use.name), Need(_TOP, (iod,), "", use.presence.level == "U")
        for use in analysis.groups(iod):
            yield from ((analysis.table(use.name), Need(e, (iod,), "")) for e in set(of_groups))


def where(every: Collection[Need], chosen: Collection[Need]) -> str:
    """True in the items that one of the chosen rows may describe."""
    tests, holders = [], []
    for holder in sorted({need.holder for need in chosen}):
        own, all_ = (
            {i for e in of if e.holder == holder for i in e.iods} for of in (chosen, every)
        )
        in_iods = f"(not iod_known() or iod({', '.join(sorted(own))}))"
        if own and holder == _TOP:
            tests.append(f"depth() == 0 and {in_iods}")
        elif own and own != all_:
            tests.append(f"depth() > 0 and enclosing() == tag({holder}) and {in_iods}")
        elif own:
            holders.append(f"tag({holder}),")
    if holders:
        tests.append(f"depth() > 0 and enclosing() in ({' '.join(holders)})")
    return " or ".join(tests) or "False"
