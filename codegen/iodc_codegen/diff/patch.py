"""Drafts the patch that makes the new schema of the old (`iodc diff --format patch`).

It follows the tables as they are written, and leaves out what means the same on both sides.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from iodc_codegen.patches.compare import same
from iodc_codegen.patches.entries import FIELDS, dump
from iodc_codegen.patches.locate import name_of
from iodc_codegen.patches.model import Entry, Target, TargetKind
from iodc_codegen.schema.model import (
    Attribute,
    GroupUse,
    Include,
    ModuleUse,
    Schema,
    Table,
    Wildcard,
)
from iodc_codegen.schema.traverse import included_tables
from iodc_codegen.schema.yaml_reader import VERSION
from iodc_codegen.schema.yaml_writer import Data, to_yaml

_Change: TypeAlias = dict[str, Data]
_KINDS: Mapping[type, TargetKind] = {
    Attribute: "keyword",
    Include: "include",
    ModuleUse: "module",
    GroupUse: "macro",
}
_OF_SOURCE = ("sentence", "origin", "gap", "paragraph")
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
        # A table includes fewer than any that includes it.
        tables = sorted(new.tables, key=lambda id_: (len(included_tables(new, [id_])), id_))
        classes = [{each.uid: each for each in schema.sop_classes} for schema in (old, new)]
        registries: list[tuple[TargetKind, Mapping[str, Entry], Mapping[str, Entry]]] = [
            ("dictionary", old.dictionary, new.dictionary),
            ("uid", old.uids, new.uids),
            ("fact", old.facts, new.facts),
            ("table", old.tables, {id_: new.tables[id_] for id_ in tables}),
            ("iod", old.iods, new.iods),
            ("sop_class", classes[0], classes[1]),
        ]
        for kind, were, are in registries:
            for name in sorted(are, key=lambda name: name in were):
                yield from self._entry(Target(kind, name), were.get(name), are[name])
        yield from self._rules()
        for kind, were, are in reversed(registries):
            for name in [name for name in were if name not in are]:
                yield from self._entry(Target(kind, name), were[name], None)

    def _rules(self) -> Iterator[_Change]:
        """Rules are told apart by their id and their attribute, then by their order."""
        for key in dict.fromkeys((r.id, r.keyword) for r in (*self.old.rules, *self.new.rules)):
            were, are = (
                [r for r in s.rules if (r.id, r.keyword) == key] for s in (self.old, self.new)
            )
            yield from self._namesakes(Target("rule", key[0], about=key[1]), were, are, None)

    def _namesakes(
        self, target: Target, were: Sequence[Entry], are: Sequence[Entry], after: str | None
    ) -> Iterator[_Change]:
        is_repeated = max(len(were), len(are)) > 1
        for at in (*range(len(are)), *reversed(range(len(are), len(were)))):
            one = replace(target, occurrence=at + 1 if is_repeated else None)
            was, now = (side[at] if at < len(side) else None for side in (were, are))
            yield from self._entry(one, was, now, None if at else after)

    def _entry(
        self, target: Target, was: Entry | None, now: Entry | None, after: str | None = None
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
        self, outer: Target, were: Sequence[Entry], are: Sequence[Entry]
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

    def _differing(self, target: Target, was: Entry, now: Entry, nested: bool) -> set[str]:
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


def _children(entry: Entry) -> Sequence[Entry]:
    if isinstance(entry, Attribute | Table):
        return entry.rows
    return (*getattr(entry, "modules", ()), *getattr(entry, "groups", ()))


def _wildcards(rows: Sequence[Entry]) -> list[Entry]:
    return [row for row in rows if isinstance(row, Wildcard)]


def _has_twin_sequences(rows: Sequence[Entry]) -> bool:
    """`within` cannot tell them apart."""
    counts = Counter(row.keyword for row in rows if isinstance(row, Attribute) and row.rows)
    return any(count > 1 for count in counts.values())


def _change(
    target: Target, was: Entry | None, now: Entry | None, keys: set[str], after: str | None = None
) -> _Change:
    change: _Change = {}
    if target.owner:
        change["iod" if target.kind in ("module", "macro") else "table"] = target.owner
    if target.within:
        change["within"] = list(target.within)
    change[target.kind] = target.name
    extras = {
        "about": target.about,
        "occurrence": target.occurrence,
        "after": None if was else after,
    }
    change |= {key: value for key, value in extras.items() if value}
    sides = [
        None if e is None else {k: v for k, v in dump(e).items() if k in keys} for e in (was, now)
    ]
    conditions = [getattr(each, "condition", None) for each in (was, now)]
    has_gap = "required_if" in keys and any(each and each.gap for each in conditions)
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

    return {key: value(key, each) for key, each in data.items() if key not in _OF_SOURCE}
