"""Tells what a missing or empty attribute may hold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from iodc import caches
from iodc.cures.outline import guide_of, item_at, within_table
from iodc.log import LogEntry
from iodc.runtime import rules
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Iod, Listed, Table

_MAY_BE_EMPTY = frozenset({rules.TYPE2_MISSING.id, rules.TYPE2C_MISSING.id})
_LACKING = _MAY_BE_EMPTY | {
    *(rules.TYPE1_MISSING.id, rules.TYPE1C_MISSING.id),
    *(rules.TYPE1_EMPTY.id, rules.TYPE1C_EMPTY.id),
}
_MOST_SHOWN = 8
_MOST_POSITIONS = 3


def with_allowed_values(entries: list[LogEntry], top: Scope) -> list[LogEntry]:
    return [
        _with_values(entry, top) if entry.row and entry.rule.id in _LACKING else entry
        for entry in entries
    ]


def _with_values(entry: LogEntry, top: Scope) -> LogEntry:
    may_be_empty = entry.rule.id in _MAY_BE_EMPTY
    subject = top.run.label(entry.tag or 0) if entry.alternatives else "it"
    parts = list(_in_words(_lists(entry, top), subject, may_be_empty=may_be_empty))
    return replace(entry, message="; ".join([entry.message, *parts])) if parts else entry


@caches.memoised(256)
def _specialisations(iod: Iod) -> dict[str, list[tuple[Table | None, Sequence[Listed]]]]:
    """By the way from the top level, the lists of the IOD itself and of its modules."""
    tables = dict.fromkeys(e for table in (*iod.mandatory, *iod.optional) for e in table.expanded())
    found: dict[str, list[tuple[Table | None, Sequence[Listed]]]] = {}
    for table in (None, *tables):
        for way, lists in guide_of((table or iod).guide).values.items():
            found.setdefault(way, []).append((table, lists))
    return found


def _lists(entry: LogEntry, top: Scope) -> list[Listed]:
    """Those in force: of the row's own table, of the IOD, and of the modules that were checked."""
    label = top.run.label
    keyword = label(entry.tag or 0)
    own = "/".join([*within_table(entry.row), keyword])
    found = list(guide_of(entry.row.guide).values.get(own, ()))
    way = "/".join([*(label(tag) for tag, _ in entry.path), keyword])
    for table, lists in _specialisations(top.run.iod).get(way, ()):
        if table is None or any(tags is table.own_tags for tags in top.defined_tags):
            found += lists
    if not any(each.when for each in found):
        return found
    item = item_at(top, entry.path)
    return [each for each in found if each.when is None or each.when(item)]


def _in_words(lists: Sequence[Listed], subject: str, *, may_be_empty: bool) -> Iterator[str]:
    """Enumerated Values all bind. Of Defined Terms, the shortest list is the most special."""
    binding: dict[int, list[str | float]] = {}
    for each in lists:
        if each.kind == "enumerated":
            before = binding.get(each.position, each.values)
            binding[each.position] = [value for value in before if value in each.values]
    whole = binding.pop(0, None)
    if may_be_empty:
        yield f"{subject} may be empty" + (f", or {_choice(whole)}" if whole else "")
    elif whole:
        yield f"{subject} must be {_choice(whole)}"
    for position in sorted(binding)[:_MOST_POSITIONS]:
        if binding[position] and not whole:
            yield f"Value {position} must be {_choice(binding[position])}"
    terms = [each.values for each in lists if each.kind == "defined" and each.position <= 1]
    if terms and whole is None and not binding:
        whose = "its Defined Terms" if subject == "it" else f"the Defined Terms of {subject}"
        yield f"{whose}: {_first_few(min(terms, key=len))}"


def _choice(values: Sequence[str | float]) -> str:
    return f"one of {_first_few(values)}" if len(values) > 1 else _first_few(values)


def _first_few(values: Sequence[str | float]) -> str:
    return ", ".join(map(str, values[:_MOST_SHOWN])) + ", ..." * (len(values) > _MOST_SHOWN)
