"""Changes to single values of a row's Enumerated Values or Defined Terms."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.patches.compare import same_formula
from iodc_codegen.patches.model import Change, ListChoice
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Attribute, Schema
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_rows import RowParser


def edit_list(schema: Schema, row: Attribute, change: Change, choice: ListChoice) -> Attribute:
    """The row with the values of `new`, and without those that only `old` has."""
    index = _index(schema, row, change, choice)
    parser = RowParser(Names.of(schema))
    old, new = (
        parser.values(side, row.keyword) if side and side.items() else ()
        for side in (change.old, change.new)
    )
    listed = row.value_sets[index].values
    values = [value for value in listed if value in new or value not in old]
    values += [value for value in dict.fromkeys(new) if value not in listed]
    if tuple(values) != listed and (lacking := [value for value in old if value not in listed]):
        raise SchemaError(change.place, f"the edition's list lacks {lacking[0]!r}")
    if not values:
        raise SchemaError(change.place, "no value would be left; remove the list instead")
    sets = list(row.value_sets)
    sets[index] = replace(sets[index], values=tuple(values))
    return replace(row, value_sets=tuple(sets))


def _index(schema: Schema, row: Attribute, change: Change, choice: ListChoice) -> int:
    found = [
        index
        for index, listed in enumerate(row.value_sets)
        if (listed.kind, listed.position) == (choice.kind, choice.position)
        and (choice.when is None or same_formula(schema, listed.when, choice.when, row.keyword))
    ]
    if len(found) == 1:
        return found[0]
    lists = "; ".join(
        f"values: {listed.kind}"
        + (f", position: {listed.position}" if listed.position else "")
        + f", when: {listed.when}"
        for listed in row.value_sets
    )
    problem = "several lists fit" if found else "the row has no such list"
    raise SchemaError(change.place, f"{problem}; it has {lists or 'none'}")
