"""Which changes of a patch make the new PS3.16 of the old."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from iodc_codegen.analysis.comparison.templates.rows import RowJudge
from iodc_codegen.patches.compare import wording
from iodc_codegen.patches.dcmr.entries import CONDITION, FIELDS, dump
from iodc_codegen.patches.model import DcmrEntry, Target, TargetKind
from iodc_codegen.schema.dcmr.lazy import differing
from iodc_codegen.schema.dcmr.members import by_key
from iodc_codegen.schema.dcmr.model import ContextGroup, Dcmr, Template, TemplateRow, walk
from iodc_codegen.schema.yaml_writer import Data


@dataclass(frozen=True)
class Step:
    target: Target
    was: DcmrEntry | None
    now: DcmrEntry | None
    keys: frozenset[str]
    after: str | None = None


@dataclass(frozen=True)
class ListStep:
    group: str
    values: str
    old: Sequence[Data]
    new: Sequence[Data]


def steps(old: Dcmr, new: Dcmr) -> Iterator[Step | ListStep]:
    registries: list[tuple[TargetKind, Mapping[str, DcmrEntry], Mapping[str, DcmrEntry]]] = [
        ("code", old.terms, new.terms),
        ("context_group", old.groups, new.groups),
        ("template", old.templates, new.templates),
    ]
    for kind, were, are in registries:
        for name in differing(were, are):
            target, was, now = Target(kind, name), were.get(name), are.get(name)
            if isinstance(was, Template) and isinstance(now, Template):
                yield from _template(target, was, now)
            elif isinstance(was, ContextGroup) and isinstance(now, ContextGroup):
                yield from _changed(target, was, now, "codes", "includes")
                yield from (each for each in _lists(was, now) if each.old or each.new)
            else:
                yield Step(target, was, now, frozenset(FIELDS[kind]))


def _changed(target: Target, was: DcmrEntry, now: DcmrEntry, *but: str) -> Iterator[Step]:
    before, after = dump(was), dump(now)
    keys = {
        key for key in FIELDS[target.kind] if wording(before.get(key)) != wording(after.get(key))
    }
    if isinstance(was, TemplateRow) and isinstance(now, TemplateRow):
        judge = RowJudge(Dcmr())
        keys -= {*CONDITION, "checks"}
        keys |= {*CONDITION} if "requirement" in keys or judge.presence(was, now) else set()
        keys |= {"checks"} if judge.checks(was, now) else set()
    if keys := keys - {*but}:
        yield Step(target, was, now, frozenset(keys))


def _lists(was: ContextGroup, now: ContextGroup) -> Iterator[ListStep]:
    before, after = by_key(was.codes), by_key(now.codes)
    keys = {k for k in before | after if set(before.get(k, ())) != set(after.get(k, ()))}
    old, new = ([str(code) for code in each.codes if code.key in keys] for each in (was, now))
    yield ListStep(now.id, "codes", old, new)
    old, new = ([e for e in a.includes if e not in b.includes] for a, b in ((was, now), (now, was)))
    yield ListStep(now.id, "includes", old, new)


def _template(target: Target, was: Template, now: Template) -> Iterator[Step]:
    """Its rows are stated whole if one of them has moved."""
    if _shape(was, now) != _shape(now, was):
        yield from _changed(target, was, now)
    else:
        yield from _changed(target, was, now, "rows")
        yield from _siblings(Target("row", "", now.id), was.rows, now.rows)


def _shape(template: Template, other: Template) -> list[list[str]]:
    """The way to each row that both have."""
    common = {row.number for _, row in walk(other.rows)}
    ways = ([each.number for each in (*above, row)] for above, row in walk(template.rows))
    return [way for way in ways if way[-1] in common]


def _siblings(
    place: Target, were: Sequence[TemplateRow], are: Sequence[TemplateRow]
) -> Iterator[Step]:
    """Rows go from the last, so that each finds its neighbour when the patch is reverted."""
    before, after = ({row.number: row for row in side} for side in (were, are))
    whole = frozenset(FIELDS["row"])
    for row, neighbour in reversed([*zip(were, ("start", *before), strict=False)]):
        if row.number not in after:
            yield Step(replace(place, name=row.number), row, None, whole, neighbour)
    for row, neighbour in zip(are, ("start", *after), strict=False):
        if was := before.get(row.number):
            yield from _changed(Target("row", row.number, place.owner), was, row, "rows")
            yield from _siblings(replace(place, within=(row.number,)), was.rows, row.rows)
        else:
            yield Step(replace(place, name=row.number), None, row, whole, neighbour)
