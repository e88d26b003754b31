"""Tells which generated files cannot differ between two schemas, without generating them.

When in doubt, a file counts as touched: that costs time, and the texts are compared anyway. So a
change to a field of the schema that is not named here touches everything.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, replace

from iodc.dictionary import DICOM_ROOT
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.emit.package import Omitted
from iodc_codegen.schema.model import Attribute, Include, Schema, Table
from iodc_codegen.schema.traverse import walk_rows

_TRACED = ("dictionary", "tables", "iods", "sop_classes", "facts", "rules", "dcmr", "terms")
_IN_NO_TABLE = ("instance_rules", "joins", "general_rules")
"""These reach only top-level modules, which are always generated."""


def untouched(old: Schema, new: Schema) -> Omitted:
    if _touches_everything(old, new):
        return Omitted()
    before, after = Analysis(old), Analysis(new)
    changed = {id_ for id_, table in old.tables.items() if table != new.tables[id_]}
    moved = _included(_with_other_uses(old, new), old, new)
    names = _including(changed, new) | _in_other_scopes(changed, old, new)
    names = _with_facts(names, new)

    def is_same(site: Site, subject: object) -> bool:
        rules = _rules(after, site)
        return rules == _rules(before, site) and not _mentions((subject, rules), names)

    tables = (id_ for id_ in old.tables if id_ not in changed and id_ not in moved)
    iods = (
        id_
        for id_, iod in old.iods.items()
        if iod == new.iods[id_]
        and before.template_uses.of_iod(iod) == after.template_uses.of_iod(iod)
    )
    return Omitted(
        tables=frozenset(e for e in tables if is_same(Site(e), new.tables[e])),
        iods=frozenset(e for e in iods if is_same(Site(e, is_iod=True), new.iods[e])),
        dcmr=old.dcmr == new.dcmr,
    )


def _touches_everything(old: Schema, new: Schema) -> bool:
    """Any formula may name a keyword, a fact, a table, an IOD or a SOP class, and word it."""
    others = (each.name for each in fields(Schema) if each.name not in _TRACED + _IN_NO_TABLE)
    classes = new.sop_classes[len(old.sop_classes) :]
    return (
        any(getattr(old, name) != getattr(new, name) for name in others)
        or any(new.dictionary.get(key) != each for key, each in old.dictionary.items())
        or not old.lists.items() <= new.lists.items()
        or not _names(old).items() <= _names(new).items()
        or new.sop_classes != (*old.sop_classes, *classes)
        or any(each.uid.startswith(DICOM_ROOT) for each in classes)
    )


def _names(schema: Schema) -> Mapping[tuple[str, str], object]:
    return {
        **{("table", id_): (each.kind, each.name) for id_, each in schema.tables.items()},
        **{("iod", id_): each.name for id_, each in schema.iods.items()},
        **{("fact", id_): replace(each, asserted=None) for id_, each in schema.facts.items()},
    }


def _rules(analysis: Analysis, site: Site) -> list[object]:
    """Those in the site's own file."""
    rows = (row for row in analysis.rules(site) if not (site.is_iod and row.rule.source))
    return [(row.id, row.rule, row.rule.definitions) for row in rows]


def _uses(schema: Schema) -> Iterator[tuple[str, object]]:
    for iod in schema.iods.values():
        yield from ((use.module, ("module", iod.id)) for use in iod.modules)
        yield from ((use.macro, ("group", iod.id)) for use in iod.groups)
    for table in schema.tables.values():
        for within, row in walk_rows(table.rows):
            if isinstance(row, Include):
                yield row.table, (table.id, within)


def _with_other_uses(old: Schema, new: Schema) -> set[str]:
    """What a bare keyword means depends on all the uses of its table."""
    return {table for table, _ in set(_uses(old)) ^ set(_uses(new))}


def _includes(table: Table) -> set[str]:
    return {row.table for _, row in walk_rows(table.rows) if isinstance(row, Include)}


def _included(ids: Iterable[str], *schemas: Schema) -> set[str]:
    """These tables, and those within them at any depth."""
    found, waiting = set(), list(ids)
    while waiting:
        if (id_ := waiting.pop()) not in found:
            found.add(id_)
            waiting += [e for s in schemas if id_ in s.tables for e in _includes(s.tables[id_])]
    return found


def _including(ids: set[str], schema: Schema) -> set[str]:
    """These tables, and those that hold one of them at any depth."""
    includes = {id_: _includes(table) for id_, table in schema.tables.items()}
    found = set(ids)
    while more := {id_ for id_, inner in includes.items() if inner & found} - found:
        found |= more
    return found


def _in_other_scopes(changed: set[str], old: Schema, new: Schema) -> set[str]:
    """The keywords that some item has gained or lost."""

    def rows(schema: Schema, id_: str) -> set[tuple[tuple[str, ...], str]]:
        found = walk_rows(schema.tables[id_].rows if id_ in schema.tables else ())
        return {(within, row.keyword) for within, row in found if isinstance(row, Attribute)}

    gained_or_lost = [rows(old, id_) ^ rows(new, id_) for id_ in changed]
    # A new IOD changes the scopes of its own tables alone, and those count as moved.
    known = replace(new, iods={id_: new.iods[id_] for id_ in old.iods})
    brought = _included(_with_other_uses(old, known), old, new)
    gained_or_lost += [rows(old, id_) | rows(new, id_) for id_ in brought]
    return {keyword for each in gained_or_lost for _, keyword in each} & old.dictionary.keys()


def _with_facts(names: set[str], schema: Schema) -> set[str]:
    """A fact's evidence is written out in each formula that names the fact."""
    evidence = {id_: (fact.shown_if, fact.refuted_if) for id_, fact in schema.facts.items()}
    while more := {id_ for id_, each in evidence.items() if _mentions(each, names)} - names:
        names = names | more
    return names


def _mentions(subject: object, names: set[str]) -> bool:
    """In any field, so that a new kind of formula is not missed. An escape ends a word."""
    return bool(names) and not names.isdisjoint(re.findall(r"\\[nt]|\w+", repr(subject)))
