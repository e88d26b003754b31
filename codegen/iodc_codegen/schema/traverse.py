"""Ways through a schema that the stages share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import TypeAlias, TypeVar

from iodc_codegen.schema.model import (
    Attribute,
    Check,
    Condition,
    GroupUse,
    Include,
    Iod,
    ModuleUse,
    Row,
    Schema,
    Table,
    ValueSet,
    Wildcard,
)

Clause: TypeAlias = Condition | ValueSet | Check
"""What holds formulas, with the fingerprint of their sentence and their origin."""
Holder: TypeAlias = Attribute | Include | ModuleUse | GroupUse

_NAME_FIELDS = ("uid", "id", "keyword", "table", "module", "macro")
_Clause = TypeVar("_Clause", Condition, ValueSet, Check)
_Use = TypeVar("_Use", Include, ModuleUse, GroupUse)


@dataclass(frozen=True)
class Location:
    """Where a clause stands."""

    owner: str
    """The id of the table, or for a module or a group, of the IOD."""
    within: tuple[str, ...]
    """The keywords of the enclosing sequences in that table."""
    holder: Holder


def name_of(entry: object) -> str:
    """What tells a row, a use or another entry of the schema from its siblings."""
    return next((getattr(entry, name) for name in _NAME_FIELDS if hasattr(entry, name)), "")


def walk_rows(
    rows: Iterable[Row], within: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Row]]:
    """Each row, nested ones too, with its enclosing sequences. Includes are not entered."""
    for row in rows:
        yield within, row
        if isinstance(row, Attribute):
            yield from walk_rows(row.rows, (*within, row.keyword))


def included_tables(schema: Schema, ids: Iterable[str]) -> set[str]:
    """These tables, and all that they include at any depth."""
    reached: set[str] = set()
    pending = list(ids)
    while pending:
        id_ = pending.pop()
        if id_ not in reached:
            reached.add(id_)
            rows = walk_rows(schema.tables[id_].rows)
            pending += [row.table for _, row in rows if isinstance(row, Include)]
    return reached


def tables_of(schema: Schema, iod: Iod) -> set[str]:
    """The modules, functional groups and macros that an IOD reaches."""
    used = [use.module for use in iod.modules] + [use.macro for use in iod.groups]
    return included_tables(schema, used)


def iods_by_table(schema: Schema) -> dict[str, tuple[str, ...]]:
    """For every table, the sorted ids of the IODs that reach it."""
    closures = {id_: included_tables(schema, [id_]) for id_ in schema.tables}
    users: dict[str, set[str]] = {id_: set() for id_ in schema.tables}
    for iod in schema.iods.values():
        used = [use.module for use in iod.modules] + [use.macro for use in iod.groups]
        for id_ in set().union(*(closures[table] for table in used)):
            users[id_].add(iod.id)
    return {id_: tuple(sorted(iods)) for id_, iods in users.items()}


def clauses_of(holder: Holder) -> tuple[Clause, ...]:
    own = (holder.condition,) if holder.condition else ()
    return (*own, *holder.value_sets, *holder.checks) if isinstance(holder, Attribute) else own


def table_sites(table: Table) -> Iterator[Location]:
    for within, row in walk_rows(table.rows):
        if not isinstance(row, Wildcard):
            yield Location(table.id, within, row)


def iod_sites(iod: Iod) -> Iterator[Location]:
    uses: tuple[ModuleUse | GroupUse, ...] = (*iod.modules, *iod.groups)
    return (Location(iod.id, (), use) for use in uses)


def walk_clauses(schema: Schema) -> Iterator[tuple[Location, Clause]]:
    """Every condition, value set and check of the tables and the IODs."""
    tables, iods = schema.tables.values(), schema.iods.values()
    for site in chain(*map(table_sites, tables), *map(iod_sites, iods)):
        for clause in clauses_of(site.holder):
            yield site, clause


def map_clauses(schema: Schema, change: Callable[[Location, Clause], Clause]) -> Schema:
    """The schema with each clause replaced by one of its own class."""

    def clause(site: Location, old: _Clause) -> _Clause:
        new = change(site, old)
        if not isinstance(new, type(old)):
            raise TypeError(f"a {type(old).__name__} cannot become a {type(new).__name__}")
        return new

    def use(owner: str, within: tuple[str, ...], old: _Use) -> _Use:
        if old.condition is None:
            return old
        return replace(old, condition=clause(Location(owner, within, old), old.condition))

    def row(owner: str, within: tuple[str, ...], old: Row) -> Row:
        if not isinstance(old, Attribute):
            return use(owner, within, old) if isinstance(old, Include) else old
        if not (old.condition or old.value_sets or old.checks or old.rows):
            return old
        site = Location(owner, within, old)
        return replace(
            old,
            condition=old.condition and clause(site, old.condition),
            value_sets=tuple(clause(site, values) for values in old.value_sets),
            checks=tuple(clause(site, check) for check in old.checks),
            rows=tuple(row(owner, (*within, old.keyword), child) for child in old.rows),
        )

    tables = {
        id_: replace(table, rows=tuple(row(id_, (), old) for old in table.rows))
        for id_, table in schema.tables.items()
    }
    iods = {
        id_: replace(
            iod,
            modules=tuple(use(id_, (), old) for old in iod.modules),
            groups=tuple(use(id_, (), old) for old in iod.groups),
        )
        for id_, iod in schema.iods.items()
    }
    return replace(schema, tables=tables, iods=iods)


def formulas_of(clause: Clause) -> tuple[str, ...]:
    if isinstance(clause, Condition):
        return clause.required_if, clause.allowed_if, clause.forbidden_if
    return (clause.when,) if isinstance(clause, ValueSet) else (clause.require,)


def map_formulas(schema: Schema, change: Callable[[str], str]) -> Schema:
    """The schema with each formula replaced, those of the rules too."""

    def clause(_: Location, old: Clause) -> Clause:
        if isinstance(old, Condition):
            required, allowed, forbidden = map(change, formulas_of(old))
            return replace(old, required_if=required, allowed_if=allowed, forbidden_if=forbidden)
        if isinstance(old, ValueSet):
            return replace(old, when=change(old.when))
        return replace(old, require=change(old.require))

    rules = (replace(r, when=change(r.when), require=change(r.require)) for r in schema.rules)
    return replace(map_clauses(schema, clause), rules=tuple(rules))
