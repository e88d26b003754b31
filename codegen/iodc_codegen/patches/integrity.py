"""Checks that a patched schema still holds together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from iodc_codegen.patches.dcmr.integrity import check_change
from iodc_codegen.patches.elements import check_element
from iodc_codegen.patches.formulas import check_formulas, check_rule, formula_fault
from iodc_codegen.patches.locate import find
from iodc_codegen.patches.model import Change, Outcome
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Attribute, Include, Rule, Schema
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.traverse import formulas_of, walk_clauses, walk_rows


def check_result(schema: Schema, changes: Iterable[Change]) -> Iterator[Outcome]:
    """An outcome for each of the changes made that leaves the schema unsound."""
    for change in changes:
        try:
            (check_change if change.target.in_dcmr else _check)(schema, change)
        except SchemaError as error:
            yield Outcome(change.target, error.place or change.place, "conflicting", error.problem)


def includes_itself(schema: Schema, table_id: str) -> bool:
    """Outside a sequence, such an include would never end."""
    reached, pending = set(), [table_id]
    while pending:
        table = schema.tables.get(pending.pop())
        for row in table.rows if table else ():
            if isinstance(row, Include) and row.table not in reached:
                reached.add(row.table)
                pending.append(row.table)
    return table_id in reached


def _check(schema: Schema, change: Change) -> None:
    target = change.target
    if change.new and target.kind == "rule":
        if isinstance(rule := find(schema, change), Rule):
            check_rule(rule, change.new, schema)
    elif change.new and not change.values:
        check_formulas(change.new, schema, target.name if target.kind == "keyword" else None)
    if target.kind in ("include", "table") and includes_itself(schema, target.owner or target.name):
        raise SchemaError(change.place, "the table would include itself outside any sequence")
    if target.kind == "dictionary" and (element := schema.dictionary.get(target.name)):
        if change.new and (change.old is None or change.keys & {"vr", "vm"}):
            check_element(element, change.new)
        for other in schema.dictionary.values():
            if other.tag == element.tag and other is not element:
                raise SchemaError(change.place, f"{other.keyword} has that tag")
    if (
        change.old is not None
        and not target.owner
        and target.kind not in ("rule", "sop_class", "uid")
    ):
        if change.new is None and (user := next(_users(schema, target.name), None)):
            raise SchemaError(change.place, f"{user} still uses it")
        if change.new is None or change.keys & {"vr", "vm"}:
            _check_mentions(schema, change)


def _users(schema: Schema, name: str) -> Iterator[str]:
    for table in schema.tables.values():
        for _, row in walk_rows(table.rows):
            if isinstance(row, Attribute):
                values = (value for listed in row.value_sets for value in listed.values)
                is_pointer = Names.of(schema).vr(row.keyword) == "AT"
                if name in (row.keyword, *row.overrides, *(values if is_pointer else ())):
                    yield table.id
            elif isinstance(row, Include) and row.table == name not in schema.tables:
                yield table.id
    if name not in schema.tables:
        for iod in schema.iods.values():
            if name in (*(use.module for use in iod.modules), *(use.macro for use in iod.groups)):
                yield iod.id
    if name not in schema.iods:
        yield from (f"SOP class {each.uid}" for each in schema.sop_classes if each.iod == name)


def _check_mentions(schema: Schema, change: Change) -> None:
    for site, clause in walk_clauses(schema):
        this = site.holder.keyword if isinstance(site.holder, Attribute) else None
        for formula in formulas_of(clause):
            if change.target.name in formula and (fault := formula_fault(formula, schema, this)):
                raise SchemaError(change.place, f"it breaks a formula of {site.owner}: {fault}")
