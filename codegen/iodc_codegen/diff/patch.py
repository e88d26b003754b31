"""Drafts the patch that makes the new schema of the old (`iodc diff --format patch`).

It follows the tables as they are written, and leaves out what means the same on both sides.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from iodc_codegen.analysis.comparison.differences import Detail
from iodc_codegen.diff.compare import compare
from iodc_codegen.diff.dcmr import has_part
from iodc_codegen.diff.dcmr.patch import ListStep, steps
from iodc_codegen.patches.apply import try_patch
from iodc_codegen.patches.compare import PROVENANCE, same
from iodc_codegen.patches.entries import FIELDS, dump
from iodc_codegen.patches.load import parse_patch
from iodc_codegen.patches.model import Entry, TableEntry, Target, TargetKind
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import (
    Attribute,
    DataElement,
    GroupUse,
    Include,
    ModuleUse,
    Schema,
    Table,
    Wildcard,
)
from iodc_codegen.schema.traverse import name_of, walk_rows
from iodc_codegen.schema.yaml_reader import VERSION, parse_yaml
from iodc_codegen.schema.yaml_writer import Data, to_yaml

_Change: TypeAlias = dict[str, Data]
_KINDS: Mapping[type, TargetKind] = {
    Attribute: "keyword",
    Include: "include",
    ModuleUse: "module",
    GroupUse: "macro",
}
_OWNERS = {"module": "iod", "macro": "iod", "row": "template"}
_NOT_KNOWN = ("unread", "missing")
_NESTED = {"attributes", "modules", "groups"}
_DOUBT = "A condition here is not known in full, so the standard itself may not have changed."


def draft(old: Schema, new: Schema) -> str:
    head: _Change = {"kind": "proposal", "title": "Make the new schema of the old"}
    head["against"] = old.edition
    if old.edition != new.edition:
        title = f"What {new.edition} changed since {old.edition}"
        head |= {"kind": "edition", "title": title, "edition": new.edition}
    return to_yaml({"version": VERSION, **head, "changes": list(_Drafter(old, new).changes())})


def left_over(old: Schema, new: Schema, text: str) -> list[str]:
    """Where the draft falls short: a patch has no words for the encoding, for one."""
    root, patched = parse_yaml(text, "draft"), old
    try:
        if root.entries()["changes"].items():
            trial = try_patch(old, parse_patch("draft", root))
            if trial.state == "conflicting":
                return [f"the patch needs mending: {each}" for each in trial.decisive]
            patched = trial.schema
    except SchemaError as error:
        return [f"the patch needs mending: {error}"]
    return [
        f"the patch leaves out: {each.kind} {each.subject} {each.action}"
        + f" in {each.table}" * bool(each.table)
        for each in compare(patched, new)
        # What is unread becomes `unknown`, which decides as little.
        if each.effect or not each.details or not all(map(_is_of_reading, each.details))
    ]


def _is_of_reading(detail: Detail) -> bool:
    return detail.aspect == "unread_sentence" or detail.new in _NOT_KNOWN


class _Drafter:
    def __init__(self, old: Schema, new: Schema) -> None:
        self.old, self.new = old, new
        self.both = replace(
            new,
            dictionary={**old.dictionary, **new.dictionary},
            tables={**old.tables, **new.tables},
            iods={**old.iods, **new.iods},
            facts={**old.facts, **new.facts},
        )

    def changes(self) -> Iterator[_Change]:
        """What is added comes before its uses, and what is removed after them."""
        old, new = self.old, self.new
        classes = [{each.uid: each for each in schema.sop_classes} for schema in (old, new)]
        registries: list[tuple[TargetKind, Mapping[str, TableEntry], Mapping[str, TableEntry]]] = [
            ("dictionary", old.dictionary, new.dictionary),
            ("uid", old.uids, new.uids),
            ("fact", old.facts, new.facts),
            ("table", old.tables, new.tables),
            ("iod", old.iods, new.iods),
            ("sop_class", classes[0], classes[1]),
        ]
        for kind, were, are in registries:
            for name, was, now in _additions(were, are):
                yield from self._entry(Target(kind, name), was, now)
            for name in [name for name in are if name in were]:
                yield from self._entry(Target(kind, name), were[name], are[name])
        yield from self._rules()
        yield from self._dcmr()
        for kind, were, are in reversed(registries):
            for name, left, removed in reversed([*_additions(are, were)]):
                yield from self._entry(Target(kind, name), removed, left)

    def _dcmr(self) -> Iterator[_Change]:
        if has_part(self.old) != has_part(self.new):
            return
        for step in steps(self.old.dcmr, self.new.dcmr):
            if isinstance(step, ListStep):
                sides = {"old": step.old, "new": step.new}
                yield {"context_group": step.group, "values": step.values, **sides}
            else:
                yield _change(step.target, step.was, step.now, set(step.keys), step.after)

    def _rules(self) -> Iterator[_Change]:
        """Rules are told apart by their id and their attribute, then by their order."""
        for key in dict.fromkeys((r.id, r.keyword) for r in (*self.old.rules, *self.new.rules)):
            were, are = (
                [r for r in s.rules if (r.id, r.keyword) == key] for s in (self.old, self.new)
            )
            yield from self._namesakes(Target("rule", key[0], about=key[1]), were, are, None)

    def _namesakes(
        self,
        target: Target,
        were: Sequence[TableEntry],
        are: Sequence[TableEntry],
        after: str | None,
    ) -> Iterator[_Change]:
        is_repeated = max(len(were), len(are)) > 1
        for at in (*range(len(are)), *reversed(range(len(are), len(were)))):
            one = replace(target, occurrence=at + 1 if is_repeated else None)
            was, now = (side[at] if at < len(side) else None for side in (were, are))
            yield from self._entry(one, was, now, None if at else after)

    def _entry(
        self,
        target: Target,
        was: TableEntry | None,
        now: TableEntry | None,
        after: str | None = None,
    ) -> Iterator[_Change]:
        if was == now:
            return
        if was is None or now is None:
            yield _change(target, was, now, set(FIELDS[target.kind]), after)
            return
        rows = _children(was), _children(now)
        is_whole = _wildcards(rows[0]) != _wildcards(rows[1]) or not (rows[0] and rows[1])
        is_whole |= any(_has_twin_sequences(side) for side in rows)
        if keys := self._differing(target, was, now, is_whole):
            yield _change(target, was, now, keys)
        if not is_whole:
            yield from self._siblings(target, *rows)

    def _siblings(
        self, outer: Target, were: Sequence[TableEntry], are: Sequence[TableEntry]
    ) -> Iterator[_Change]:
        owner, within = outer.name, outer.within
        if outer.owner:
            owner, within = outer.owner, (*within, outer.name)
        keys = [(_KINDS[type(e)], name_of(e)) for e in (*are, *were) if type(e) in _KINDS]
        after = "start"
        for kind, name in dict.fromkeys(keys):
            old, new = ([e for e in side if name_of(e) == name] for side in (were, are))
            yield from self._namesakes(Target(kind, name, owner, within), old, new, after)
            after = name

    def _differing(
        self, target: Target, was: TableEntry, now: TableEntry, nested: bool
    ) -> set[str]:
        """The keys of each field that does not mean the same. A Type goes with its condition."""
        fields = FIELDS[target.kind]
        before, after = _plain(dump(was)), _plain(dump(now))
        changed = {
            fields[key]
            for key in fields
            if before.get(key) != after.get(key) and (nested or key not in _NESTED)
        }
        if target.owner:
            for name in sorted(changed - {"type", "usage", "entity"}):
                renewed = replace(was, **{name: getattr(now, name)})
                if same(self.both, target, was, renewed):
                    changed.remove(name)
        if target.kind == "table":  # A number is no change of meaning.
            changed -= {"number", "section", "name"}
        elif target.kind == "iod":
            changed -= {"number", "section", "groups_number"}
        if changed & {"type", "usage"}:
            changed.add("condition")
        return {key for key in fields if fields[key] in changed}


def _additions(
    were: Mapping[str, TableEntry], are: Mapping[str, TableEntry]
) -> Iterator[tuple[str, TableEntry | None, TableEntry]]:
    """Each after those that it names. Of tables that name each other, one comes empty at first."""
    pending = {name: _named_by(are[name]) - {name} for name in are if name not in were}
    emptied: list[tuple[str, TableEntry, TableEntry]] = []
    while pending:
        ready = [name for name in pending if pending[name].isdisjoint(pending)]
        for name in ready or [next(iter(pending))]:
            del pending[name]
            entry = are[name]
            if not ready and isinstance(entry, Table):
                entry = replace(entry, rows=())
                emptied.append((name, entry, are[name]))
            yield name, None, entry
    yield from emptied


def _named_by(entry: TableEntry) -> set[str]:
    """The entries of its own kind."""
    if isinstance(entry, DataElement):
        return {entry.replaced_by}
    rows = [row for _, row in walk_rows(entry.rows)] if isinstance(entry, Table) else []
    included = {row.table for row in rows if isinstance(row, Include)}
    return included.union(*(row.overrides for row in rows if isinstance(row, Attribute)))


def _children(entry: TableEntry) -> Sequence[TableEntry]:
    if isinstance(entry, Attribute | Table):
        return entry.rows
    return (*getattr(entry, "modules", ()), *getattr(entry, "groups", ()))


def _wildcards(rows: Sequence[TableEntry]) -> list[TableEntry]:
    return [row for row in rows if isinstance(row, Wildcard)]


def _has_twin_sequences(rows: Sequence[TableEntry]) -> bool:
    """`within` cannot tell them apart."""
    counts = Counter(row.keyword for row in rows if isinstance(row, Attribute) and row.rows)
    return any(count > 1 for count in counts.values())


def _change(
    target: Target, was: Entry | None, now: Entry | None, keys: set[str], after: str | None = None
) -> _Change:
    change: _Change = {}
    if target.owner:
        change[_OWNERS.get(target.kind, "table")] = target.owner
    if target.within:
        change["within"] = target.within[0] if target.in_dcmr else list(target.within)
    change[target.kind] = target.name
    extras = {
        "about": target.about,
        "occurrence": target.occurrence,
        "after": None if was and not target.in_dcmr else after,
    }
    change |= {key: value for key, value in extras.items() if value}
    sides = [
        None if e is None else {k: v for k, v in dump(e).items() if k in keys} for e in (was, now)
    ]
    conditions = [getattr(each, "condition", None) for each in (was, now)]
    has_gap = "required_if" in keys and any(getattr(each, "gap", False) for each in conditions)
    if has_gap or any(_is_doubtful(side) for side in sides):
        change["note"] = _DOUBT
    for name, side in zip(("old", "new"), sides, strict=True):
        change[name] = "absent" if side is None else _plain(side)
    return change


def _is_doubtful(data: object) -> bool:
    if isinstance(data, Mapping):
        own = data.get("gap") or any(data.get(k) in _NOT_KNOWN for k in ("required_if", "when"))
        return bool(own) or any(map(_is_doubtful, data.values()))
    return isinstance(data, list) and any(map(_is_doubtful, data))


def _plain(data: Mapping[str, Data]) -> _Change:
    """A patch's formulas are its own, and stand for no sentence."""

    def value(key: str, each: Data) -> Data:
        if isinstance(each, Mapping):
            return _plain(each)
        if isinstance(each, list):
            return [value("", item) for item in each]
        return (
            "unknown" if key in ("required_if", "when", "require") and each in _NOT_KNOWN else each
        )

    return {key: value(key, each) for key, each in data.items() if key not in PROVENANCE}
