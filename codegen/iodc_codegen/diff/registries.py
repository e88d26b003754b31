"""Compares the lists of a schema: IODs, SOP classes, the dictionary, the encoding and the facts."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from iodc_codegen.analysis.comparison.differences import Effect, changed
from iodc_codegen.diff.changes import Action, Change
from iodc_codegen.schema.model import (
    Attribute,
    DataElement,
    Encoding,
    GroupUse,
    ModuleUse,
    Schema,
    SopClass,
)
from iodc_codegen.schema.traverse import formulas_of, iods_by_table, walk_clauses, walk_rows

_COUNTS = range(1, 1000)


def iod_changes(old: Schema, new: Schema) -> Iterator[Change]:
    """An IOD that came or went is one change, with its SOP classes."""
    for id_, iod in {**old.iods, **new.iods}.items():
        if (id_ in old.iods) != (id_ in new.iods):
            uids = [", ".join(c.uid for c in s.sop_classes if c.iod == id_) for s in (old, new)]
            details = changed(sop_classes=(uids[0], uids[1]))
            action, effect = _came_or_went(id_ in new.iods)
            yield Change("iod", action, id_, effect, details, number=iod.number, iods=(id_,))


def sop_class_changes(old: Schema, new: Schema) -> Iterator[Change]:
    before, after = ({c.uid: c for c in schema.sop_classes} for schema in (old, new))
    for uid, entry in (before | after).items():
        if uid not in before or uid not in after:
            if entry.iod in old.iods and entry.iod in new.iods:
                yield _lone_sop_class(entry, added=uid in after)
        elif before[uid].iod != entry.iod:
            details = changed(iod=(before[uid].iod, entry.iod))
            yield Change("sop class", "changed", uid, Effect.BOTH, details, iods=(entry.iod,))


def _lone_sop_class(entry: SopClass, *, added: bool) -> Change:
    action, effect = _came_or_went(added)
    details = changed(name=(None, entry.name) if added else (entry.name, None))
    return Change("sop class", action, entry.uid, effect, details, iods=(entry.iod,))


def _came_or_went(added: bool) -> tuple[Action, Effect]:
    return ("added", Effect.LOOSER) if added else ("removed", Effect.STRICTER)


def dictionary_changes(old: Schema, new: Schema) -> Iterator[Change]:
    users = _iods_by_keyword(new), _iods_by_keyword(old)
    for keyword in {**old.dictionary, **new.dictionary}:
        before, after = old.dictionary.get(keyword), new.dictionary.get(keyword)
        if before != after and (change := _element_change(keyword, before, after)):
            iods = {iod for side in users for iod in side.get(keyword, ())}
            yield replace(change, iods=tuple(sorted(iods)))


def _element_change(
    keyword: str, old: DataElement | None, new: DataElement | None
) -> Change | None:
    if old is None or new is None:
        details = changed(entry=(_entry(old), _entry(new)))
        return Change("dictionary", "added" if new else "removed", keyword, Effect.NEUTRAL, details)
    details = changed(
        tag=(_tag(old), _tag(new)),
        vr=(old.vr, new.vr),
        vm=(old.vm, new.vm),
        retired=(old.retired and "true", new.retired and "true"),
        replaced_by=(old.replaced_by, new.replaced_by),
    )
    before, after = _forms(old), _forms(new)
    effect = Effect.union(
        Effect.of(stricter=were - are, looser=are - were)
        for were, are in zip(before, after, strict=True)
    )
    action: Action = "retired" if new.retired and not old.retired else "changed"
    return Change("dictionary", action, keyword, effect, details) if details else None


def _forms(element: DataElement) -> tuple[set[object], ...]:
    """The tags, the VRs and the numbers of Values that fit."""
    counts: set[object] = set()
    for least, step, most in re.findall(r"(\d+)(?:-(?:(\d*n)|(\d+)))?", element.vm):
        last = _COUNTS[-1] if step else int(most or least)
        every = int(step[:-1] or 1) or 1
        counts |= {count for count in _COUNTS if int(least) <= count <= last and count % every == 0}
    return {_tag(element)}, {*element.vr.split(" or ")}, counts or {*_COUNTS}


def _tag(element: DataElement) -> str:
    return f"({element.tag[:4]},{element.tag[4:]}) {element.creator}".strip()


def _entry(element: DataElement | None) -> str | None:
    return f"{_tag(element)} {element.vr} {element.vm}" if element else None


def _iods_by_keyword(schema: Schema) -> Mapping[str, Sequence[str]]:
    found: dict[str, list[str]] = defaultdict(list)
    for id_, iods in iods_by_table(schema).items():
        for _, row in walk_rows(schema.tables[id_].rows):
            if isinstance(row, Attribute):
                found[row.keyword] += iods
    return found


def uid_changes(old: Schema, new: Schema) -> Iterator[Change]:
    """No file gains or loses an error by these. A storage SOP class is a change of its own."""
    told = {each.uid for schema in (old, new) for each in schema.sop_classes}
    for uid in sorted((old.uids.keys() | new.uids.keys()) - told):
        was, now = old.uids.get(uid), new.uids.get(uid)
        if was is None or now is None:
            details = changed(name=(was and was.name, now and now.name))
            yield Change("uid", "added" if now else "removed", uid, Effect.NEUTRAL, details)
        elif was.retired != now.retired:
            details = changed(retired=(was.retired and "true", now.retired and "true"))
            yield Change(
                "uid", "retired" if now.retired else "changed", uid, Effect.NEUTRAL, details
            )


def encoding_changes(old: Schema, new: Schema) -> Iterator[Change]:
    """The rows of the file meta are compared as those of any table."""
    if old.encoding and new.encoding:
        before, after = _encoding_entries(old.encoding), _encoding_entries(new.encoding)
        for name in before | after:
            if details := changed(entry=(before.get(name), after.get(name))):
                effect = Effect.of(stricter=name in after, looser=name in before)
                if not name.startswith("VR"):  # A list decides which checks are made.
                    effect = Effect.BOTH
                yield Change("rule", "changed", name, effect, details)


def _encoding_entries(encoding: Encoding) -> dict[str, str]:
    ties = {
        f"VR {e.vr} of {e.keyword}, {e.section}": e.when + " (warning)" * (e.severity != "error")
        for e in encoding.vr_ties
    }
    syntaxes = {
        f"transfer syntax {each.uid}": f"pixels: {each.pixels}" + ", deflated" * each.deflated
        for each in encoding.transfer_syntaxes
    }
    schemes = {
        f"schemes retired for {k}": ", ".join(v) for k, v in encoding.retired_schemes.items()
    }
    return ties | syntaxes | schemes


def fact_changes(old: Schema, new: Schema) -> Iterator[Change]:
    """To assert a fact is to decide conditions that were unknown, and so were no error."""
    for name, fact in new.facts.items():
        was = old.facts.get(name, fact)
        if (was.shown_if, was.refuted_if) != (fact.shown_if, fact.refuted_if):
            evidence = changed(
                shown_if=(was.shown_if, fact.shown_if), refuted_if=(was.refuted_if, fact.refuted_if)
            )
            effect = Effect.of(stricter=fact.has_evidence, looser=was.has_evidence)
            yield Change("fact", "changed", name, effect, evidence, iods=_iods_with_fact(new, name))
        before = old.facts[name].asserted if name in old.facts else None
        if before != fact.asserted:
            effect = Effect.of(stricter=fact.asserted is not None, looser=before is not None)
            details = changed(asserted=(_truth(before), _truth(fact.asserted)))
            yield Change("fact", "changed", name, effect, details, iods=_iods_with_fact(new, name))


def _truth(value: bool | None) -> str:
    return "unknown" if value is None else str(value).lower()


def _iods_with_fact(schema: Schema, name: str) -> tuple[str, ...]:
    mention = re.compile(rf"\bfact\(\s*{re.escape(name)}\s*\)")
    users = iods_by_table(schema)
    iods: set[str] = set()
    for site, clause in walk_clauses(schema):
        if any(map(mention.search, formulas_of(clause))):
            in_iod = isinstance(site.holder, ModuleUse | GroupUse)
            iods.update([site.owner] if in_iod else users[site.owner])
    return tuple(sorted(iods))
