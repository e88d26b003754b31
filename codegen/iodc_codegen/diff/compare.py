"""Puts the comparisons of the parts together."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import get_args

from iodc.errors import IodcError, suggestion
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Effect, changed
from iodc_codegen.analysis.comparison.judge import Judge
from iodc_codegen.diff import registries
from iodc_codegen.diff.changes import EFFECTS, OF_DCMR, Change, ChangeKind
from iodc_codegen.diff.confidentiality import confidentiality_changes
from iodc_codegen.diff.dcmr import dcmr_changes
from iodc_codegen.diff.iods import IodChanges
from iodc_codegen.diff.renames import Renames, find_renames
from iodc_codegen.diff.rules import instance_rule_changes, rule_changes
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Schema
from iodc_codegen.schema.traverse import included_tables, iods_by_table

_SORTED_WITH = {"include": "row", "template row": "template", "template rule": "template"}


def compare(old: Schema, new: Schema, iods: Sequence[str] | None = None) -> tuple[Change, ...]:
    """What differs in meaning, the stricter changes first; with `iods`, for those IODs alone."""
    renames = find_renames(old, new)
    old = renames.apply(old)
    wanted = _wanted(iods, {*old.iods, *new.iods}, renames) if iods else None
    judge = Judge(Analysis(old), Analysis(new))
    changes = _merged(_table_changes(judge, wanted))
    changes += _lone_modules(old, new, {change.subject for change in changes})
    changes += _renamed(renames, new)
    changes += registries.iod_changes(old, new)
    changes += registries.sop_class_changes(old, new)
    changes += registries.dictionary_changes(old, new)
    changes += registries.uid_changes(old, new)
    changes += registries.encoding_changes(old, new)
    changes += registries.fact_changes(old, new)
    changes += confidentiality_changes(old.confidentiality, new.confidentiality)
    changes += rule_changes(judge)
    changes += instance_rule_changes(judge)
    changes += dcmr_changes(judge.before, judge.after)
    if wanted:
        changes = [replace(c, iods=tuple(i for i in c.iods if i in wanted)) for c in changes]
        changes = [change for change in changes if change.iods]
    return tuple(sorted(changes, key=_order))


def _wanted(iods: Sequence[str], known: set[str], renames: Renames) -> set[str]:
    for id_ in iods:
        if renames.iods.get(id_, id_) not in known:
            raise IodcError(f"unknown IOD {quote(id_)}{suggestion(id_, sorted(known))}")
    return {renames.iods.get(id_, id_) for id_ in iods}


def _table_changes(
    judge: Judge, wanted: set[str] | None
) -> Iterator[tuple[Change, tuple[str, ...]]]:
    old, new = judge.old, judge.new
    comparer = IodChanges(judge)
    for id_ in sorted(old.iods.keys() & new.iods.keys() & (wanted or new.iods.keys())):
        yield from ((change, (id_,)) for change in comparer.of_iod(id_))
    if wanted:
        return
    reached = included_tables(old, comparer.compared) | included_tables(new, comparer.compared)
    for id_ in sorted((old.tables.keys() & new.tables.keys()) - reached):
        yield from ((change, ()) for change in comparer.of_table(id_))


def _merged(found: Iterable[tuple[Change, tuple[str, ...]]]) -> list[Change]:
    """A row is one change however many IODs reach it, and has every effect that it has in one."""
    iods: dict[Change, set[str]] = {}
    for change, reached in found:
        iods.setdefault(change, set()).update(reached)
    merged: dict[Change, Change] = {}
    for change, ids in iods.items():
        key = replace(change, effect=Effect.NEUTRAL) if change.table else change
        known = merged.get(key, change)
        merged[key] = replace(
            known, effect=known.effect | change.effect, iods=tuple(sorted({*known.iods, *ids}))
        )
    return list(merged.values())


def _lone_modules(old: Schema, new: Schema, told: set[str]) -> Iterator[Change]:
    """Modules that came or went without touching an IOD of both schemas."""
    for schema, other in ((new, old), (old, new)):
        users = iods_by_table(schema)
        for id_, table in schema.tables.items():
            if table.kind == "module" and id_ not in other.tables and id_ not in told:
                change = Change("module", "added", id_, Effect.NEUTRAL, number=table.number)
                yield replace(
                    change, action="added" if schema is new else "removed", iods=users[id_]
                )


def _renamed(renames: Renames, new: Schema) -> Iterator[Change]:
    users = iods_by_table(new)

    def change(kind: ChangeKind, was: str, now: str, iods: tuple[str, ...] = ()) -> Change:
        return Change(kind, "renamed", now, Effect.NEUTRAL, changed(name=(was, now)), iods=iods)

    for was, now in renames.tables.items():
        yield change(new.tables[now].kind, was, now, users[now])
    yield from (change("iod", was, now, (now,)) for was, now in renames.iods.items())
    yield from (change("dictionary", was, now) for was, now in renames.keywords.items())


def _order(change: Change) -> tuple[object, ...]:
    kind = get_args(ChangeKind).index(_SORTED_WITH.get(change.kind, change.kind))
    where = change.table, (*change.within, change.subject)
    if change.kind in OF_DCMR:
        where = (
            _padded(change.table or change.subject),
            (_padded(change.subject) * bool(change.table), *change.within),
        )
    return EFFECTS.index(change.effect), kind, *where, change.action, change.iods


def _padded(text: str) -> str:
    """So that TID 300 comes before TID 1500."""
    return re.sub(r"\d+", lambda number: number[0].zfill(9), text)
